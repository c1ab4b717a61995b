import { describe, expect, it } from 'vitest';
import { boxAround, holdsCentre, type Box } from '../model/box';
import type { Page, Region, Table } from '../model/page';
import { page } from '../testing/drawn-page';
import { tablesOf } from './tables';

const region = (kind: Region['kind'], box: Box): Region => ({ kind, box, confidence: 1 });

function textsOf({ cells }: Table, { words }: Page): string[][] {
  const rows: string[][] = [];
  for (const { row, box } of cells) {
    const inside = words.filter((word) => holdsCentre(box, word.box));
    (rows[row] ??= []).push(inside.map(({ text }) => text).join(' '));
  }
  return rows;
}

function cellsOf(drawn: Page): string[][] {
  const [table] = tablesOf({ ...drawn, regions: [region('items', boxAround(drawn.words))] });
  return textsOf(table!, drawn);
}

describe('a region without a grid of rules', () => {
  it('gets its columns from the gaps, and keeps wrapped lines with their row', () => {
    expect(
      cellsOf(page`
        Item               Qty    Amount
        Oak shelf            2     80.00
        oiled twice
        Brass hook                  4.50
        Wall plug           10      1.00`),
    ).toEqual([
      ['Item', 'Qty', 'Amount'],
      ['Oak shelf oiled twice', '2', '80.00'],
      ['Brass hook', '', '4.50'],
      ['Wall plug', '10', '1.00'],
    ]);
  });

  it('lets a heading span columns, and joins nothing across a rule', () => {
    expect(
      cellsOf(page`
        Shelf      2     80.00
        ----------------------
        Small fittings
        ----------------------
        Hook       1      4.50`),
    ).toEqual([
      ['Shelf', '2', '80.00'],
      ['Small fittings', ''],
      ['Hook', '1', '4.50'],
    ]);
  });

  it('joins a name to the figures under it on a till roll', () => {
    expect(
      cellsOf(page`
        Rye bread
        2 x 3.00        6.00
        Butter
        3 x 2.00        6.00`),
    ).toEqual([
      ['Rye bread 2 x 3.00', '6.00'],
      ['Butter 3 x 2.00', '6.00'],
    ]);
  });

  it('leaves out the heading over captions and values, and needs a sure region', () => {
    const drawn = page`
      Payment
      Bank        Alder Savings
      Holder      Oak Joinery`;
    const seen = region('information', boxAround(drawn.words));
    expect(textsOf(tablesOf({ ...drawn, regions: [seen] })[0]!, drawn)).toEqual([
      ['Bank', 'Alder Savings'],
      ['Holder', 'Oak Joinery'],
    ]);
    expect(tablesOf({ ...drawn, regions: [{ ...seen, confidence: 0.65 }] })).toEqual([]);
  });

  it('is no table where it holds no words', () => {
    const drawn = page`
      Thank you`;
    expect(tablesOf({ ...drawn, regions: [region('items', { left: 0, top: 300, right: 500, bottom: 400 })] })).toEqual(
      [],
    );
  });
});

describe('ruled tables that touch and share their columns', () => {
  const drawn = page`
    Shelf      80.00
    Hook        4.50
    Net        84.50
    Total     101.40`;
  const rules = [
    ...[18, 32, 46, 60, 74].map((y) => ({ left: 15, top: y, right: 120, bottom: y })),
    ...[15, 70, 120].map((x) => ({ left: x, top: 18, right: x, bottom: 74 })),
  ];

  it('are one table to the rules alone', () => {
    expect(tablesOf({ ...drawn, rules }).map(({ kind, cells }) => [kind, cells.length])).toEqual([[undefined, 8]]);
  });

  it('get their rows from the words where rules part only the columns', () => {
    const frame = rules.filter(({ top, bottom }) => top === 18 || bottom === 74);
    expect(cellsOf({ ...drawn, rules: frame }).map(([name]) => name)).toEqual(['Shelf', 'Hook', 'Net', 'Total']);
  });

  it('are parted and named by the regions', () => {
    const regions = [
      region('items', { left: 14, top: 17, right: 121, bottom: 48 }),
      region('amounts', { left: 14, top: 48, right: 121, bottom: 75 }),
    ];
    const tables = tablesOf({ ...drawn, rules, regions });
    expect(tables.map((table) => [table.kind, textsOf(table, drawn).join(';')])).toEqual([
      ['items', 'Shelf,80.00;Hook,4.50'],
      ['amounts', 'Net,84.50;Total,101.40'],
    ]);
  });
});
