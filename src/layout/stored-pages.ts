import type { PageLayout, StoredPage } from '../model/page';
import { layOut } from './lay-out';

export const toStored = ({ rows, blocks, tables, ...page }: PageLayout): StoredPage => ({
  ...page,
  blockTypes: blocks.flatMap(({ box, type }) => (type ? { box, type } : [])),
});

export function fromStored({ blockTypes = [], ...page }: StoredPage): PageLayout {
  const layout = layOut(page);
  const types = new Map(blockTypes.map(({ box, type }) => [JSON.stringify(box), type]));
  return {
    ...layout,
    blocks: layout.blocks.map((block) => ({ ...block, type: types.get(JSON.stringify(block.box)) })),
  };
}
