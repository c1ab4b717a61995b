import { say } from '../content/slots';
import type { Page, Values } from '../document';
import { closingBlocks } from '../irregular/asides';
import { variants } from '../random';
import { amountOnTop, secondCurrency, taxSummary, totalsBlock } from './amounts';
import { addAnnexes } from './annexes';
import { gap, NOTHING, rule, spread, stack, type Block } from './blocks';
import { Flow } from './flow';
import { hasBankInHead, head } from './head';
import { addItems } from './items';
import { bankBlock, strangers } from './parties';
import { field, type Scene } from './scene';
import { plain, text, type Paragraph, type Run } from './text';

/** The bank details stand beside the totals where they have at least this many font sizes of width. */
const LEAST_BANK_WIDTH = 24;

/** The request to pay, with its values inside the sentence. */
function request(scene: Scene): Paragraph {
  const { invoice, locale } = scene;
  if (!scene.has('values-in-sentences') || invoice.totals.amountDue <= 0) return [];
  const values: Record<string, Run> = {
    amountDue: scene.amount('amountDue', invoice.totals.amountDue, true),
    dueDate: scene.date('dueDate', invoice.dueDate),
    invoiceNumber: field('invoiceNumber', invoice.number),
  };
  const parts = scene
    .habit('request')
    .phrase(locale.requests)
    .matchAll(/\{(\w+)\}([.,]?)|[^{]+/g);
  return [...parts].map(([words, slot = '', stop]) => {
    const value = values[slot];
    return value ? { ...value, text: value.text + stop } : { text: words.trim() };
  });
}

function notes(scene: Scene): Paragraph[] {
  const { invoice, layout, locale } = scene;
  const voice = scene.voice('notes');
  const some = (phrases: string, count: number) =>
    voice.random
      .shuffle(variants(phrases))
      .slice(0, count)
      .map((phrase) => say(voice, phrase, { company: invoice.seller.brand }));
  const isBill = invoice.kind === 'invoice';
  const showsTerms = voice.random.chance(0.3) && isBill && !layout.infoFields.includes('paymentTerms');
  const showsDue = voice.random.chance(0.4) && isBill && !layout.infoFields.includes('dueDate');
  return [
    request(scene),
    showsTerms ? scene.inline(scene.pair('paymentTerms', field('paymentTerms', invoice.terms))) : [],
    showsDue ? scene.inline(scene.pair('dueDate', scene.date('dueDate', invoice.dueDate))) : [],
    ...plain(
      ...some(locale.notes, isBill ? voice.random.int(0, 2) : 0),
      some(locale.legal, voice.random.int(0, 3)).join(' '),
    ),
    ...plain(...some(locale.decoys, scene.has('decoy-amounts') ? 3 : 0)),
  ];
}

function signature(scene: Scene, width: number): Block {
  if (!scene.habit('signature').chance(0.15)) return NOTHING;
  const line = stack(
    [gap(24), rule(140, { ...scene.pen, thickness: 0.4 }), text([[scene.caption('signature')]], scene.style, 140)],
    2,
    'centre',
  );
  return stack([line], 0, 'right', width);
}

function addSums(scene: Scene, flow: Flow, lastColumn: number): void {
  const { layout, style, invoice } = scene;
  const { width } = flow;
  const totals = totalsBlock(scene, width, lastColumn);
  const summary = taxSummary(scene);
  const free = width - totals.width - 2 * style.size;
  const hasBank =
    invoice.kind === 'invoice' && (layout.bank === 'block' || layout.bank === 'line') && !hasBankInHead(scene);
  const isTouching = scene.has('touching-tables');
  const summaryFits = summary.height > 0 && summary.width <= free;
  const bankFits =
    hasBank &&
    !summaryFits &&
    !isTouching &&
    layout.bank === 'block' &&
    free > LEAST_BANK_WIDTH * style.size &&
    scene.habit('bank beside').chance(0.5);
  const sums = stack(
    [
      summaryFits ? NOTHING : summary,
      spread([summaryFits ? summary : bankFits ? bankBlock(scene, free) : NOTHING, totals], width),
    ],
    style.size,
  );
  const after = [
    ...(scene.story.after ?? []).map((piece) => piece(width)),
    stack([text([secondCurrency(scene)], style, width)], 0, 'right', width),
    hasBank && !bankFits ? bankBlock(scene, width) : NOTHING,
    text(notes(scene), { ...style, size: style.size * scene.habit('note size').pick([0.85, 1]) }, width),
    signature(scene, width),
    ...(scene.irregular ? closingBlocks(scene, width) : []),
  ];
  const spare = flow.room - stack([sums, ...after], flow.space).height - 1;
  flow.add(sums, isTouching ? 0 : Math.max(style.size, layout.totalsAtFoot ? spare : 0));
  for (const block of after) flow.add(block);
}

/** An invoice, credit note, quote or order on sheets of paper. */
export function composeBill(scene: Scene, values: Values): Page[] {
  const flow = new Flow(scene, values);
  for (const band of head(scene, flow.width)) flow.add(band);
  flow.add(text(strangers(scene), scene.style, flow.width));
  flow.add(amountOnTop(scene, flow.width));
  const { intro = [], body, beforeSums = [] } = scene.story;
  for (const piece of [...intro, ...(body ?? [])]) flow.add(piece(flow.width));
  const widths = body ? [] : addItems(scene, flow);
  for (const piece of beforeSums) flow.add(piece(flow.width));
  addSums(scene, flow, widths.at(-1) ?? 0);
  addAnnexes(scene, flow);
  return flow.finish();
}
