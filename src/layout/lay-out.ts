import type { Page, PageLayout } from '../model/page';
import { blocksOf } from './blocks';
import { rowsOf } from './lines';
import { tablesOf } from './tables';

export function layOut(page: Page): PageLayout {
  const rows = rowsOf(page);
  return { ...page, rows, blocks: blocksOf(rows), tables: tablesOf(page) };
}
