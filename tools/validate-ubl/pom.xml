<?xml version="1.0" encoding="UTF-8"?>
<!-- Only names the validator, so that Maven can fetch it and give its class path. -->
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <groupId>tallyproof</groupId>
  <artifactId>validate-ubl</artifactId>
  <version>0</version>
  <dependencies>
    <dependency>
      <groupId>com.helger.phive.rules</groupId>
      <artifactId>phive-rules-en16931</artifactId>
      <version>3.2.2</version>
    </dependency>
    <dependency>
      <groupId>com.sun.xml.bind</groupId>
      <artifactId>jaxb-impl</artifactId>
      <version>4.0.5</version>
    </dependency>
  </dependencies>
</project>
