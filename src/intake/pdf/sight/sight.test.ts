import { describe, expect, it } from 'vitest';
import { pagesOf } from '../../../testing/pdf-pages';
import { deflated, form, pdfOf, text, whiteOut, type PdfObject } from '../../../testing/pdfs';

const WORD = text('A1234', 100, 700);
const BOX = '90 690 60 25 re';
const GROUP = '/BBox [0 0 595 842] /Group << /S /Transparency /CS /DeviceGray >>';
const PLACED = '60 0 0 25 90 690 cm';

const picture = (bytes: number[], entries = ''): PdfObject =>
  deflated(
    Uint8Array.from(bytes),
    `/Subtype /Image /Width 1 /Height ${bytes.length} /BitsPerComponent 8 /ColorSpace /DeviceGray ${entries}`,
  );
const gradient = (extend: boolean): string =>
  `<< /ShadingType 2 /ColorSpace /DeviceGray /Coords [0 0 50 0] /Extend [${extend} ${extend}]
      /Function << /FunctionType 2 /Domain [0 1] /N 1 /C0 [0.2] /C1 [0.4] >> >>`;

const forms = {
  panel: form(`1 g ${BOX} f`, GROUP),
  dimPanel: form(`0.5 g ${BOX} f`, GROUP),
  elsewhere: form('1 g 0 0 10 10 re f', GROUP),
  layered: form(WORD, '/BBox [0 0 595 842] /OC @off'),
  small: form(WORD, '/BBox [0 0 50 50]'),
  white: picture([255]),
  dark: picture([40]),
  clear: picture([255], '/SMask @nothing'),
  topOnly: picture([255, 255], '/SMask @upperHalf'),
};
const masks = ['panel', 'dimPanel', 'elsewhere'].map(
  (name) => `/${name} << /SMask << /S /Luminosity /G @${name} >> >>`,
);
const PARTS = {
  objects: {
    ...forms,
    nothing: picture([0]),
    upperHalf: picture([255, 0]),
    on: '<< /Type /OCG /Name (On) >>',
    off: '<< /Type /OCG /Name (Off) >>',
    paper: '<< /Type /OCG /Name (Print) /Usage << /View << /ViewState /OFF >> /Print << /PrintState /ON >> >> >>',
    value: form(text('A1234', 2, 5), '/BBox [0 0 60 20]'),
    cover: form('1 g 0 0 60 20 re f', '/BBox [0 0 60 20]'),
  },
  catalog: '/OCProperties << /OCGs [@on @off @paper] /D << /OFF [@off] >> >>',
  resources: `/XObject << ${Object.keys(forms)
    .map((name) => `/${name} @${name}`)
    .join(' ')} >>
    /ExtGState << /half << /ca 0.5 >> /none << /ca 0 >> /multiply << /BM /Multiply >> ${masks.join(' ')} >>
    /Shading << /wide ${gradient(true)} /narrow ${gradient(false)} >>
    /Properties << /on @on /off @off /paper @paper
      /both << /Type /OCMD /OCGs [@on @off] /P /AllOn >> /either << /Type /OCMD /OCGs [@on @off] >>
      /notOn << /Type /OCMD /VE [/Not @on] >> >>`,
};

const pageOf = async (content: string, entries = '', parts = {}) =>
  (await pagesOf(pdfOf([{ content: deflated(content), entries }], { ...PARTS, ...parts })))[0]!;
const texts = (words) => words.map((word) => word.text).join(' ');
const seen = async (...args: Parameters<typeof pageOf>) => texts((await pageOf(...args)).words);

