import { createHash } from 'node:crypto';
import type { Browser, Page } from 'playwright-core';
import { drawersOf, type Drawer } from '../../src/library/search';
import { wordsOf } from '../../src/library/search-words';
import { keyOf, summaryOf, type Summary } from '../../src/library/summary';
import type { Invoice } from '../../src/model/invoice';
import { buildApp } from '../cli/checkout.js';
import { serveFolder } from '../cli/server';
import { generateDocument } from '../generator';
import { median } from './quantile';
import type { Measure, Row } from './stage';

const [SMALL, LARGE] = [1000, 10_000];
const MOST_TIME = 3;
/** Each of this many generated invoices is filed again and again, under other numbers and dates. */
const ORIGINALS = 250;
const ROUNDS = 7;

interface Tables {
  summaries: Summary[];
  drawers: Drawer[];
}

/** The two tables that the list and the search read, as the library would write them. */
function tablesOf(size: number): Tables {
  const originals = Array.from({ length: ORIGINALS }, (_, seed) => {
    const { fields, pages } = generateDocument({ seed: `bench library ${seed}`, kind: 'invoice' });
    return { fields, words: wordsOf(pages.flatMap(({ words }) => words.map(({ text }) => text)).join(' ')) };
  });
  const [summaries, drawers] = [[] as Summary[], new Map<number, string>()];
  for (let order = 0; order < size; order++) {
    const id = createHash('sha256').update(String(order)).digest('hex').slice(0, 24);
    const { fields, words = [] } = originals[order % ORIGINALS] ?? {};
    const issueDate = new Date(Date.UTC(2024, 0, 1 + ((order * 37) % 730))).toISOString().slice(0, 10);
    const own = { invoiceNumber: `ZB${100_000 + order}`, issueDate };
    const values = Object.entries({ ...fields, ...own }).map(([field, value]) => [field, { value, status: 'likely' }]);
    const invoice = { pages: [1], fields: Object.fromEntries(values), lines: [], taxes: [], warnings: [] };
    const summary = summaryOf({ id, name: `${order}.pdf`, order }, invoice as unknown as Invoice);
    summaries.push(summary);
    const filed = { key: keyOf(summary), words: new Set([...words, ...wordsOf(Object.values(own).join(' '))]) };
    for (const { id: place, text } of drawersOf(id, [filed])) drawers.set(place, (drawers.get(place) ?? '') + text);
  }
  return { summaries, drawers: [...drawers].map(([id, text]) => ({ id, text })) };
}

async function filled(browser: Browser, url: string, size: number): Promise<Page> {
  const page = await browser.newPage({ viewport: { width: 1366, height: 768 }, serviceWorkers: 'block' });
  await page.goto(url);
  await page.getByRole('button', { name: 'Library', exact: true }).waitFor();
  await page.evaluate(
    async (json) => {
      const tables = Object.entries(JSON.parse(json) as Record<string, object[]>);
      const opening = indexedDB.open('tallyproof');
      await new Promise((resolve) => (opening.onsuccess = resolve));
      const transaction = opening.result.transaction(['summaries', 'drawers'], 'readwrite');
      for (const [name, rows] of tables) for (const row of rows) transaction.objectStore(name).put(row);
      await new Promise((resolve) => (transaction.oncomplete = resolve));
    },
    JSON.stringify(tablesOf(size)),
  );
  return page;
}

/** Milliseconds from the user's next click or input to the frame in which `selector` has the text `shown`. */
async function timed(page: Page, act: () => Promise<void>, selector: string, shown: string): Promise<number> {
  const clock = await page.evaluateHandle(
    ({ selector, shown }) => ({
      ms: (async () => {
        const { timeStamp } = await new Promise<Event>((resolve) => {
          for (const type of ['click', 'input']) addEventListener(type, resolve, { capture: true, once: true });
        });
        do await new Promise(requestAnimationFrame);
        while (!new RegExp(shown).test(document.querySelector(selector)?.textContent ?? ''));
        await new Promise((resolve) => setTimeout(resolve));
        return performance.now() - timeStamp;
      })(),
    }),
    { selector, shown },
  );
  await act();
  return clock.evaluate(({ ms }) => ms);
}

/** Each round starts from a page that is loaded anew, with nothing in memory. */
async function round(page: Page, size: number): Promise<Record<string, number>> {
  const [count, firstRow] = ['.library-actions h2', '[data-index="0"]'];
  const all = `^${size / 1000}.000 invoices`;
  const opened = async (selector: string, shown: string): Promise<number> => {
    await page.reload();
    return timed(page, () => page.getByRole('button', { name: 'Library', exact: true }).click(), selector, shown);
  };
  const sought = async (typed: string, shown: string): Promise<number> => {
    await page.locator('.charts[aria-busy=false]').waitFor();
    const ms = await timed(page, () => page.getByRole('searchbox').fill(typed), count, shown);
    await timed(page, () => page.getByRole('searchbox').fill(''), count, all);
    return ms;
  };
  const sort = (): Promise<void> => page.getByRole('button', { name: 'Number', exact: true }).click();
  return {
    'the list shows its rows': await opened(firstRow, '.'),
    'the list is counted': await opened(count, all),
    'a search for one number': await sought('ZB100777', '^1 invoice'),
    'a search for a common word': await sought('total', `^(?!${all})\\d`),
    'a sort': await timed(page, sort, firstRow, 'ZB100000'),
  };
}

/** The built app with 10,000 invoices beside 1,000, from a click or a key to the frame that answers it. */
export const measureLibrary: Measure = async ({ browser }) => {
  const server = await serveFolder(buildApp(), 0);
  try {
    const [small, large] = [await filled(browser, server.url, SMALL), await filled(browser, server.url, LARGE)];
    const rounds: Record<string, number>[][] = [];
    while (rounds.length < ROUNDS) rounds.push([await round(small, SMALL), await round(large, LARGE)]);
    return Object.keys(rounds[0]?.[0] ?? {}).map((act): Row => {
      const [few = NaN, many = NaN] = [0, 1].map((at) => median(rounds.map((pair) => pair[at]?.[act] ?? NaN)));
      return {
        measure: `${act}: 10,000 invoices against 1,000`,
        ours: `${(many / few).toFixed(1)} (${many.toFixed(0)} ms, ${few.toFixed(0)} ms)`,
        target: `${MOST_TIME}`,
        met: many <= MOST_TIME * few,
      };
    });
  } finally {
    server.close();
  }
};
