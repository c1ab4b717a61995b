import type { Block } from './boxes';
import { shareOut, starts, type Column } from './columns';
import { outerWidths, SLACK, withMargins, type Arrangement, type Frame, type Setter } from './frame';
import { gapOf, leanOf, membersOf, stacked } from './members';
import type { Style } from './style';
import { lengthOf, partsOf, sum } from './values';

const MOST_TRACKS = 48;

/** The columns of `grid-template-columns`. Where the room decides how many there are, there are two. */
const tracksOf = (style: Style): string[] =>
  partsOf(style.get('grid-template-columns').replace(/\[.*?\]/g, '') || 'auto')
    .flatMap((part) => {
      const [, count, repeated] = /^repeat\(([^,]+),(.+)\)$/s.exec(part) ?? [];
      const length = Math.min(MOST_TRACKS, Number(count) || 2);
      return repeated ? Array.from({ length }, () => partsOf(repeated)).flat() : part;
    })
    .map((track) => /^minmax\(.*,\s*(.*)\)$/s.exec(track)?.[1] ?? track)
    .slice(0, MOST_TRACKS);

/** A grid's members fill its rows in their order, each in the columns that it names or in the next free ones. */
function gridOf(block: Block, setter: Setter) {
  const tracks = tracksOf(block.style);
  const count = Math.max(1, tracks.length);
  let [row, next] = [0, 0];
  const cells = membersOf(block).map((member) => {
    const place = member.style.get('grid-column');
    const [from = NaN, to = NaN] = place.split('/').map((line) => parseInt(line));
    const asked = Number(/span\s+(\d+)/.exec(place)?.[1]) || (to < 0 ? count + 2 + to : to) - from || 1;
    const span = Math.max(1, Math.min(count, asked));
    const column = from > 0 ? Math.min(from - 1, count - span) : next + span > count ? 0 : next;
    if (column < next) row++;
    next = column + span;
    return { member, row, column, span };
  });
  const fractions = tracks.map((track) => (track.endsWith('fr') ? Math.max(0, parseFloat(track) || 0) : 0));
  const columns = Array.from({ length: count }, (_, at): Column => {
    const [length, own] = [lengthOf(tracks[at], block.style.size), { least: 0, most: 0 }];
    for (const { member, column, span } of cells)
      if (column <= at && at < column + span)
        for (const kind of ['least', 'most'] as const)
          own[kind] = Math.max(own[kind], outerWidths(member, setter)[kind] / span);
    const least = Math.max(own.least, length?.pixels ?? 0);
    return { least, most: length ? least : own.most, share: length?.share, fixed: Boolean(length) };
  });
  return { cells, columns, fractions, gaps: gapOf(block.style, 'column-gap') * (count - 1) };
}

export const grid: Arrangement = {
  widths(block, setter) {
    const { columns, gaps } = gridOf(block, setter);
    return { least: gaps + sum(columns.map(({ least }) => least)), most: gaps + sum(columns.map(({ most }) => most)) };
  },

  set(block, room, setter) {
    const { cells, columns, fractions, gaps } = gridOf(block, setter);
    const [gap, inside] = [gapOf(block.style, 'column-gap'), room - gaps];
    const taken = sum(columns.map(({ most, share }, at) => (fractions[at] ? 0 : share ? share * inside : most)));
    const perFraction = Math.max(SLACK, inside - taken) / inside / sum(fractions);
    const asked = columns.map((column, at) => ({
      ...column,
      share: (fractions[at] ?? 0) * perFraction || column.share,
    }));
    const lefts = starts(shareOut(asked, inside), gap);
    const rows: Frame[][] = [];
    for (const { member, row, column, span } of cells) {
      const x = lefts[column] ?? 0;
      const width = (lefts[column + span] ?? 0) - gap - x;
      const lean = leanOf(member.style.get('justify-self'));
      const frame = withMargins(setter.set(member, setter.widthIn(member, width, lean > 0)), member.style, width);
      frame.x = x + lean * Math.max(0, width - frame.width);
      (rows[row] ??= []).push(frame);
    }
    return stacked(rows, block);
  },
};
