import { toShares, type Box } from '../../model/box';
import type { PageLayout } from '../../model/page';
import { slotLabel } from '../labels';
import { sameSlot, shownStatus, slotKey } from '../slots';
import { useStore } from '../state/store';
import { say, t } from '../words';
import { placed } from './geometry';
import type { Place } from './places';

/** What was found, drawn over the page. The selected value's place shows even with its layer off. */
export function Layers({ page, places }: { page: PageLayout; places: Place[] }) {
  const layers = useStore((state) => state.layers);
  const selected = useStore((state) => state.selection?.slot);
  const openIndex = useStore((state) => state.documentIndex);
  const over = (box: Box) => placed(toShares(box, page));
  return (
    <>
      {layers.blocks &&
        page.blocks.map(({ box, type }, index) => (
          <div key={index} className="block" style={over(box)}>
            {type && <span>{t(`block.${type}`)}</span>}
          </div>
        ))}
      {layers.cells &&
        page.tables
          .flatMap(({ cells }) => cells)
          .map(({ box }, index) => <div key={index} className="cell" style={over(box)} />)}
      {layers.tables && page.tables.map(({ box }, index) => <div key={index} className="table" style={over(box)} />)}
      {places.map(({ documentIndex, slot, status, shares }) => {
        const isSelected = documentIndex === openIndex && sameSlot(selected, slot);
        if (!layers.fields && !isSelected) return null;
        return (
          <div
            key={`${documentIndex} ${slotKey(slot)}`}
            className="place"
            data-slot={slotKey(slot)}
            data-status={shownStatus(slot, status)}
            data-selected={isSelected}
            title={say(slotLabel(slot))}
            style={placed(shares)}
          />
        );
      })}
    </>
  );
}
