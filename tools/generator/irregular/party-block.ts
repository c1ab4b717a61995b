import { say, type Voice } from '../content/slots';
import { sum } from '../content/totals';
import { gap, NOTHING, panel, sideBySide, stack, typed, type Align, type Block } from '../layout/blocks';
import { naturalWidths, scaleWidths, table, cell } from '../layout/grid';
import { addressRuns, detailsOf, joined, nameAndAddress, type Role } from '../layout/parties';
import { field, type Scene } from '../layout/scene';
import { text, type Paragraph, type TextStyle } from '../layout/text';
import { remark } from './pairs';

/** What a party's block may say besides its name and address: with captions, without, and of things that are no field. */
export function looseDetails(scene: Scene, role: Role, voice: Voice, isWhole = false): Paragraph[] {
  const { random } = voice;
  const { invoice } = scene;
  const details = detailsOf(scene, role, isWhole);
  const lacks = (label: string): boolean => !details.flat().some((run) => run.label === label);
  for (const key of ['phone', 'email'] as const)
    if (role === 'buyer' && lacks(`buyer.${key}`) && random.chance(0.2))
      details.push(scene.inline(scene.pair(key, field(`buyer.${key}`, invoice.buyer[key]))));
  if (role === 'buyer' && random.chance(0.1))
    details.push(scene.inline(scene.pair('customerNumber', field('customerNumber', invoice.customerNumber))));
  for (let left = random.pick([0, 0, 0, 0, 1, 2]); left > 0; left--) details.push(scene.inline(remark(scene, voice)));
  if (random.chance(0.14))
    details.unshift([{ text: say(voice, '{Words} {words} {words}|({Words} {words})|{Words} {words} !###') }]);
  if (random.chance(0.08))
    details.push(scene.withColon([scene.caption(random.pick(['fax', 'website', 'email', 'vatId']))]));
  const isBare = scene.quirk('bare details', 0.3);
  const shown = details.map((runs) =>
    isBare && /phone|email|website/.test(runs.at(-1)?.label ?? '') ? runs.slice(-1) : runs,
  );
  return random.chance(0.4) ? random.shuffle(shown) : shown;
}

/** Lines with their captions in one column and their values in the next. */
function inColumns(scene: Scene, lines: Paragraph[], width: number): Block {
  const rows = lines.map((runs) => ({
    cells: runs.length > 1 ? [cell(runs.slice(0, 1)), cell(runs.slice(1))] : [cell([]), cell(runs)],
  }));
  const padX = scene.style.size / 8;
  const [captions = 0, values = 0] = naturalWidths(rows, scene.style, padX);
  const natural = [captions + scene.style.size * scene.habit('detail gap').magnitude(0.6, 14), values];
  const grid = scene.grid('information', 'bare', scaleWidths(natural, Math.min(width, sum(natural))));
  return rows.length > 0 ? table({ ...grid, padX, padY: 0 }, rows) : NOTHING;
}

/** A person, a department or a slogan, which stands by the name and is no part of it. */
function besideName(scene: Scene, role: Role, voice: Voice): Paragraph {
  const { random, locale } = voice;
  const { contact, name } = scene.invoice[role];
  const kind = random.weighted({
    none: 12,
    person: role === 'seller' ? 1 : 3,
    department: 1,
    slogan: role === 'seller' ? 3.5 : 0.5,
  });
  if (kind === 'none' || contact.toUpperCase() === name.toUpperCase()) return [];
  if (kind === 'department') return [{ text: say(voice, locale.asides.departments) }];
  if (kind === 'slogan')
    return [{ text: say(voice, '{Words} {words}|{trade} & {trade}|{trade} - {words}|({Words} {words})') }];
  const person = role === 'delivery' ? { text: contact } : field(`${role}.contact`, contact);
  return [{ text: random.chance(0.5) ? random.phrase(locale.asides.addressing) : '' }, person];
}

