import { Uint8ArrayReader, Uint8ArrayWriter, ZipWriter } from '@zip.js/zip.js/lib/zip-core-custom.js';
import fc from 'fast-check';
import { zipSync } from 'fflate';
import { createCipheriv } from 'node:crypto';
import sharp from 'sharp';
import { describe, expect, it } from 'vitest';
import { english } from '../../messages/words';
import { eml, mbox } from '../../testing/mail';
import { compoundFile, outlookMail } from '../../testing/msg';
import { kindOf } from './kind';
import { cleanPath } from './names';
import { htmlInRtf } from './rtf';
import { unpack } from './unpack';

const SEEDED = { seed: 7, numRuns: 60, endOnFailure: true };
const PDF = Buffer.from('%PDF-1.4 a bill');
const NOTE = 'Your bill of 14.03.2025 is attached. Call 01.23.45.67.89.';
const pdf = (name: string) => ({ name, bytes: PDF });
const zip = (files: Record<string, Uint8Array>): Buffer => Buffer.from(zipSync(files));
const open = (bytes: Uint8Array) => unpack(new File([new Uint8Array(bytes)], 'given'));
const firstText = async (bytes: Uint8Array): Promise<string> => (await open(bytes)).parts[0]!.file.text();
const picture = (width: number, height: number): Promise<Buffer> =>
  sharp({ create: { width, height, channels: 3, background: 'white' } })
    .png()
    .toBuffer();

/** Each part's path, with its error's code; or the message that refuses the whole. */
async function listed(bytes: Uint8Array): Promise<string[] | string> {
  const { parts, error } = await open(bytes);
  return (
    (error && english.say(error.message)) ??
    parts.map(({ path, error, covering }) => [path, error?.code, covering && 'covering'].filter(Boolean).join(': '))
  );
}

/** Makes the archive's directory declare this size for every entry. */
function declaring(archive: Buffer, size: number): Buffer {
  for (let at = -1; (at = archive.indexOf('PK\x01\x02', at + 1)) >= 0;) archive.writeUInt32LE(size, at + 24);
  return archive;
}

it.each([
  ['Received: from a\r\n\tby b\r\nFrom: x\r\n\r\n', 'eml'],
  ['\ufeffFrom: Alder <a@alder.example>\nTo: b\n\nHello', 'eml'],
  ['From - Fri Mar 14 2025\nX-Mozilla-Status: 0001\nSubject: a\n\n', 'mbox'],
  ['From: Alder Joinery\nTo: Birch Cafe\nDate: 14 March\n\n', undefined],
  ['From now on we bill monthly.\nTotal: 12.00', undefined],
  ['%PDF-1.7\nFrom: a@b.example\nTo: c\n', undefined],
  ['<?xml version="1.0"?>\n<a:Invoice/>', undefined],
  ['', undefined],
])('tells %j as %s', (text, kind) => expect(kindOf(Buffer.from(text))).toBe(kind));

