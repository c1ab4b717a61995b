import { execFileSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';

export interface Finding {
  layer: string;
  isError: boolean;
  text: string;
}

const here = (name: string): string => fileURLToPath(new URL(name, import.meta.url));

/** What phive finds in each file of a folder. A file that it has not finished is absent. `scratch` is a folder to work in. */
export function validate(folder: string, scratch: string): Map<string, Finding[]> {
  const classPath = join(scratch, 'class-path');
  execFileSync(
    'mvn',
    ['-q', '-B', '-f', here('pom.xml'), 'dependency:build-classpath', `-Dmdep.outputFile=${classPath}`],
    {
      stdio: ['ignore', 2, 2],
    },
  );
  const output = execFileSync('java', ['-cp', readFileSync(classPath, 'utf8'), here('Validate.java'), folder], {
    encoding: 'utf8',
    maxBuffer: Infinity,
    stdio: ['ignore', 'pipe', 2],
  });
  const results = new Map<string, Finding[]>();
  let findings: Finding[] = [];
  for (const [name = '', layer = '', level, , text = ''] of output.split(/\r?\n/).map((line) => line.split('\t'))) {
    if (layer === 'done') {
      results.set(name, findings);
      findings = [];
    } else if (level) findings.push({ layer, isError: level === 'error', text });
  }
  return results;
}
