import { makeBank, makeParty, type Party } from '../content/parties';
import type { CaptionKey } from '../languages/language';
import { gap, NOTHING, panel, rule, stack, tint, typed, type Align, type Block } from './blocks';
import { cell, naturalWidths, table } from './grid';
import { logo } from './logo';
import { field, type Pair, type Scene } from './scene';
import { text, type Paragraph, type Run } from './text';
import { sum } from '../content/totals';

export type Role = 'seller' | 'buyer' | 'delivery';
type Detail = 'vatId' | 'companyId' | 'activityCode' | 'registry' | 'contact' | 'email' | 'phone' | 'fax' | 'website';

/** A long name is wrapped at this many font sizes. */
const WRAPPED_NAME_WIDTH = 15;

export function addressRuns(role: Role, { address }: Party): Run[] {
  const value = address.map((line) => line.replace(/,$/, '')).join(', ');
  return address.map((line) => ({ text: line, label: `${role}.address`, value }));
}

/** Paragraphs on one line, with a mark between them. */
export function joined(paragraphs: Paragraph[], mark: string): Paragraph {
  return paragraphs.flatMap((runs, index) => {
    const last = runs.at(-1);
    if (!last || index === paragraphs.length - 1) return runs;
    return mark === ','
      ? [...runs.slice(0, -1), { ...last, text: last.text.replace(/,?$/, ',') }]
      : [...runs, { text: mark }];
  });
}

export function nameAndAddress({ invoice: { seller }, layout }: Scene): Paragraph[] {
  const name = layout.seller === 'logo' ? [] : [[field('seller.name', seller.name)]];
  return [...name, ...addressRuns('seller', seller).map((run) => [run])];
}

/** Those of the seller's details that it has and is in the habit of printing. */
export function sellerDetails(scene: Scene, group: 'contact' | 'legal'): Paragraph[] {
  const rates: Partial<Record<Detail, number>> =
    group === 'contact'
      ? { phone: 0.8, fax: 0.25, email: 0.7, website: 0.5 }
      : { vatId: 0.92, companyId: 0.7, activityCode: 0.6, registry: 0.6 };
  const details = (Object.entries(rates) as [Detail, number][]).flatMap(([key, rate]) => {
    const value = scene.invoice.seller[key];
    const random = scene.habit(`seller ${key}`);
    if (!value || !random.chance(rate)) return [];
    const run = field(`seller.${key}`, value);
    const speaksForItself =
      key === 'registry' ? scene.locale.code !== 'tr' : (key === 'email' || key === 'website') && random.chance(0.5);
    return [speaksForItself ? [run] : scene.inline(scene.pair(key, run))];
  });
  return group === 'legal' ? [...details, ...(scene.story.legal ?? [])] : details;
}

/** Whether a group of the seller's details stands under its address; otherwise the footer has it. */
export function isInSellerBlock(scene: Scene, group: 'contact' | 'legal'): boolean {
  const { seller, footer } = scene.layout;
  return (
    seller === 'block' &&
    (footer === 'none' || scene.habit(`${group} in block`).chance(group === 'contact' ? 0.6 : 0.4))
  );
}

function buyerDetails(scene: Scene): Paragraph[] {
  const { buyer } = scene.invoice;
  const showsVat = scene.has('buyer-vat-only') || scene.has('placeholder-id');
  const isCzech = scene.locale.code === 'cs';
  const rates = {
    companyId: isCzech ? 0.95 : 0.1,
    vatId: showsVat ? 1 : isCzech ? 0.9 : 0.5,
    contact: buyer.contact === buyer.name ? 0 : 0.15,
    phone: 0.12,
    email: 0.15,
  };
  return (Object.keys(rates) as (keyof typeof rates)[]).flatMap((key) => {
    const value = buyer[key];
    const random = scene.habit(`buyer ${key}`);
    if (!value || !random.chance(rates[key])) return [];
    const caption: CaptionKey = key === 'vatId' && random.chance(0.2) ? 'buyerVatId' : key;
    return [scene.inline(scene.pair(caption, field(`buyer.${key}`, value)))];
  });
}

/** What stands under a party's address. `isWhole` leaves none of the seller's details to a footer. */
export function detailsOf(scene: Scene, role: Role, isWhole = false): Paragraph[] {
  if (role !== 'seller') return role === 'buyer' ? buyerDetails(scene) : [];
  const groups = (['contact', 'legal'] as const).filter((group) => isWhole || isInSellerBlock(scene, group));
  return groups.flatMap((group) => sellerDetails(scene, group));
}