describe('an archive', () => {
  it('gives its files and those nested in it, whatever their names, without the clutter', async () => {
    const files = { 'März/a.pdf': PDF, '__MACOSX/März/._a.pdf': PDF, '.DS_Store': PDF, 'x/Thumbs.db': PDF };
    const inner = zip({ 'mail.txt': eml('Bill', NOTE, pdf('b.pdf')) });
    expect(await listed(zip({ ...files, 'more.bin': inner, '../../c.pdf': PDF, 'C:\\c.pdf': PDF }))).toEqual([
      'März/a.pdf',
      'more.bin/mail.txt/b.pdf',
      'c.pdf',
      'c (2).pdf',
    ]);
  });

  it('finds an archive that packing could not make smaller', async () => {
    const noise = createCipheriv('aes-128-ctr', Buffer.alloc(16), Buffer.alloc(16)).update(Buffer.alloc(200_000));
    expect(await listed(zip({ 'a.zip': zip({ b: noise }) }))).toEqual(['a.zip/b']);
  });

  it.each([
    ['M\x84rz Geb\x81hr.pdf', 'März Gebühr.pdf'],
    ['M\xe4rz Geb\xfchr.pdf', 'März Gebühr.pdf'],
    ['b\xfdezen \xa3\x9fet.pdf', 'březen účet.pdf'],
    ['\x9eubat \x94deme\x8d.pdf', 'Şubat ödemeı.pdf'],
    ['op\x88ata us\x88ug\xa9.pdf', 'opłata usługę.pdf'],
  ])('reads the name %j, which is not UTF-8', async (raw, name) => {
    const stand = 'n'.repeat(raw.length);
    const archive = zip({ [stand]: PDF })
      .toString('latin1')
      .replaceAll(stand, raw);
    expect(await listed(Buffer.from(archive, 'latin1'))).toEqual([name]);
  });

  it('refuses an encrypted or damaged entry alone', async () => {
    const writer = new ZipWriter(new Uint8ArrayWriter(), { useWebWorkers: false, level: 0 });
    await writer.add('locked.pdf', new Uint8ArrayReader(PDF), { password: 'oak', zipCrypto: true });
    await writer.add('bad.pdf', new Uint8ArrayReader(Buffer.from('spoilt')));
    await writer.add('good.pdf', new Uint8ArrayReader(PDF));
    const archive = Buffer.from(await writer.close());
    archive.write('S', archive.indexOf('spoilt'));
    expect(await listed(archive)).toEqual(['locked.pdf: unsupported', 'bad.pdf: damaged', 'good.pdf']);
  });

  it('says what is wrong with a whole one', async () => {
    expect(await listed(zip({ '[Content_Types].xml': PDF, 'word/document.xml': PDF }))).toMatch(/^given is an office/);
    expect(await listed(zip({ mimetype: PDF, 'content.xml': PDF }))).toMatch(/office/);
    expect(await listed(compoundFile({ WordDocument: PDF }))).toMatch(/office/);
    expect(await listed(zip({ 'tallyproof-backup.json': PDF }))).toMatch(/restore it/);
    const inFolder = { 'kept/tallyproof-backup.json': PDF, 'kept/originals/1': PDF };
    expect(await listed(zip({ ...inFolder, '__MACOSX/._kept': PDF }))).toMatch(/restore it/);
    expect(await listed(zip({ ...inFolder, 'a.pdf': PDF }))).toEqual(['a.pdf', 'kept: unsupported']);
    expect(await listed(zip({ '.DS_Store': PDF }))).toMatch(/no file to read/);
    expect(await listed(zip({ 'a.pdf': PDF }).subarray(0, 50))).toMatch(/damaged or incomplete/);
  });

  it('keeps to its limits', async () => {
    const many = (count: number) =>
      Buffer.from(
        zipSync(Object.fromEntries(Array.from({ length: count }, (_, at) => [`${at}.pdf`, PDF])), { level: 0 }),
      );
    expect(await listed(many(10_001))).toMatch(/more than 10,000 files/);
    const half = declaring(many(4), 150e6);
    expect(await listed(zip({ 'a.zip': half, 'b.zip': half }))).toMatch(/unpacks to more than 1,000 MB/);
    expect(await listed(declaring(many(1), 201e6))).toEqual(['0.pdf: too-large']);
    expect(await listed(declaring(zip({ 'liar.pdf': new Uint8Array(5e6) }), 100))).toEqual(['liar.pdf: damaged']);
    const nested = (levels: number): Buffer => (levels === 0 ? PDF : zip({ a: nested(levels - 1) }));
    expect(await listed(nested(10))).toEqual(['a/a/a/a/a/a/a/a/a/a']);
    expect(await listed(nested(11))).toEqual(['a/a/a/a/a/a/a/a/a/a: too-large']);
  });
});

