import { generateDocument, toPdf, toPicture, type DocumentOptions, type GeneratedDocument } from '../generator';
import { LAYOUT, party } from '../generator/samples';

/** As a file picker takes it. */
export interface MadeFile {
  name: string;
  mimeType: string;
  buffer: Buffer;
}

const BUYER = party(
  'Imaginary Teapots Ltd',
  'Imaginary Teapots',
  ['7 Fiction Lane', 'Nowhere-on-Sea', 'ZZ9 8XY'],
  'teapots',
  '01632 960456',
  {},
);

function from(brand: string, issueDate: string, options: Partial<DocumentOptions> = {}): GeneratedDocument {
  const domain = brand.toLowerCase().replaceAll(' ', '-');
  return generateDocument({
    seed: `${brand} ${issueDate}`,
    supplierSeed: brand,
    layoutSeed: 849,
    country: 'GB',
    traps: [],
    rows: 4,
    issueDate,
    layout: LAYOUT,
    format: { group: ',', money: '£n', date: 'D MMMM YYYY', quantityDecimals: 0 },
    supplier: {
      seller: party(`${brand} Ltd`, brand, ['3 Example Road', 'Sampleton', 'ZZ1 4CD'], domain, '01632 960789', {}),
      buyer: BUYER,
      numberShape: `${brand[0]}-{year}-!##`,
      sells: 'goods',
    },
    ...options,
  });
}

const file = (name: string, bytes: Uint8Array): MadeFile => ({
  name,
  mimeType: name.endsWith('.pdf') ? 'application/pdf' : 'image/jpeg',
  buffer: Buffer.from(bytes),
});

/** A small firm's post, with one file for each thing that the guide shows. */
export async function madeUpFiles(): Promise<MadeFile[]> {
  const twice = await toPdf(from('Griffin Timber', '2026-01-12'));
  const worn = await toPicture(from('Kraken Packaging', '2026-03-04'), 0, { wear: 'scan', seed: 1, dpi: 75 });
  const pile = [
    from('Griffin Timber', '2026-02-09'),
    from('Phoenix Kilns', '2026-02-17'),
    from('Kraken Packaging', '2026-02-24', { kind: 'quote' }),
  ];
  return [
    file('timber.pdf', twice),
    file('packaging.jpg', worn.bytes),
    file('february.pdf', await toPdf(pile)),
    file('kilns.pdf', await toPdf(from('Phoenix Kilns', '2026-04-08', { traps: ['rival-numbers'] }))),
    file('timber-again.pdf', twice),
  ];
}
