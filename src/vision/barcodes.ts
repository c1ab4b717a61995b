import { boxAround, height, overlapY, type Box } from '../model/box';
import { wipe, type Grey } from './grey';

/** A barcode has at least this many thin bars, which are at most this many letter heights apart. */
const [FEWEST_BARS, WIDEST_GAP] = [8, 1.5];

/** Wipes out of `ink` the barcodes whose thin bars passed for rules, and gives the other rules. */
export function liftBarcodes(ink: Grey, rules: Box[], letter: number): Box[] {
  const codes: Box[][] = [];
  for (const bar of rules.filter((rule) => height(rule) > letter).sort((a, b) => a.left - b.left)) {
    const follows = (last: Box = bar): boolean =>
      bar.left - last.right < WIDEST_GAP * letter && overlapY(last, bar) > 0.7 * Math.max(height(last), height(bar));
    const code = codes.findLast((bars) => follows(bars.at(-1)));
    if (code) code.push(bar);
    else codes.push([bar]);
  }
  const found = codes.filter((bars) => bars.length >= FEWEST_BARS);
  for (const bars of found) {
    const box = boxAround(bars.map((bar) => ({ box: bar })));
    wipe(ink, { ...box, left: box.left - letter / 2, right: box.right + letter / 2 });
  }
  const bars = new Set(found.flat());
  return rules.filter((rule) => !bars.has(rule));
}
