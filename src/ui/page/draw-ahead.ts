import { client } from '../state/client';
import { library } from '../state/library';
import { findNextWaiting } from '../state/neighbours';
import { getState, openFile } from '../state/store';
import { fileOf } from '../state/working-files';

// The page that an approval leads to next is drawn ahead. Only that one picture is held.

/** In milliseconds: the open invoice's own pictures are asked for first. */
const DELAY = 500;

let ahead: { id: string; page: number; longSide: number; picture?: Blob } | undefined;
let side: number | undefined;
let timer: ReturnType<typeof setTimeout> | undefined;

async function draw(longSide: number): Promise<void> {
  const { id, page } = (await findNextWaiting()) ?? {};
  if (!id || !page) return void (ahead = undefined);
  if (ahead?.id === id && ahead.page === page) return;
  const wanted: typeof ahead = (ahead = { id, page, longSide });
  const [opened, original] = [openFile(getState()), await library.database.originals.get(id)];
  const name = getState().entries.find((entry) => entry.id === id)?.name;
  const file = opened?.id === id ? opened.file : original && name && fileOf(name, original);
  if (file) wanted.picture = await client.draw(file, page, longSide);
}

/** A page that cannot be drawn says so when it is opened. */
export function drawAhead(longSide: number): void {
  side = longSide;
  clearTimeout(timer);
  timer = setTimeout(() => void draw(longSide).catch(() => undefined), DELAY);
}

// The next invoice may be read, or deleted, only after the open one was drawn.
library.subscribe(() => side && drawAhead(side));

/** The picture that was drawn ahead, if it is of this page of the open file. */
export const drawnAhead = (page: number): { longSide: number; picture?: Blob } | undefined =>
  ahead?.id === getState().openId && ahead?.page === page ? ahead : undefined;
