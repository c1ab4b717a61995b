import type { Size } from '../../../src/model/box';
import type { Page, Values } from '../document';
import { remarks } from '../irregular/pairs';
import { NOTHING, rule, spread, stack, typed, type Block, type Sheet } from './blocks';
import { numberPair } from './info';
import { bankPairs, isInSellerBlock, joined, nameAndAddress, sellerDetails } from './parties';
import type { Scene } from './scene';
import { drawLine, text, type Paragraph } from './text';

export const PAPERS: Record<Scene['layout']['paper'], Size> = {
  a4: { width: 595.28, height: 841.89 },
  letter: { width: 612, height: 792 },
};
/** Page numbers stand in a band of this height, in points, outside the top or bottom margin. */
const NUMBER_BAND = 14;

export const blankPage = (size: Size): Page => ({ ...size, marks: [], words: [], tables: [], blocks: [] });

function footer(scene: Scene, width: number): Block {
  const { layout, invoice } = scene;
  const style = {
    ...scene.style,
    size: Math.max(6.5, scene.style.size * 0.82),
    leading: 1.25,
    colour: scene.habit('footer ink').pick(['#111111', '#555555']),
  };
  const isHome = layout.seller === 'footer' || layout.seller === 'logo';
  const groups: Paragraph[][] = [
    isHome || (layout.footer !== 'none' && layout.seller === 'block' && scene.habit('address in footer').chance(0.6))
      ? nameAndAddress(scene)
      : [],
    ...(['contact', 'legal'] as const).map((group) =>
      isInSellerBlock(scene, group) ? [] : sellerDetails(scene, group),
    ),
    layout.bank === 'footer' && invoice.kind !== 'order' ? bankPairs(scene).map((pair) => scene.inline(pair)) : [],
    scene.quirk('footer remarks', 0.25)
      ? remarks(scene, 'footer', scene.habit('footer count').int(1, 4)).map((pair) => scene.inline(pair))
      : [],
  ].filter((group) => group.length);
  if (scene.quirk('footer order', 0.3))
    groups.splice(1, Infinity, ...scene.habit('footer groups').shuffle(groups.slice(1)));
  if (!groups.length) return NOTHING;
  const mark = scene.habit('footer mark').pick(['-', '·', '|', '•', ',', '–']);
  const each = width / groups.length - style.size;
  const body =
    layout.footer === 'columns' && groups.length > 1
      ? spread(
          groups.map((group) => text(group, style, each)),
          width,
        )
      : text(
          groups.map((group) => joined(group, mark)),
          style,
          width,
          'centre',
        );
  return stack(
    [scene.habit('footer rule').chance(0.7) ? rule(width, scene.pen) : NOTHING, typed('seller', body)],
    4,
    'centre',
    width,
  );
}

/** Sets blocks down a page and on to the next, and gives each page its footer and number. */
export class Flow {
  readonly pages: Page[] = [];
  readonly width: number;
  /** The usual space between blocks. */
  readonly space: number;
  private readonly paper: Size;
  private readonly footer: Block;
  private sheet: Sheet;
  private y: number;

  constructor(
    private readonly scene: Scene,
    values: Values,
  ) {
    const { paper, margin, spacing, fontSize } = scene.layout;
    this.paper = PAPERS[paper];
    this.width = this.paper.width - 2 * margin;
    this.space = spacing * fontSize;
    this.footer = footer(scene, this.width);
    this.sheet = { page: blankPage(this.paper), values };
    this.pages.push(this.sheet.page);
    this.y = margin;
  }

  private get footerTop(): number {
    return this.paper.height - Math.min(this.scene.layout.margin, 36) - this.footer.height;
  }

  /** The height that is left on this page. */
  get room(): number {
    return this.footerTop - this.scene.style.size - this.y;
  }

  /** Sets a block after `space`, or at the top of a new page if it does not fit. */
  add(block: Block, space = this.space): void {
    if (!block.height) return;
    if (this.y === this.scene.layout.margin) space = 0;
    if (block.height + space > this.room + 0.01) space = this.turnPage();
    block.draw(this.sheet, this.scene.layout.margin, this.y + space);
    this.y += space + block.height;
  }

  /** Starts a page, and gives the space that its first block needs. */
  turnPage(): number {
    const { scene } = this;
    this.sheet = { ...this.sheet, page: blankPage(this.paper) };
    this.pages.push(this.sheet.page);
    this.y = scene.layout.margin;
    if (scene.habit('running head').chance(0.25)) return 0;
    this.add(text([scene.inline(numberPair(scene))], scene.style, this.width));
    return this.space;
  }

  finish(): Page[] {
    const { scene, pages } = this;
    const { margin, pageNumbers, seller } = scene.layout;
    const small = { ...scene.style, size: Math.min(8, scene.style.size * 0.85) };
    pages.forEach((page, index) => {
      const sheet = { ...this.sheet, page };
      if (this.footer.height) this.footer.draw(sheet, margin, this.footerTop);
      if (seller === 'margin')
        drawLine(sheet, joined(nameAndAddress(scene), '·'), small, {
          x: margin - 12,
          y: page.height - 120,
          angle: -90,
        });
      if (pageNumbers === 'none') return;
      const count = pages.length + (scene.story.isCut ? 1 : 0);
      const words = scene.wording(scene.locale.captions.page, { page: String(index + 1), pages: String(count) });
      const number = stack(
        [typed('page-number', text([[{ text: words }]], small, this.width))],
        0,
        scene.habit('page number').pick(['right', 'right', 'centre']),
        this.width,
      );
      number.draw(
        sheet,
        margin,
        pageNumbers === 'top' ? margin - NUMBER_BAND : this.footerTop + this.footer.height + 2,
      );
    });
    return pages;
  }
}
