import { expect, it } from 'vitest';
import { numbered, page } from '../testing/drawn-page';
import { divide, extractParts } from './extract';

const sheet = (number: string, net: number) =>
  page([
    `
  Alder Joinery Ltd                         Invoice
  12 Mill Lane                              Invoice number: ${number}
  Leeds LS1 4AB                             Invoice date: 14 March 2025

                                    Subtotal       ${net.toFixed(2)}
                                    VAT 20%        ${(net / 5).toFixed(2)}
                                    Total          ${(net * 1.2).toFixed(2)}

                                    Page 1 of 2`,
  ]);

it('keeps pages together that a person has joined, though they look like two invoices', () => {
  const pages = numbered([sheet('AJ-2041', 100), sheet('AJ-7755', 350)]);
  const pagesOf = (isJoined: boolean): number[][] =>
    extractParts(divide(pages, [], isJoined), []).invoices.map((invoice) => invoice.pages);
  expect(pagesOf(false)).toEqual([[1], [2]]);
  expect(pagesOf(true)).toEqual([[1, 2]]);
});
