import com.helger.commons.io.resource.FileSystemResource;
import com.helger.phive.api.execute.ValidationExecutionManager;
import com.helger.phive.api.executorset.ValidationExecutorSetRegistry;
import com.helger.phive.api.validity.IValidityDeterminator;
import com.helger.phive.en16931.EN16931Validation;
import com.helger.phive.xml.source.IValidationSourceXML;
import com.helger.phive.xml.source.ValidationSourceXML;
import java.io.File;
import java.nio.file.Files;
import java.util.Locale;

/** For each file in a folder, prints a line for each finding: file, layer (schema or rules), level, rule and text. */
public class Validate {
  public static void main(String[] args) throws Exception {
    var registry = new ValidationExecutorSetRegistry<IValidationSourceXML>();
    EN16931Validation.initEN16931(registry);
    for (File file : new File(args[0]).listFiles()) {
      boolean isCredit = Files.readString(file.toPath()).contains("<CreditNote ");
      var rules = registry.getOfID(isCredit ? EN16931Validation.VID_UBL_CREDIT_NOTE_1313 : EN16931Validation.VID_UBL_INVOICE_1313);
      var source = ValidationSourceXML.create(new FileSystemResource(file));
      var layers = ValidationExecutionManager.executeValidation(IValidityDeterminator.createDefault(), rules, source);
      for (int at = 0; at < layers.size(); at++)
        for (var finding : layers.get(at).getErrorList())
          System.out.println(String.join("\t", file.getName(), at == 0 ? "schema" : "rules", finding.isError() ? "error" : "warning",
              String.valueOf(finding.getErrorID()), finding.getErrorText(Locale.ENGLISH).replaceAll("\\s+", " ")));
      System.out.println(file.getName() + "\tdone");
    }
  }
}
