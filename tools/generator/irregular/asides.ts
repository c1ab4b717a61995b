import { anyWord, capitalised, say, type Voice } from '../content/slots';
import { NOTHING, spread, stack, type Align, type Block } from '../layout/blocks';
import { numberPair, pairsBlock } from '../layout/info';
import { addressRuns, joined, nameAndAddress } from '../layout/parties';
import { field, type Scene } from '../layout/scene';
import { plain, text, type Run } from '../layout/text';
import { remarks } from './pairs';

/** A sentence of the language's small talk and small print, with unknown words, dates and amounts mixed in. */
export function sentence(voice: Voice): string {
  const { random, locale } = voice;
  const { notes, legal, letter, decoys, till } = locale;
  const strangeness = random.pick([0, 0.3, 0.6]);
  const words = say(voice, random.pick([notes, legal, letter, decoys, till.thanks])).split(' ');
  return capitalised(words.map((word) => (random.chance(strangeness) ? anyWord(voice) : word)).join(' '));
}

export function proseBlock(scene: Scene, width: number, align: Align, name = 'prose'): Block {
  const voice = scene.voice(name);
  const { random, locale } = voice;
  const sentences = Array.from({ length: random.int(1, 3) }, () => sentence(voice));
  const opening = random.chance(0.5) ? say(voice, random.pick([locale.greetings, locale.asides.headings])) : '';
  return text(plain(opening, ...(random.chance(0.5) ? sentences : [sentences.join(' ')])), scene.style, width, align);
}

export function headingBlock(scene: Scene, width: number, align: Align): Block {
  const voice = scene.voice('heading');
  const words = scene.cased(say(voice, scene.locale.asides.headings));
  return text(
    plain(words),
    { ...scene.style, weight: 'bold', size: scene.style.size * voice.random.between(0.9, 1.6) },
    width,
    align,
  );
}

export const remarksBlock = (scene: Scene, width: number, align: Align): Block =>
  pairsBlock(scene, remarks(scene, 'remarks', scene.habit('remark count').int(1, 6)), width, align);

/** The stub that is sent back with the payment, which names both parties again. */
function stub(scene: Scene, width: number): Block {
  const { invoice, style } = scene;
  const { buyer, totals } = invoice;
  const due = scene.amount(totals.amountDue === totals.total ? 'total' : 'amountDue', totals.amountDue, true);
  const pairs = [
    numberPair(scene),
    scene.pair('customerNumber', field('customerNumber', invoice.customerNumber)),
    scene.pair('amountDue', due),
  ];
  const buyerLines = [field('buyer.name', buyer.name), ...addressRuns('buyer', buyer)].map((run) => [run]);
  const blocks = [
    text(buyerLines, style, 0.3 * width),
    text(nameAndAddress(scene), style, 0.3 * width),
    pairsBlock(scene, pairs, 0.35 * width, 'left'),
  ];
  return spread(scene.habit('stub order').shuffle(blocks), width);
}

/** The seller's name and address, or its e-mail address, among running text. */
function mention(scene: Scene, width: number): Block {
  const voice = scene.voice('mention');
  const { random } = voice;
  const { seller } = scene.invoice;
  const runs = random.chance(0.6)
    ? [field('seller.email', seller.email)]
    : joined(nameAndAddress(scene), random.pick([',', '']));
  const prose = (rate: number): Run => ({ text: random.chance(rate) ? sentence(voice).replace(/\.$/, '') : '' });
  return text([[prose(0.8), ...runs, prose(0.4)]], scene.style, width);
}

/** What may follow the totals: more prose and remarks, the seller's name as a signature, and a payment stub. */
export function closingBlocks(scene: Scene, width: number): Block[] {
  const signing = [{ text: scene.say(scene.locale.asides.signing) }, field('seller.name', scene.invoice.seller.name)];
  const side = scene.habit('signing side').pick(['left', 'right', 'centre'] as const);
  return [
    scene.quirk('closing prose', 0.3)
      ? proseBlock(scene, width * scene.habit('prose width').pick([0.5, 1]), 'left', 'closing')
      : NOTHING,
    scene.quirk('closing remarks', 0.12)
      ? pairsBlock(scene, remarks(scene, 'last remarks', 3), width / 2, 'left')
      : NOTHING,
    scene.quirk('signed', 0.15) ? stack([text([signing], scene.style, width)], 0, side, width) : NOTHING,
    scene.quirk('mention', 0.15) ? mention(scene, width) : NOTHING,
    scene.layout.seller !== 'block' && scene.quirk('seller last', 0.3)
      ? text(nameAndAddress(scene), scene.style, width)
      : NOTHING,
    scene.quirk('stub', 0.06) ? stub(scene, width) : NOTHING,
  ];
}
