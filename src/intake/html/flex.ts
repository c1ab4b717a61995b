import type { Block } from './boxes';
import { shareOut } from './columns';
import { marginsAcross, outerWidths, SLACK, withMargins } from './frame';
import type { Arrangement, Frame, Setter, Widths } from './frame';
import { gapOf, leanOf, membersOf, stacked } from './members';
import type { Style } from './style';
import { sum, within } from './values';

interface Member extends Widths {
  block: Block;
  margins: number;
  grow: number;
}

function memberOf(block: Block, room: number, setter: Setter): Member {
  const { style } = block;
  const [{ least }, basis] = [setter.widths(block), style.length('flex-basis')];
  const most = Math.max(least, basis ? within(room, basis) : setter.widthIn(block, room, true));
  return {
    block,
    least,
    most,
    margins: marginsAcross(style, room),
    grow: Math.max(0, Number(style.get('flex-grow')) || 0),
  };
}

function flexRow(members: Member[], style: Style, room: number, setter: Setter): Frame[] {
  const gap = gapOf(style, 'column-gap');
  const inside = room - gap * (members.length - 1) - sum(members.map(({ margins }) => margins));
  const free = inside - sum(members.map(({ most }) => most));
  const growth = sum(members.map(({ grow }) => grow));
  const widths =
    free < 0 ? shareOut(members, inside) : members.map(({ most, grow }) => most + ((free * grow) / growth || 0));
  let spare = Math.max(0, inside - sum(widths));
  const autos = members.flatMap(({ block }) => [block.style.margin.left, block.style.margin.right]);
  const auto = spare / autos.filter((margin) => !margin).length;
  if (autos.includes(undefined)) spare = 0;
  const justify = style.get('justify-content');
  const between = justify.startsWith('space-')
    ? spare / Math.max(1, members.length - Number(/between/.test(justify)))
    : 0;
  let x = /around|evenly/.test(justify) ? between / 2 : leanOf(justify) * spare;
  return members.map(({ block }, at) => {
    const frame = withMargins(setter.set(block, widths[at] ?? 0), block.style, room);
    frame.x = x + (block.style.margin.left ? 0 : auto);
    x = frame.x + frame.width + gap + between + (block.style.margin.right ? 0 : auto);
    if (style.get('flex-direction').includes('row-reverse')) frame.x = Math.max(0, room - frame.x - frame.width);
    return frame;
  });
}

const wraps = (style: Style): boolean => /\bwrap/.test(style.get('flex-wrap'));

export const flex: Arrangement = {
  widths(block, setter) {
    const all = membersOf(block).map((member) => outerWidths(member, setter));
    const gaps = gapOf(block.style, 'column-gap') * Math.max(0, all.length - 1);
    const least = all.map((own) => own.least);
    return {
      least: wraps(block.style) ? least.reduce((a, b) => Math.max(a, b), 0) : gaps + sum(least),
      most: gaps + sum(all.map(({ most }) => most)),
    };
  },

  set(block, room, setter) {
    const rows: Member[][] = [];
    let x = 0;
    for (const member of membersOf(block).map((each) => memberOf(each, room, setter))) {
      const [row, width] = [rows.at(-1), member.most + member.margins];
      if (row && !(wraps(block.style) && x + width > room + SLACK)) row.push(member);
      else [rows[rows.length], x] = [[member], 0];
      x += width + gapOf(block.style, 'column-gap');
    }
    return stacked(
      rows.map((row) => flexRow(row, block.style, room, setter)),
      block,
    );
  },
};
