/** Writes the detector's training pages as lines of JSON: tsx write-samples.ts DOCUMENTS FILE */
import { appendFileSync, renameSync, writeFileSync } from 'node:fs';
import { deflateSync } from 'node:zlib';
import { COLUMNS, frameOf } from '../../src/layout/regions/frame';
import { PLANES, planesOf } from '../../src/layout/regions/planes';
import { REGION_KINDS } from '../../src/model/page';
import { samplesOf } from './samples';

const [documents, file] = process.argv.slice(2);
if (!file) throw new Error('Name the number of documents and a file.');
const partial = `${file}.partial`;
writeFileSync(partial, '');
for (let index = 0; index < Number(documents); index++)
  for (const sketch of samplesOf(`train ${index}`)) {
    const frame = frameOf(sketch);
    if (!frame) continue;
    const shades = new Uint8ClampedArray(planesOf(sketch, frame).map((share) => share * 255));
    const tables = sketch.tables.map(({ kind, box }) => {
      // Tax summaries and lists of details are a last class, which the app does not ask for.
      const known = (REGION_KINDS as readonly string[]).indexOf(kind);
      return { kind: known < 0 ? REGION_KINDS.length : known, ...frame.toGrid(box) };
    });
    const planes = deflateSync(shades, { level: 1 }).toString('base64');
    appendFileSync(partial, `${JSON.stringify({ shape: [PLANES.length, frame.rows, COLUMNS], planes, tables })}\n`);
  }
renameSync(partial, file);
