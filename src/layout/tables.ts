import { area, holdsCentre, sharedArea, type Box } from '../model/box';
import type { Page, Region, Table } from '../model/page';
import { projectedCells } from './projected-cells';
import { ruledTables, tableOf } from './ruled-tables';

/** Rules give a region its cells where those hold this share of its words. Less is a ruled heading, or a remnant. */
const RULED_SHARE = 0.5;
/** A less sure region is often a scrap of a table or an address, and gets no cells. */
const SURE = 0.8;
/** A ruled table takes the kind of a region that covers this share of it. */
const COVERED = 0.5;
/** Where the words make this many times as many rows as the rules, those part only the columns. */
const MORE_ROWS = 1.5;

const rowCount = (cells: Box[]): number => new Set(cells.map(({ top }) => top)).size;

/** A ruled table, cut between two rows wherever they lie in different regions. */
function parted(table: Table, regions: Region[]): Table[] {
  const parts: Box[][] = [[]];
  let [current, reached]: [Region | undefined, number] = [undefined, -Infinity];
  for (const { box } of table.cells) {
    const region = regions.find((region) =>
      holdsCentre(region.box, { ...box, left: table.box.left, right: table.box.right }),
    );
    if (region && current && region !== current && box.top >= reached) parts.push([]);
    parts.at(-1)?.push(box);
    [current, reached] = [region ?? current, Math.max(reached, box.bottom)];
  }
  return parts.length > 1 ? parts.map(tableOf) : [table];
}

function withKind(table: Table, regions: Region[]): Table {
  const region = regions.find(({ box }) => sharedArea(box, table.box) > COVERED * area(table.box));
  return region ? { ...table, kind: region.kind } : table;
}

/** A page's tables, top to bottom: those that its rules draw, and those that only the detector sees. */
export function tablesOf(page: Page): Table[] {
  const { regions = [] } = page;
  let tables = ruledTables(page)
    .flatMap((table) => parted(table, regions))
    .map((table) => withKind(table, regions));
  const ruled = tables;
  for (const region of regions.filter(({ confidence }) => confidence >= SURE)) {
    const words = page.words.filter(({ box, sideways }) => !sideways && holdsCentre(region.box, box));
    const inRuled = words.filter(({ box }) => ruled.some((table) => holdsCentre(table.box, box)));
    const isRemnant = (table: Table): boolean => sharedArea(region.box, table.box) > COVERED * area(table.box);
    const ruledRows = rowCount(ruled.filter(isRemnant).flatMap(({ cells }) => cells.map(({ box }) => box)));
    const cells = projectedCells({ ...page, words }, region);
    const lacksRows = ruledRows > 0 && rowCount(cells) >= MORE_ROWS * ruledRows;
    if (cells.length < 2 || (inRuled.length >= RULED_SHARE * words.length && !lacksRows)) continue;
    tables = [...tables.filter((table) => !isRemnant(table)), { ...tableOf(cells), kind: region.kind }];
  }
  return tables.sort((a, b) => a.box.top - b.box.top || a.box.left - b.box.left);
}
