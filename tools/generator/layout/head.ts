import { headingBlock, proseBlock, remarksBlock } from '../irregular/asides';
import { loosePartyBlock, windowBlock } from '../irregular/party-block';
import { irregularPlans } from '../irregular/plans';
import { NOTHING, sideBySide, stack, type Align, type Block } from './blocks';
import { ARRANGEMENTS } from './choices';
import { infoBlock, isStrip, titleBlock } from './info';
import { logo } from './logo';
import { bankBlock, letterhead, partyBlock, senderLine } from './parties';
import type { Scene } from './scene';

/** The space between a band's columns, in font sizes. */
const GUTTER = 2;

type Piece = (scene: Scene, width: number, align: Align) => Block;

export const hasBankInHead = ({ layout, invoice }: Scene): boolean =>
  layout.arrangement === 'form' && layout.bank === 'block' && invoice.kind === 'invoice';

const party: typeof partyBlock = (scene, ...rest) =>
  (scene.quirk('loose parties', 0.85) ? loosePartyBlock : partyBlock)(scene, ...rest);

const PIECES: Record<string, Piece> = {
  remarks: remarksBlock,
  prose: proseBlock,
  heading: headingBlock,
  window: (scene, width) => windowBlock(scene, width),
  logo,
  letterhead,
  sender: senderLine,
  title: titleBlock,
  info: (scene, width, align) => (isStrip(scene) ? NOTHING : infoBlock(scene, width, align)),
  seller: (scene, width, align) => party(scene, 'seller', width, align),
  buyer: (scene, width, align) => party(scene, 'buyer', width, align),
  delivery: (scene, width, align) => party(scene, 'delivery', width, align),
  bank: (scene, width) => (hasBankInHead(scene) ? bankBlock(scene, width) : NOTHING),
};

function band(scene: Scene, plan: string, width: number): Block {
  const { layout, style } = scene;
  const columns = plan.split('|').map((column) => column.split(' ').filter(Boolean));
  if (layout.mirrored) columns.reverse();
  const each = (width - (columns.length - 1) * GUTTER * style.size) / columns.length;
  const blocks = columns.map((names, index) => {
    const isRight = index > 0 && index === columns.length - 1;
    const isCentred = plan === 'title' && scene.habit('centred title').chance(0.35);
    const align = isCentred
      ? 'centre'
      : isRight && (layout.flushRight || names.every((name) => name === 'logo' || name === 'title'))
        ? 'right'
        : 'left';
    const pieces = names.map((name) => PIECES[name]?.(scene, plan === 'delivery' ? width / 2 : each, align) ?? NOTHING);
    const column = stack(pieces, style.size * Math.min(layout.spacing, 1.3), align);
    const keepsToEdge = isRight && (align === 'right' || !(names.includes('buyer') || names.includes('window')));
    return stack([column], 0, keepsToEdge ? 'right' : align, each);
  });
  return sideBySide(blocks, GUTTER * style.size);
}

/** The bands above the first page's table: parties, title and general information. */
export function head(scene: Scene, width: number): Block[] {
  const usual = ARRANGEMENTS[scene.layout.arrangement];
  const bands = (scene.irregular ? irregularPlans(scene, usual) : usual).map((plan) => band(scene, plan, width));
  return isStrip(scene) ? [...bands, infoBlock(scene, width, 'left')] : bands;
}
