import { Layers, PanelLeft, RotateCwSquare, ZoomIn, ZoomOut } from 'lucide-react';
import { useId } from 'react';
import { LAYERS, setState, useStore, type Layer } from '../state/store';
import { toggleLayer, turnPage } from '../state/view';
import type { Zoom } from './use-zoom';

const LAYER_LABELS: Record<Layer, string> = { blocks: 'Blocks', tables: 'Tables', cells: 'Cells', fields: 'Fields' };

function LayerMenu() {
  const id = useId();
  const layers = useStore((state) => state.layers);
  return (
    <>
      <button className="button quiet" popoverTarget={id} title="What is drawn over the page">
        <Layers /> Layers
      </button>
      <div
        id={id}
        className="layers"
        popover="auto"
        role="group"
        aria-label="Layers"
        onBeforeToggle={({ currentTarget }) => {
          const { left = 0, bottom = 0 } = currentTarget.previousElementSibling?.getBoundingClientRect() ?? {};
          currentTarget.style.inset = `${bottom + 4}px auto auto ${left}px`;
        }}
      >
        {LAYERS.map((layer) => (
          <label key={layer} data-layer={layer}>
            <input type="checkbox" checked={layers[layer]} onChange={() => toggleLayer(layer)} />
            {LAYER_LABELS[layer]}
          </label>
        ))}
      </div>
    </>
  );
}

interface Props {
  page: number;
  pageCount: number;
  showsThumbnails: boolean;
  zoom: Zoom;
}

export function PageToolbar({ page, pageCount, showsThumbnails, zoom }: Props) {
  const tool = (label: string) => ({ className: 'icon-button', title: label, 'aria-label': label });
  return (
    <div className="bar page-tools">
      {pageCount > 1 && (
        <button
          {...tool('Thumbnails')}
          aria-pressed={showsThumbnails}
          onClick={() => setState({ showsThumbnails: !showsThumbnails })}
        >
          <PanelLeft />
        </button>
      )}
      <span className="muted page-count">
        <span className="unseen">Showing page </span>
        {page} of {pageCount}
      </span>
      <LayerMenu />
      <button {...tool('Rotate the page')} onClick={() => turnPage(page)}>
        <RotateCwSquare />
      </button>
      <div className="zoom">
        <button {...tool('Zoom out')} aria-disabled={!zoom.smaller} onClick={() => zoom.set(zoom.smaller)}>
          <ZoomOut />
        </button>
        <button className="button quiet" title="Fit the width" onClick={() => zoom.set(1)}>
          {Math.round(zoom.level * 100)}%<span className="unseen">: fit the width</span>
        </button>
        <button {...tool('Zoom in')} aria-disabled={!zoom.larger} onClick={() => zoom.set(zoom.larger)}>
          <ZoomIn />
        </button>
      </div>
    </div>
  );
}
