import { once } from 'node:events';
import { mkdir, writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { parseCommand, USAGE, type Command } from './arguments';
import { drawKind, generateBatch } from './batch';
import { toLabelledFile } from './files';
import { generateDocument } from './generate';
import { sampleFiles } from './samples';
import { textLines } from './text-lines';

const SAMPLES_FOLDER = fileURLToPath(new URL('../../public/samples', import.meta.url));
/** Lines go out in pieces of about this many characters, since one write to a line is slow. */
const CHUNK = 65_536;

async function printText({ count, seed, document }: Command): Promise<void> {
  let chunk = '';
  for (const line of textLines(count, seed, document.language)) {
    chunk += `${line}\n`;
    if (chunk.length < CHUNK) continue;
    if (!process.stdout.write(chunk)) await once(process.stdout, 'drain');
    chunk = '';
  }
  process.stdout.write(chunk);
}

async function writeDocuments({ count, seed, out, batch, mixed, document, file }: Command): Promise<void> {
  if (!out) throw new Error('documents needs --out DIR.');
  await mkdir(out, { recursive: true });
  for (let index = 1; index <= count; index++) {
    const id = `${seed}-${String(index).padStart(4, '0')}`;
    const options = { ...document, seed: id };
    const documents = batch
      ? generateBatch(options, batch)
      : [generateDocument(mixed ? { ...options, kind: drawKind(id) } : options)];
    const { extension, bytes, json } = await toLabelledFile(documents, file);
    await writeFile(join(out, `${id}.${extension}`), bytes);
    await writeFile(join(out, `${id}.json`), json);
  }
  console.log(`Wrote ${count} labelled ${count === 1 ? 'file' : 'files'} to ${out}.`);
}

async function writeSamples({ out = SAMPLES_FOLDER }: Command): Promise<void> {
  await mkdir(out, { recursive: true });
  for (const [name, bytes] of Object.entries(await sampleFiles())) await writeFile(join(out, name), bytes);
  console.log(`Wrote the samples to ${out}.`);
}

const ACTIONS: Record<Command['name'], (command: Command) => Promise<void> | void> = {
  text: printText,
  documents: writeDocuments,
  samples: writeSamples,
  help: () => console.log(USAGE),
};

// A reader such as `head` may close the pipe early.
process.stdout.on('error', (error: NodeJS.ErrnoException) => process.exit(error.code === 'EPIPE' ? 0 : 1));

try {
  const command = parseCommand(process.argv.slice(2));
  await ACTIONS[command.name](command);
} catch (error) {
  console.error(`${error instanceof Error ? error.message : String(error)}\nSee npm run generate -- --help.`);
  process.exitCode = 1;
}