describe('a mail', () => {
  it('gives its documents and photos, and not its trimmings', async () => {
    const mail = eml(
      'Bill',
      NOTE,
      { name: 'logo.png', type: 'image/png', bytes: await picture(300, 300), cid: 'a' },
      { name: 'banner.png', type: 'image/png', bytes: await picture(1800, 400), cid: 'b' },
      { name: 'image001.png', type: 'image/png', bytes: await picture(400, 300) },
      { name: 'IMG_1.png', type: 'image/png', bytes: await picture(480, 640), cid: 'c' },
      { type: 'text/calendar', bytes: 'BEGIN:VCALENDAR' },
      { name: 'smime.p7s', bytes: '0' },
      { name: 'ATT00001.txt', bytes: 'Sent from my phone' },
      pdf('a.pdf'),
      pdf('a.pdf'),
      { type: 'application/pdf', bytes: PDF },
      { type: 'message/rfc822', bytes: eml('Účet 3/25', NOTE, pdf('b.pdf')) },
    );
    expect(await listed(mail)).toEqual(['IMG_1.png', 'a.pdf', 'a (2).pdf', 'attachment.pdf', 'Účet 3-25.eml/b.pdf']);
  });

  it('gives a text that names an amount as a web page', async () => {
    expect(await firstText(eml('Bill', 'Café <b> & co\nTotal 1 200 Kč'))).toMatch(
      /^<!doctype html><meta charset="utf-8"><pre[^>]*>Café &lt;b&gt; &amp; co\r?\nTotal 1 200 Kč/,
    );
    const logo = { type: 'image/png', bytes: await picture(9, 9), cid: 'logo' };
    expect(await firstText(eml('Bill', '<img src="cid:logo"><td>&euro;12', logo))).toContain(
      'src="data:image/png;base64,',
    );
    expect(await listed(eml('Bill', 'Total 12.00', pdf('terms.pdf')))).toEqual(['terms.pdf', 'Bill.html: covering']);
  });

  it('says that there is nothing to read, or that it is sealed', async () => {
    const styled = '<style>p { line-height: 1.25 }</style><p style="opacity: 0.75">See https://a.example/1.25</p>';
    for (const text of [NOTE, styled])
      expect(await listed(eml('Hello', text))).toMatch(/^given is a mail with nothing to read/);
    expect(await listed(eml('Bill', '', { name: 'smime.p7m', bytes: '0\x82' }))).toEqual(['smime.p7m: unsupported']);
  });

  it('takes the files out of a winmail.dat', async () => {
    const attribute = (id: number, value: Buffer): Buffer => {
      const head = Buffer.alloc(9, 2);
      head.writeUInt32LE(id, 1);
      head.writeUInt32LE(value.length, 5);
      return Buffer.concat([head, value, Buffer.alloc(2)]);
    };
    const file = [
      attribute(0x69002, Buffer.alloc(14)),
      attribute(0x18010, Buffer.from('a.pdf\0')),
      attribute(0x6800f, PDF),
    ];
    const mail = eml('Bill', NOTE, {
      name: 'winmail.dat',
      bytes: Buffer.concat([Buffer.from('789f3e220100', 'hex'), ...file]),
    });
    expect([await listed(mail), await firstText(mail)]).toEqual([['a.pdf'], PDF.toString()]);
  });

  it('in a mailbox is reported as empty only if its subject names an invoice', async () => {
    const box = mbox(
      eml('Lunch', 'From me'),
      eml('Ihre Rechnung', 'Online.'),
      eml('A', NOTE, pdf('a.pdf')),
      eml('A', NOTE, pdf('a.pdf')),
    );
    expect(await listed(box)).toEqual(['Ihre Rechnung.eml: empty', 'A.eml/a.pdf', 'A (2).eml/a.pdf']);
    expect(await firstText(mbox(eml('A', 'Total 9.00\nFrom Alder')))).toMatch(/\nFrom Alder/);
    expect(await listed(mbox(eml('A', 'a'), eml('B', 'b')))).toMatch(/holds no mail with/);
  });

  it('from Outlook gives its attachments, forwarded mails and text', async () => {
    const forwarded = outlookMail('Inner', 'Total €5', { 'b.pdf': PDF });
    const mail = outlookMail('Outer', NOTE, { 'účet.pdf': PDF, Inner: forwarded, 'cloud.pdf': undefined });
    expect(await listed(compoundFile(mail))).toEqual([
      'účet.pdf',
      'Inner.msg/b.pdf',
      'Inner.msg/Inner.html: covering',
      'cloud.pdf: empty',
    ]);
  });

  it('from Outlook has its HTML taken out of its RTF', async () => {
    const rtf = String.raw`{\rtf1\ansi\ansicpg1250\fromhtml1 {\fonttbl{\f0 Arial;}}{\*\htmltag64 <p>}\htmlrtf {\b x\htmlrtf0 \'e8 \u8364?12.00 \{\htmlrtf }\par\htmlrtf0 {\*\mhtmltag1 <img>}{\*\htmltag72 </p>}}`;
    expect(htmlInRtf(rtf)).toBe('<p>č €12.00 {</p>');
    const packed = Buffer.concat([Buffer.alloc(8), Buffer.from(`MELA\0\0\0\0${rtf}`)]);
    packed.writeUInt32LE(rtf.length + 12, 0);
    packed.writeUInt32LE(rtf.length, 4);
    expect(await firstText(compoundFile({ ...outlookMail('A', 'x'), '__substg1.0_10090102': packed }))).toContain(
      '<p>č €12.00',
    );
  });
});

