import { expect, type Request } from '@playwright/test';
import { readdirSync } from 'node:fs';
import { buffer } from 'node:stream/consumers';
import PDFDocument from 'pdfkit';
import { eml } from '../src/testing/mail';
import { POLICY } from '../tools/site/policy';
import { App } from './app';
import { bill } from './bills';
import { file, invoice, samplePhoto } from './documents';
import { test as base, DIST, ownHost, type Host } from './host';

/** `elsewhere` is a second local server, and so another origin. The app's host sends no policy. */
const test = base.extend<{ elsewhere: Host }>({ elsewhere: ownHost });

test.use({ serviceWorkers: 'allow' });

const webPage = (lure: string): string => `<html><head>
  <base href="${lure}"><meta http-equiv="refresh" content="0; url=${lure}">
  <link rel="stylesheet" href="${lure}"><link rel="prefetch" href="${lure}"><script src="${lure}"></script>
  <style>@import "${lure}"; @font-face { font-family: far; src: url(${lure}) }
    body { font-family: far; background: url(${lure}) }</style></head><body onload="fetch('${lure}')">
  <script>navigator.sendBeacon('${lure}', document.body.innerText)</script>
  <img src="${lure}" srcset="${lure} 2x"><img src="beside.png"><iframe src="${lure}"></iframe><object data="${lure}"></object>
  <video poster="${lure}"></video><svg><image href="${lure}"/></svg>${invoice()}`;

/** It has a link, a script, an action on opening, and a picture that lies at an address. */
function luringPdf(lure: string): Promise<Buffer> {
  const pdf = new PDFDocument();
  pdf.text('Invoice\n\nInvoice number: AJ-2041\nSubtotal: 100.00\nVAT 20%: 20.00\nTotal: 120.00 GBP');
  pdf.link(0, 0, 200, 200, lure).addNamedJavaScript('send', `this.submitForm("${lure}")`);
  const address = new String(lure);
  Object.assign(pdf.page.dictionary.data, { AA: { O: { S: 'URI', URI: address } } });
  const shape = { Width: 1, Height: 1, BitsPerComponent: 8, ColorSpace: 'DeviceGray' };
  const picture = pdf.ref({ Type: 'XObject', Subtype: 'Image', ...shape, F: { FS: 'URL', F: address } });
  picture.end(Buffer.of(0));
  Object.assign(pdf.page.xobjects, { Far: picture });
  pdf.addContent('q 20 0 0 20 400 400 cm /Far Do Q').end();
  return buffer(pdf);
}

test("reading and exporting ask for nothing but the app's own files", async ({ page, context, host, elsewhere }) => {
  const app = new App(page);
  const requests: Request[] = [];
  const [sockets, refusals]: [string[], string[]] = [[], []];
  context.on('request', (request) => requests.push(request));
  page.on('websocket', (socket) => sockets.push(socket.url()));
  page.on('console', (message) => /Content.Security.Policy/.test(message.text()) && refusals.push(message.text()));
  await page.goto('./');

  const lure = `${elsewhere.url}icon.svg`;
  const pdf = await luringPdf(lure);
  await app.pick(
    file('links.pdf', pdf),
    file('shop.html', Buffer.from(webPage(lure))),
    file('text.eml', eml('Your order', webPage(lure))),
    file('cover.eml', eml('Bill', `<p>Attached.<img src="${lure}">`, { name: 'attached.pdf', bytes: pdf })),
    samplePhoto(),
  );
  for (const name of ['links.pdf', 'shop.html', 'Your order.html', 'attached.pdf', 'photo.jpg']) {
    await app.open(name);
    await expect(page.getByAltText('Page 1', { exact: true })).toBeVisible();
    expect((await app.downloadedInvoice()).fields.total, name).toBeDefined();
  }

  await expect(page.getByText('Ready offline')).toBeAttached({ timeout: 120_000 });

  // The address of each is a file's name and no more, so it has no room for a document's data.
  const paths = readdirSync(DIST, { recursive: true, encoding: 'utf8' }).map((path) => path.replaceAll('\\', '/'));
  const own = new Set(['', ...paths].map((path) => host.url + path));
  const sent = requests.filter((request) => !/^(blob|data):/.test(request.url()));
  const odd = sent.filter((request) => !own.has(request.url()) || request.method() !== 'GET' || request.postData());
  expect(odd.map((request) => request.url())).toEqual([]);
  expect(host.asked.filter((path) => !own.has(new URL(path, host.url).href))).toEqual([]);
  expect({ elsewhere: elsewhere.asked, sockets, refusals }).toEqual({ elsewhere: [], sockets: [], refusals: [] });
  // The record reaches the service worker, the workers, and the worker that one of them starts.
  expect(sent.some((request) => request.serviceWorker())).toBe(true);
  const ofWorkers = sent.filter((request) => !request.serviceWorker()).map((request) => request.url());
  expect(ofWorkers.join()).toMatch(/reader\.onnx.*traineddata/);
});

test('the page and every worker are refused another origin, and eval', async ({ page, elsewhere }) => {
  const app = new App(page);
  await page.goto('./');
  await app.review(samplePhoto());
  await app.review(await bill(1));
  await app.type('Invoice number', 'AJ-1');
  await app.beginExport('JSON');
  const names = () => Promise.all(page.workers().map((worker) => worker.evaluate(() => self.name || 'tesseract')));
  // The reader, the rereader, the exporter and tesseract.js.
  await expect.poll(async () => new Set(await names()).size).toBeGreaterThanOrEqual(4);

  const attempt = async (url: string) => {
    const outcome = (work: Promise<unknown>) => work.then(() => 'done').catch(() => 'refused');
    // The debugger's own call may use eval, so this waits for a later task.
    const later = new Promise((resolve) => setTimeout(resolve));
    return Promise.all([
      outcome(later.then(() => new Function('return 1'))),
      outcome(fetch(url, { mode: 'no-cors' })),
      outcome(import(url)),
    ]);
  };
  const lure = `${elsewhere.url}icon.svg`;
  expect(await page.evaluate(attempt, lure)).toEqual(['refused', 'refused', 'refused']);
  for (const worker of page.workers())
    expect(await worker.evaluate(attempt, lure)).toEqual(['refused', 'refused', 'refused']);
  await expect(page.evaluate((src) => Object.assign(new Image(), { src }).decode(), lure)).rejects.toThrow();
  expect(elsewhere.asked).toEqual([]);

  // A page without the policy does reach it.
  await page.goto('icon.svg');
  await page.evaluate((url) => fetch(url, { mode: 'no-cors' }).then(() => undefined), lure);
  expect(elsewhere.asked).toHaveLength(1);
});

test("the command's server sends the policy with every file", async ({ request }) => {
  for (const path of ['', 'service-worker.js']) {
    const response = await request.get(process.env.TALLYPROOF_TEST_URL + path);
    expect(response.headers()['content-security-policy']).toBe(POLICY);
  }
});
