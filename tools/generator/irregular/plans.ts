import type { Scene } from '../layout/scene';

/** More heads of a page, written as in `ARRANGEMENTS`. */
const PLANS = [
  ['seller | title', 'buyer | info', 'delivery'],
  ['seller | title info', 'buyer | delivery | remarks'],
  ['title', 'seller', 'buyer', 'info', 'delivery'],
  ['logo title', 'info', 'seller | buyer', 'delivery'],
  ['title | logo', 'buyer | seller', 'info', 'delivery'],
  ['seller | logo title | heading', 'buyer | delivery | info'],
  ['seller | logo | title', 'buyer delivery | info'],
  ['title | seller', 'buyer delivery | info'],
  ['logo | seller', 'buyer delivery | title info'],
  ['window | logo seller info', 'title', 'prose', 'delivery'],
  ['| logo', 'window | seller', 'title', 'info', 'delivery'],
  ['logo | seller', 'window | info', 'title', 'prose', 'delivery'],
  ['| logo', 'window |', '| info', 'title', 'delivery'],
  ['title', 'info', 'buyer', 'seller', 'delivery'],
  ['title', 'info', 'seller', 'buyer', 'delivery', 'remarks'],
  ['logo | title info', 'seller | buyer', 'remarks | delivery'],
  ['title |', 'buyer | logo seller', 'info', 'delivery'],
  ['letterhead', 'title', 'buyer | info', 'delivery'],
  ['title', 'letterhead', 'buyer | info', 'delivery'],
  ['letterhead', 'title', 'info', 'buyer | delivery'],
  ['title', 'seller buyer delivery | info remarks'],
  ['logo seller | info', 'buyer | prose', 'title', 'delivery'],
  ['logo | title', 'seller | info', 'buyer | delivery'],
  ['logo seller |', '| buyer', 'title', 'info', 'delivery'],
  ['logo | title', 'seller | buyer', 'bank info | delivery'],
];
const ASIDES = { remarks: 0.2, prose: 0.3, heading: 0.3 };

/** The usual head or another, with asides put in at any place. */
export function irregularPlans(scene: Scene, usual: string[]): string[] {
  const random = scene.habit('plans');
  // A head with the bank's details in it is kept, since nothing else on the page prints them then.
  const plans = [...(scene.layout.arrangement === 'form' || random.chance(0.4) ? usual : random.pick(PLANS))];
  for (const [piece, rate] of Object.entries(ASIDES)) {
    if (!random.chance(rate)) continue;
    const at = random.int(0, plans.length - 1);
    const columns = plans[at]?.split('|') ?? [];
    const column = random.int(0, columns.length - 1);
    const isFirst = piece === 'heading' && random.chance(0.5);
    columns[column] = isFirst ? `${piece} ${columns[column]}` : `${columns[column]} ${piece}`;
    if (random.chance(0.5)) plans[at] = columns.join('|');
    else plans.push(piece);
  }
  return plans;
}