describe('for any bytes', () => {
  const WRAPS = [
    (bytes: Uint8Array) => zip({ a: bytes }),
    (bytes: Uint8Array) => eml('A', NOTE, { name: 'a', bytes }),
    (bytes: Uint8Array) => mbox(eml('A', NOTE, { name: 'a', bytes })),
    (bytes: Uint8Array) => compoundFile(outlookMail('A', NOTE, { a: bytes })),
  ];
  const wrap = fc.constantFrom(...WRAPS);

  it('gives back what was put in, however it was nested', () =>
    fc.assert(
      fc.asyncProperty(
        fc.uint8Array({ maxLength: 9000, size: 'max' }),
        fc.array(wrap, { minLength: 1, maxLength: 4 }),
        async (tail, wraps) => {
          const bytes = Buffer.concat([PDF, tail]);
          const { parts } = await open(wraps.reduce<Buffer>((inner, around) => around(inner), bytes));
          expect(parts).toHaveLength(1);
          expect(bytes.equals(Buffer.from(await parts[0]!.file.arrayBuffer()))).toBe(true);
        },
      ),
      SEEDED,
    ));

  it('ends with parts or a refusal, however they were damaged', () =>
    fc.assert(
      fc.asyncProperty(
        wrap,
        fc.array(fc.tuple(fc.nat(), fc.nat(255)), { maxLength: 40, size: 'max' }),
        fc.nat(600),
        async (around, changes, cut) => {
          const bytes = around(Buffer.alloc(5000, PDF));
          for (const [at, byte] of changes) bytes[8 + (at % (bytes.length - 8))] = byte;
          const { parts, error } = await open(bytes.subarray(0, cut < 100 ? -cut - 1 : undefined));
          expect(parts.length > 0).toBe(error === undefined);
        },
      ),
      { ...SEEDED, numRuns: 200 },
    ));

  it('refuses an Outlook mail whose sectors run in a circle', async () => {
    const bytes = compoundFile(outlookMail('A', NOTE, { a: PDF }));
    const directory = bytes.readUInt32LE(48);
    bytes.writeUInt32LE(directory, 512 * (bytes.readUInt32LE(76) + 1) + 4 * directory);
    expect(await listed(bytes)).toMatch(/damaged or incomplete Outlook mail/);
  });

  it('keeps a path inside its archive', () =>
    fc.assert(
      fc.property(fc.string({ unit: fc.constantFrom(...'./\\a: \n\u202e') }), (path) => {
        for (const name of cleanPath(path).split('/')) expect(name).not.toMatch(/^\.{0,2}$|[\\\n\u202e]/);
      }),
      SEEDED,
    ));
});
