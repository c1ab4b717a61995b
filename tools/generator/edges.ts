import type { Box } from '../../src/model/box';

export const levelEdges = (box: Box): Box[] => [
  { ...box, bottom: box.top },
  { ...box, top: box.bottom },
];

/** A box's four sides, as the rules that the app would find along them. */
export const edgesOf = (box: Box): Box[] => [
  ...levelEdges(box),
  { ...box, right: box.left },
  { ...box, left: box.right },
];
