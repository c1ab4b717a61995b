import { constants, deflateSync } from 'node:zlib';
import { describe, expect, it } from 'vitest';
import { pagesOf } from '../../../testing/pdf-pages';
import { billContent, deflated, flipped, pdfOf, type PdfObject, type PdfParts } from '../../../testing/pdfs';

const [first, second, third] = ['AJ-1', 'AJ-2', 'AJ-3'].map((number) => billContent(number)) as [
  string,
  string,
  string,
];
const packed = deflated(second);
const batch = (content: PdfObject = packed, parts?: PdfParts) => pdfOf([first, { content }, third], parts);
const edited = (from: string | RegExp, to: string) =>
  Buffer.from(batch().toString('latin1').replace(from, to), 'latin1');

const damageIn = async (bytes: Uint8Array) => (await pagesOf(bytes)).map(({ damage }) => damage);
const SOUND = [undefined, undefined, undefined];

/** Long enough for the browser's own inflater. */
const noise = Array.from({ length: 600 }, (_, at) => `% ${Math.sin(at)}\n`).join('');
const withData = (data: Uint8Array) => batch({ ...packed, data });
const pixels = Uint8Array.from({ length: 3600 }, (_, at) => 255 * Math.abs(Math.sin(at * at)));
const PICTURE = '/Subtype /Image /Width 60 /Height 60 /BitsPerComponent 8 /ColorSpace /DeviceGray';

describe('a page is damaged, and the others are read', () => {
  it.each([
    ['by one bit of its content', withData(flipped(packed.data, 0.5))],
    ['by one bit of a long content', withData(flipped(deflated(second + noise).data, 0.9))],
    ['by one bit of its content’s header', withData(flipped(packed.data, 0))],
    ['when its content is cut', withData(packed.data.subarray(0, 200))],
    ['when it was cut within some text, and then compressed', batch(deflated(second.slice(0, second.indexOf('(Oak'))))],
    ['when it was garbled, and then compressed', batch(deflated(second.replace('(Oak shelf) Tj', '\x93\xe1 q\x07z')))],
    ['when it has less than its stated length', batch({ data: first, entries: '/Length 9000' })],
    ['by a wrong operator in a content that has no checksum', batch({ data: second.replace('Tj', 'Tk') })],
    ['when its content is no stream', batch('42')],
    ['when its content is missing', edited('/Contents 8 0 R', '/Contents 0 0 R')],
    ['when its content has lost its name', edited('/Contents 8 0 R', '/Contentq 8 0 R')],
    ['when a form that it draws is missing', batch(deflated(`${second} /gone Do`))],
    ['when its font is missing', batch(deflated(second.replaceAll('/F1', '/F2')))],
    ['when its own object is broken', edited('7 0 obj\n<<', '7 0 obj\n<;')],
    ['when its own object is lost', edited('7 0 obj', '7 0 xyz')],
    ['when the reference to it is garbled', edited('7 0 R', '7 0 S')],
  ])('%s', async (_, bytes) => {
    const pages = await pagesOf(bytes);
    expect(pages.map(({ damage }) => damage)).toEqual([undefined, 'content', undefined]);
    expect(pages[2]!.words.map(({ text }) => text)).toContain('AJ-3');
  });
});

it.each([
  ['spoilt', { entries: deflated('', PICTURE).entries, data: flipped(deflated(pixels).data, 0.5) }],
  ['no JPEG', { entries: `${PICTURE} /Filter /DCTDecode`, data: 'no JPEG' }],
])('tells a picture that is %s on each page that shows it', async (_, logo) => {
  const shown = `${second} 60 0 0 60 400 750 cm /logo Do`;
  const parts = { objects: { logo }, resources: '/XObject << /logo @logo >>' };
  expect(await damageIn(pdfOf([shown, first, shown, shown, shown], parts))).toEqual([
    'picture',
    undefined,
    'picture',
    'picture',
    'picture',
  ]);
});

it('tells a font that is spoilt on each page that uses it', async () => {
  const map = deflated('1 begincodespacerange <00> <ff> endcodespacerange 1 beginbfrange <20> <7e> <0020> endbfrange');
  const font = '<< /Type /Font /Subtype /Type1 /BaseFont /Courier /ToUnicode @map >>';
  const withMap = (data: Uint8Array) => pdfOf([first, '', third], { objects: { font, map: { ...map, data } } });
  expect(await damageIn(withMap(map.data))).toEqual(SOUND);
  expect(await damageIn(withMap(flipped(map.data, 0.7)))).toEqual(['content', undefined, 'content']);
});

it('tells two pages that name one content, where another is left over', async () => {
  expect(await damageIn(edited('/Contents 8 0 R', '/Contents 6 0 R'))).toEqual(['content', 'content', undefined]);
  expect(await damageIn(pdfOf([first, { content: deflated(''), entries: '/Contents @content1' }, third]))).toEqual(
    SOUND,
  );
});

it('tells each page whose resources cannot be found', async () => {
  const misplaced = edited('0000000128 00000 n', '0000001128 00000 n');
  expect(await damageIn(misplaced)).toEqual(['content', 'content', 'content']);
});

it('tells that changes at the end of a file are cut off', async () => {
  const cut = Buffer.concat([batch(), Buffer.from(`8 0 obj\n<< /Length 900 >>\nstream\n${second.slice(0, 300)}`)]);
  expect(await damageIn(cut)).toEqual(['content', 'content', 'content']);
});

describe('a file is sound', () => {
  const bare = packed.data.subarray(0, -4);
  it.each([
    ['as it is written', batch()],
    ['with a blank page', batch(deflated(''))],
    ['with a page that has no content', edited('/Contents 8 0 R', ' '.repeat(15))],
    ['with a content that is not compressed', batch({ data: second })],
    ['with no checksum', withData(bare)],
    ['with zeros for a checksum', withData(Buffer.concat([bare, Buffer.alloc(4)]))],
    [
      'with a line end after a long content',
      withData(Buffer.concat([deflated(second + noise).data, Buffer.from('\r\n')])),
    ],
    [
      'with a stream that is flushed and not ended',
      withData(deflateSync(second, { finishFlush: constants.Z_SYNC_FLUSH })),
    ],
    ['with a stray word that its program wrote', batch(deflated(`${second} NaN w NaN w`))],
    ['with a wrong length', batch({ ...packed, entries: `${packed.entries} /Length 20` })],
    ['with too low a count of its pages', edited('/Count 3', '/Count 2')],
    ['with too high a count of its pages', edited('/Count 3', '/Count 7')],
    ['with a table of objects that is wrong', edited('%PDF-1.7\n', '%PDF-1.7\n% shifted\n')],
    [
      'with a web page after its end',
      Buffer.concat([batch(), Buffer.from(`<html>${'<p>Thanks</p>'.repeat(20)}</html>`)]),
    ],
  ])('%s', async (_, bytes) => {
    expect(await damageIn(bytes)).toEqual(SOUND);
  });
});
