import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { pickFile } from '../cli/app-page';
import { generateDocument, toPicture } from '../generator';
import { peakDuring } from './resident';
import type { Measure } from './stage';

/** This many photos are read, of this many different invoices. */
const [PHOTOS, INVOICES] = [30, 10];
/** In megabytes: the limit. Memory is level if the last third of the run needs at most this many times the first. */
const [LIMIT, LEVEL] = [1500, 1.15];
/** Engines start and heaps grow during this many photos. */
const WARM_UP = 3;

/** The resident memory of the browser's page processes, workers and WebAssembly included, while it reads photos. */
export const measureMemory: Measure = async ({ page, browser, scratch, sampled, note }) => {
  const paths: string[] = [];
  for (const index of sampled([...Array(INVOICES).keys()])) {
    const picture = await toPicture(generateDocument({ seed: `bench memory ${index}` }), 0, {
      wear: 'photo',
      megapixels: 12,
    });
    const path = join(scratch, `photo-${index}.jpg`);
    writeFileSync(path, picture.bytes);
    paths.push(path);
  }
  const peaks: number[] = [];
  let read = 0;
  for (let index = 0; index < PHOTOS; index++) {
    const file = await pickFile(page, paths[index % paths.length] ?? '');
    const peak = await peakDuring(browser, async () => {
      const { reading } = await page.evaluate((photo) => window.bench.ours(photo), file);
      if (reading.invoices.length > 0) read++;
    });
    peaks.push(peak);
    note(`photo ${index + 1}: ${Math.round(peak)} MB`);
  }
  const [early, late] = [Math.max(...peaks.slice(WARM_UP - 1, PHOTOS / 3)), Math.max(...peaks.slice(-PHOTOS / 3))];
  const peak = Math.max(...peaks);
  return [
    { measure: '12-megapixel photos read in a row', ours: `${read}`, target: `${PHOTOS}`, met: read === PHOTOS },
    { measure: 'peak memory', ours: `${Math.round(peak)} MB`, target: `${LIMIT} MB`, met: peak < LIMIT },
    {
      measure: 'peak of the last ten photos against that of the third to tenth',
      ours: (late / early).toFixed(2),
      target: `${LEVEL}`,
      met: late <= LEVEL * early,
    },
  ];
};
