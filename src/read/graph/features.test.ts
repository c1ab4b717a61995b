import { expect, it } from 'vitest';
import { layOut } from '../../layout/lay-out';
import type { Page } from '../../model/page';
import { page } from '../../testing/drawn-page';
import { graphsOf, TOKENS } from './features';
import { MEASURES } from './geometry';
import { subwordsOf } from './spelling';

const INVOICE = page`
  Alder Joinery Ltd          Date: 3 March 2025
  www.alderjoinery.co.uk

  Subtotal       100.00
  VAT 20%         20.00
  Total          120.00`;

function tokensOf(text: string, drawn: Page): string[] {
  const names = [''];
  const [graph] = graphsOf(layOut(drawn), (token) => names.push(token) - 1);
  const at = graph!.words.findIndex((word) => word.text === text);
  return [...graph!.tokens.subarray(at * TOKENS, (at + 1) * TOKENS)].map((number) => names[number]!);
}

it('marks each word with what the app finds over it', () => {
  expect(tokensOf('March', INVOICE)).toContain('f:date');
  expect(tokensOf('Date:', INVOICE)).not.toContain('f:date');
  expect(tokensOf('Ltd', INVOICE)).toContain('p:form');
  expect(tokensOf('Joinery', INVOICE)).toContain('f:in domain');
});

it('tells an amount’s part in a sum', () => {
  expect(tokensOf('100.00', INVOICE)).toContain('f:rated base');
  expect(tokensOf('20.00', INVOICE)).toContain('f:rated part');
  expect(tokensOf('120.00', INVOICE)).toEqual(expect.arrayContaining(['f:rated whole', 'f:rank 0']));
});

it('gives a misread word most of the right one’s subwords', () => {
  const [right, misread] = [subwordsOf('Rechnungsdatum'), subwordsOf('Rechnunqsdatum')];
  expect(misread.filter((part) => right.includes(part)).length).toBeGreaterThan(right.length / 2);
});

it('measures a page alike in points and in pixels', () => {
  const words = INVOICE.words.map(({ box: { left, top, right, bottom }, ...word }) => ({
    ...word,
    box: { left: 4 * left, top: 4 * top, right: 4 * right, bottom: 4 * bottom },
  }));
  const [small, large] = [INVOICE, { ...INVOICE, words }].map((drawn) => graphsOf(layOut(drawn), () => 0)[0]!);
  expect(small!.wordMeasures).toHaveLength(words.length * MEASURES);
  expect(large!.wordMeasures).toEqual(small!.wordMeasures);
  expect(large!.linePlaces).toEqual(small!.linePlaces);
});

it('has no graph for an empty page, and several for a very dense one', () => {
  expect(graphsOf(layOut({ ...INVOICE, words: [] }), () => 0)).toEqual([]);
  const dense = page([`\n${`${'12   '.repeat(15)}\n`.repeat(60)}`]);
  const graphs = graphsOf(layOut(dense), () => 0);
  expect(graphs.map(({ words }) => words.length)).toEqual([300, 300, 300]);
});