export function partyBlock(scene: Scene, role: Role, width: number, align: Align): Block {
  const { layout, style, pen } = scene;
  if ((role === 'seller' && layout.seller !== 'block') || (role === 'delivery' && !scene.has('delivery-address')))
    return NOTHING;
  const party = scene.invoice[role];
  const hasHeading = { seller: layout.sellerHeading, buyer: layout.buyerHeading, delivery: true }[role];
  const frame = role === 'seller' && !hasHeading ? 'none' : layout.partyFrame;
  const padding = frame === 'box' || frame === 'tint' ? style.size * 0.7 : 0;
  const inner = width - 2 * padding;
  const side = frame === 'none' ? align : 'left';
  const details = detailsOf(scene, role);
  const heading = scene.withColon([{ ...scene.caption(role, `${role}.name`), weight: 'bold', colour: layout.accent }]);
  const nameStyle = {
    ...style,
    size: style.size * scene.habit(`${role} name`).pick([1, 1, 1.15, 1.3]),
    weight: scene.habit('bold names').chance(0.7) ? 'bold' : 'regular',
  } as const;
  const isCaptioned = scene.has('captioned-parties') && role !== 'delivery';
  const [name, address] = [field(`${role}.name`, party.name), addressRuns(role, party).map((run) => [run])];
  const body = stack(
    [
      hasHeading ? text([heading], style, inner, side) : NOTHING,
      hasHeading && frame === 'underline' ? stack([rule(inner, pen), gap(3)]) : NOTHING,
      text(
        [isCaptioned ? scene.inline(scene.pair('name', name)) : [name]],
        nameStyle,
        scene.has('wrapped-names') ? Math.min(inner, WRAPPED_NAME_WIDTH * style.size) : inner,
        side,
      ),
      text(
        isCaptioned
          ? [scene.inline({ caption: [scene.caption('address', `${role}.address`)], value: joined(address, ',') })]
          : address,
        style,
        inner,
        side,
      ),
      details.length ? gap(scene.habit('details gap').pick([0, 0.6]) * style.size) : NOTHING,
      text(details, style, inner, side),
    ],
    0,
    side,
  );
  if (!padding) return typed(role, body);
  return typed(
    role,
    panel(body, padding, frame === 'box' ? { pen, width } : { fill: tint(layout.accent, 0.08), width }),
  );
}

/** The seller's name and address across the top of the page. */
export function letterhead(scene: Scene, width: number): Block {
  const { style, layout, invoice } = scene;
  if (layout.seller !== 'block') return stack([logo(scene, width / 2)], 0, 'centre', width);
  const align = scene.habit('letterhead').pick(['centre', 'centre', 'left'] as const);
  const groups = (['contact', 'legal'] as const).filter((group) => isInSellerBlock(scene, group));
  const lines = [
    joined(
      addressRuns('seller', invoice.seller).map((run) => [run]),
      ',',
    ),
    ...groups.map((group) => joined(sellerDetails(scene, group), '·')),
  ];
  const name = text(
    [[field('seller.name', invoice.seller.name)]],
    { ...style, size: style.size * 1.9, weight: 'bold', colour: layout.accent },
    width,
    align,
  );
  const mark = layout.logo === 'mark' || scene.has('resold-brand') ? logo(scene, width / 2) : NOTHING;
  const body = typed('seller', stack([mark, name, text(lines, style, width, align)], 2, align, width));
  return stack([body, rule(width, { colour: layout.accent, thickness: 1.2 })], 6);
}

/** The small return address above the buyer's in a window envelope. */
export function senderLine(scene: Scene, width: number): Block {
  if (scene.layout.seller !== 'block' || scene.layout.buyerHeading) return NOTHING;
  const line = text(
    [joined(nameAndAddress(scene), scene.habit('sender').pick(['·', '-', '•', '|']))],
    { ...scene.style, size: scene.style.size * 0.72 },
    width,
  );
  return stack([line, rule(line.width, { ...scene.pen, thickness: 0.4 })]);
}

export function bankPairs(scene: Scene): Pair[] {
  const { bank, seller, paymentReference } = scene.invoice;
  const random = scene.habit('bank');
  const showsReference =
    random.chance(0.25) && !scene.layout.infoFields.includes('paymentReference') && scene.layout.bank === 'block';
  return [
    random.chance(0.7) && scene.pair('bank', { text: bank.name }),
    random.chance(0.25) && scene.layout.seller === 'block' && scene.pair('holder', field('seller.name', seller.name)),
    bank.accountNumber && scene.pair('accountNumber', field('accountNumber', bank.accountNumber)),
    bank.iban && scene.pair('iban', field('iban', bank.iban)),
    random.chance(0.75) && scene.pair('bic', field('bic', bank.bic)),
    showsReference && scene.pair('paymentReference', field('paymentReference', paymentReference)),
  ].filter((pair) => typeof pair === 'object');
}

export function bankBlock(scene: Scene, width: number): Block {
  const { style, layout } = scene;
  const pairs = bankPairs(scene);
  if (layout.bank === 'line')
    return typed(
      'bank',
      text(
        [
          joined(
            pairs.map((pair) => scene.inline(pair)),
            ',',
          ),
        ],
        style,
        width,
      ),
    );
  const heading = text([[{ ...scene.caption('payment'), weight: 'bold', colour: layout.accent }]], style, width);
  const rows = pairs.map(({ caption, value }) => ({ cells: [cell(scene.withColon(caption)), cell(value)] }));
  const [captions = 0, values = 0] = naturalWidths(rows, style, 0);
  const widths = [captions + style.size, values];
  const grid = { ...scene.grid('information', 'bare', widths), padX: 0, padY: 0 };
  const isAligned = sum(widths) <= width && scene.habit('bank columns').chance(0.5);
  return typed(
    'bank',
    stack(
      [
        heading,
        isAligned
          ? table(grid, rows)
          : text(
              pairs.map((pair) => scene.inline(pair)),
              style,
              width,
            ),
      ],
      2,
    ),
  );
}

/** Identifiers of others, which a reader may take for the seller's. */
export function strangers(scene: Scene): Paragraph[] {
  const paragraphs: Paragraph[] = [];
  const line = (key: CaptionKey, value = '') =>
    value ? scene.inline(scene.pair(key, { text: value, unbroken: key !== 'carrier' })) : [];
  if (scene.has('carrier-details')) {
    const carrier = makeParty(scene.voice('carrier'));
    paragraphs.push(
      joined([line('carrier', carrier.name), line('vatId', carrier.vatId), line('email', carrier.email)], ','),
    );
  }
  if (scene.has('buyer-iban')) {
    paragraphs.push([
      { text: scene.say(scene.locale.debit) },
      ...line('iban', makeBank(scene.voice('buyer bank')).iban),
    ]);
  }
  return paragraphs;
}