describe('text is not read', () => {
  it.each([
    ['under a box', `${WORD} 1 g ${BOX} f`],
    ['under two boxes that each cover a part', `${WORD} 1 g 90 690 60 13 re f 90 703 60 12 re f`],
    ['under a round shape', `${WORD} 0.8 g 80 702 m 80 730 150 730 150 702 c 150 675 80 675 80 702 c f`],
    ['under a box that is turned', `${WORD} 1 g 0.996 0.087 -0.087 0.996 90 685 cm 0 0 60 30 re f`],
    ['under a thick line', `${WORD} 1 G 14 w 90 703 m 150 703 l S`],
    ['under black that is multiplied', `${WORD} /multiply gs ${BOX} f`],
    ['under a gradient', `${WORD} ${BOX} W n /wide sh`],
    ['under a picture', `${WORD} ${PLACED} /white Do`],
    ['under the opaque half of a picture', `${WORD} 60 0 0 50 90 665 cm /topOnly Do`],
    ['under a group', `${WORD} /panel Do`],
    ['under a box that a soft mask lets through', `${WORD} /panel gs 1 g ${BOX} f`],
    ['where a soft mask lets nothing through', `/elsewhere gs ${WORD}`],
    ['outside a clip', `0 0 50 50 re W n ${WORD}`],
    ['in the hole of a clip', `0 0 595 842 re ${BOX} W* n ${WORD}`],
    ['outside the box of its form', '/small Do'],
    ['in white on the paper', `1 g ${WORD}`],
    ['in the colour of its panel', `0 0 1 rg ${BOX} f ${WORD}`],
    ['in white on a white picture', `q ${PLACED} /white Do Q 1 g ${WORD}`],
    ['that is transparent', `/none gs ${WORD}`],
    ['that is not painted', `3 Tr ${WORD}`],
    ['that is a speck', WORD.replace('10 Tf', '0.2 Tf')],
    ['on a layer that is off', `/OC /off BDC /Span BMC EMC /OC /on BDC ${WORD} EMC EMC`],
    ['on a layer that is only printed', `/OC /paper BDC ${WORD} EMC`],
    ['that needs two layers, of which one is off', `/OC /both BDC ${WORD} EMC`],
    ['that needs a layer to be off', `/OC /notOn BDC ${WORD} EMC`],
    ['in a form whose layer is off', '/layered Do'],
  ])('%s', async (_, content) => {
    const page = await pageOf(content);
    expect(page.words).toEqual([]);
    expect(page.hidden?.map(({ words }) => texts(words))).toEqual(['A1234']);
    expect(page.damage).toBeUndefined();
  });

  it('outside the crop box', async () => {
    expect(await seen(WORD + text('B', 100, 100), '/CropBox [0 0 595 400]')).toBe('B');
  });

  it('under an opaque annotation, on a page that is turned', async () => {
    const annotation = '/Annots [<< /Subtype /Square /Rect [90 692 150 712] /AP << /N @cover >> >>]';
    expect(await seen(WORD + text('B', 100, 100), `${annotation} /Rotate 90`)).toBe('B');
  });
});

