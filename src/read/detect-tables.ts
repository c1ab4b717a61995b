import { regionsOf } from '../layout/regions/decode';
import { COLUMNS, frameOf } from '../layout/regions/frame';
import { PLANES, planesOf } from '../layout/regions/planes';
import { engine } from '../model/engine';
import type { Page, Region } from '../model/page';
import { fetchModel, startSession, Tensor } from '../ocr/runtime';

/** Finds a read page's information, item and amount tables, ruled or not. */
export type TableDetector = (page: Page) => Promise<Region[]>;

export async function startTableDetector(model: Uint8Array): Promise<TableDetector> {
  const session = await startSession(model);
  return async (page) => {
    const frame = frameOf(page);
    if (!frame) return [];
    const planes = new Tensor(planesOf(page, frame), [1, PLANES.length, frame.rows, COLUMNS]);
    const { classes, distances } = await session.run({ planes });
    const answer = { classes: classes?.data as Float32Array, distances: distances?.data as Float32Array };
    return regionsOf(answer, page, frame);
  };
}

export const loadTableDetector = engine('tables.onnx', async () => startTableDetector(await fetchModel('tables.onnx')));