function body(scene: Scene, role: Role, lead: Paragraph, width: number, align: Align): Block {
  const voice = scene.voice(`loose ${role}`);
  const { random } = voice;
  const style = {
    ...scene.style,
    leading: scene.style.leading * (scene.quirk('airy parties', 0.12) ? random.between(1.2, 1.9) : 1),
  };
  const party = scene.invoice[role];
  const name = [...lead, field(`${role}.name`, party.name)];
  const address = random.chance(role === 'seller' ? 0.06 : 0.12) ? [] : addressRuns(role, party).map((run) => [run]);
  const [beside, details] = [besideName(scene, role, voice), looseDetails(scene, role, voice)];
  const captioned = (key: 'name' | 'address', runs: Paragraph): Paragraph => [
    ...scene.withColon([
      {
        ...scene.caption(key, `${role}.${key}`),
        ...(key === 'name' && random.chance(0.3) && { text: `${scene.caption(role).text} ${scene.caption(key).text}` }),
      },
    ]),
    ...runs,
  ];
  const inOne = joined(address, ',');
  if (lead.length === 0 && scene.quirk('parties as a form', 0.12)) {
    const [first, ...later] = random.chance(0.5) && inOne.length > 0 ? [inOne] : address;
    const part = (runs: Paragraph): Paragraph =>
      scene.quirk('captioned places', 0.4)
        ? [...scene.withColon([{ text: random.phrase(scene.locale.asides.places) }]), ...runs]
        : runs;
    const lines = [
      ...details.splice(0, random.pick([0, 0, 1])),
      captioned('name', name),
      ...(first ? [captioned('address', first)] : []),
      ...later.map(part),
      ...details,
    ];
    return scene.quirk('form in columns', 0.65) ? inColumns(scene, lines, width) : text(lines, style, width, align);
  }
  const isLarge = role === 'seller' && lead.length === 0 && random.chance(0.4);
  const nameStyle: TextStyle = {
    ...style,
    size: style.size * (isLarge ? random.between(1.3, 2.4) : random.pick([1, 1, 1, 1.15])),
    weight: scene.habit('bold names').chance(0.55) ? 'bold' : 'regular',
  };
  const set = (lines: Paragraph[], look = style): Block => text(lines, look, width, align);
  const space = (rate: number): Block => (random.chance(rate) ? gap(style.size * random.between(0.3, 1.6)) : NOTHING);
  const head = [set([name], nameStyle), set([beside])];
  if (role !== 'seller' && lead.length === 0 && random.chance(0.25)) head.reverse();
  const place = inOne.length && scene.quirk('captioned address', 0.1) ? [captioned('address', inOne)] : address;
  const listed = scene.quirk('details in columns', 0.15)
    ? inColumns(scene, details, width)
    : set(scene.quirk('details in a row', 0.15) ? [joined(details, random.pick(['|', '-', ',', '/']))] : details);
  const rest = random.chance(0.12) ? [listed, set(place)] : [set(place), space(0.35), listed];
  if (!isLarge && random.chance(0.04)) return stack([set([joined([name, ...address], ',')]), listed], 0, align);
  return stack([...head, space(isLarge ? 0.5 : 0.12), ...rest], 0, align);
}

/** A party's block as templates and small programs set it: its heading anywhere, and its lines in any order. */
export function loosePartyBlock(scene: Scene, role: Role, width: number, align: Align): Block {
  const { layout, style, pen } = scene;
  const isShown = {
    seller: layout.seller === 'block',
    buyer: !scene.quirk('no buyer', 0.03),
    delivery: scene.has('delivery-address'),
  }[role];
  if (!isShown) return NOTHING;
  const hasHeading = { seller: layout.sellerHeading, buyer: layout.buyerHeading, delivery: true }[role];
  const weight = scene.habit('bold headings').chance(0.7) ? 'bold' : undefined;
  const heading = hasHeading ? scene.withColon([{ ...scene.caption(role, `${role}.name`), weight }]) : [];
  const place = hasHeading ? scene.habit('heading place').weighted({ above: 7, inline: 1.5, left: 1.2 }) : 'above';
  const padding = layout.partyFrame === 'box' && (hasHeading || role !== 'seller') ? style.size / 2 : 0;
  const inner = width - 2 * padding;
  const title = text([heading], style, place === 'left' ? inner / 3 : inner, align);
  const block = {
    above: () =>
      stack(
        [title, body(scene, role, [], inner, align)],
        style.size * scene.habit('heading gap').pick([0, 0, 0.4, 1, 1.6]),
        align,
      ),
    inline: () => body(scene, role, heading, inner, align),
    left: () =>
      sideBySide([title, body(scene, role, [], inner - title.width - 1.5 * style.size, 'left')], 1.5 * style.size),
  }[place]();
  return typed(role, padding ? panel(block, padding, { pen, width }) : block);
}

/** The window of an envelope: the seller in one line, close over the buyer with no heading. */
export function windowBlock(scene: Scene, width: number): Block {
  const random = scene.habit('window');
  const { style } = scene;
  const line = joined(nameAndAddress(scene), random.pick(['·', '-', '•', '|', ',', '*']));
  const sender = text([line], { ...style, size: style.size * random.between(0.6, 0.95) }, width);
  return stack(
    [sender, typed('buyer', body(scene, 'buyer', [], width, 'left'))],
    style.size * random.pick([0, 0.2, 0.6, 1.5]),
  );
}