describe('text is read', () => {
  it.each([
    ['on a box', `0.9 g ${BOX} f 0 g ${WORD}`],
    ['under a translucent box', `${WORD} /half gs 1 g ${BOX} f`],
    ['under a translucent group', `${WORD} /half gs /panel Do`],
    ['under shading that is multiplied', `${WORD} /multiply gs 0.9 g ${BOX} f`],
    ['under a group that is multiplied', `${WORD} /multiply gs /dimPanel Do`],
    ['under a box that a soft mask dims', `${WORD} /dimPanel gs 1 g ${BOX} f`],
    ['under a box that a soft mask holds back', `${WORD} /elsewhere gs 1 g ${BOX} f`],
    ['under what only makes a soft mask', `${WORD} /panel gs`],
    ['under a box that is clipped away', `${WORD} 0 0 50 50 re W n 1 g ${BOX} f`],
    ['under a box that is clipped to other letters', `${WORD} 7 Tr ${text('B', 0, 0)} 0 0 595 842 re f`],
    ['under a box whose layer is off', `${WORD} /OC /off BDC 1 g ${BOX} f EMC`],
    ['beyond the end of a gradient', `${WORD} ${BOX} W n /narrow sh`],
    ['within a frame', `${WORD} 80 680 80 45 re ${BOX} f* ${BOX} S`],
    ['that is struck through', `${WORD} 90 702 60 1.5 re f`],
    ['whose foot is covered', `${WORD} 1 g 90 690 60 12 re f`],
    ['under a clear picture', `${WORD} ${PLACED} /clear Do`],
    ['under the clear half of a picture', `${WORD} 60 0 0 50 90 690 cm /topOnly Do`],
    ['in white on a panel', `${BOX} f 1 g ${WORD}`],
    ['in white on a thick line', `14 w 90 703 m 150 703 l S 1 g ${WORD}`],
    ['in white on a picture', `q ${PLACED} /dark Do Q 1 g ${WORD}`],
    ['in white on a gradient', `q ${BOX} W n /wide sh Q 1 g ${WORD}`],
    ['in white with an outline', `1 g 2 Tr ${WORD}`],
    ['in pale grey', `0.85 g ${WORD}`],
    ['after a clip has ended', `q 0 0 50 50 re W n Q ${WORD}`],
    ['after a layer that is off', `/OC /off BDC EMC /OC /either BDC ${WORD} EMC`],
  ])('%s', async (_, content) => {
    expect(await seen(content)).toBe('A1234');
  });

  it('under a highlight', async () => {
    const quad = '/QuadPoints [90 712 150 712 90 692 150 692]';
    expect(await seen(WORD, `/Annots [<< /Subtype /Highlight /Rect [90 692 150 712] /C [1 1 0] ${quad} >>]`)).toBe(
      'A1234',
    );
  });
});

it('reads a figure with the digits that were put over some of its own', async () => {
  const page = await pageOf(text('Total 1,190.00 GBP', 100, 700) + whiteOut(148, 700, 1) + text('7', 148, 700));
  expect(texts(page.words)).toBe('Total 1,790.00 GBP');
  expect(page.hidden).toMatchObject([{ part: '1', words: [{}, { text: '1,190.00' }, {}] }]);
});

it('reads what a clip leaves of a word', async () => {
  expect(await seen(`90 690 29 25 re W n ${WORD}`)).toBe('A12');
});

it('keeps only the ruled lines that show', async () => {
  const line = (y: number) => `100 ${y} m 300 ${y} l S `;
  const { rules } = await pageOf(
    `${line(700)} ${line(600)} /OC /off BDC ${line(500)} EMC q 0 0 50 50 re W n ${line(400)} Q
     1 g 90 590 220 20 re f 100 680 200 20 re f`,
  );
  expect(rules.map(({ top }) => top)).toEqual([142]);
});

describe('a form field', () => {
  const withField = (entries: string) =>
    pageOf('', '/Annots [@field]', {
      objects: {
        ...PARTS.objects,
        field: `<< /Subtype /Widget /FT /Tx /T (total) /V (A1234) /Rect [90 692 150 712] ${entries} >>`,
      },
      catalog: `${PARTS.catalog} /AcroForm << /Fields [@field] /DA (/F1 10 Tf 0 g) /DR @resources >>`,
    });

  it.each([
    ['that is printed', '/F 4 /AP << /N @value >>'],
    ['that is not printed', '/F 0 /AP << /N @value >>'],
    ['that is read-only', '/Ff 1 /AP << /N @value >>'],
    ['with no picture of its value', '/F 4'],
    ['with no picture, in a font that the file lacks', '/DA (/Helv 10 Tf 0 g)'],
  ])('is read %s', async (_, entries) => {
    const page = await withField(entries);
    expect([texts(page.words), page.hidden, page.damage]).toEqual(['A1234', undefined, undefined]);
  });

  it.each([
    ['that is hidden', '/F 6 /AP << /N @value >>'],
    ['that is only printed', '/F 36 /AP << /N @value >>'],
    ['that is hidden and has no picture', '/F 2'],
    ['whose layer is off', '/OC @off /AP << /N @value >>'],
  ])('is not read %s', async (_, entries) => {
    const page = await withField(entries);
    expect([page.words, page.hidden?.map(({ words }) => texts(words))]).toEqual([[], ['A1234']]);
  });
});
