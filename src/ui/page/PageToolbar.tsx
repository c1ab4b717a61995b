import { ZoomIn, ZoomOut } from 'lucide-react';
import { counted } from '../labels';
import { LAYERS, useStore, type Layer } from '../state/store';
import { toggleLayer } from '../state/view';

/** As shares of the width that fits. */
const ZOOMS = [0.35, 0.5, 0.75, 1, 1.25, 1.5, 2, 3, 4];
const LAYER_LABELS: Record<Layer, string> = { blocks: 'Blocks', tables: 'Tables', cells: 'Cells', fields: 'Fields' };

export function PageToolbar({
  pageCount,
  zoom,
  onZoom,
}: {
  pageCount: number;
  zoom: number;
  onZoom(zoom: number): void;
}) {
  const layers = useStore((state) => state.layers);
  const smaller = ZOOMS.findLast((step) => step < zoom);
  const larger = ZOOMS.find((step) => step > zoom);
  return (
    <div className="bar">
      <div className="layers" role="group" aria-label="Layers">
        {LAYERS.map((layer) => (
          <label key={layer} data-layer={layer}>
            <input type="checkbox" checked={layers[layer]} onChange={() => toggleLayer(layer)} />
            {LAYER_LABELS[layer]}
          </label>
        ))}
      </div>
      <span className="muted page-count">{counted(pageCount, 'page')}</span>
      <div className="zoom">
        <button
          className="icon-button"
          aria-label="Zoom out"
          title="Zoom out"
          disabled={!smaller}
          onClick={() => onZoom(smaller ?? zoom)}
        >
          <ZoomOut />
        </button>
        <button className="button quiet" title="Fit the width" onClick={() => onZoom(1)}>
          {Math.round(zoom * 100)}%<span className="unseen">: fit the width</span>
        </button>
        <button
          className="icon-button"
          aria-label="Zoom in"
          title="Zoom in"
          disabled={!larger}
          onClick={() => onZoom(larger ?? zoom)}
        >
          <ZoomIn />
        </button>
      </div>
    </div>
  );
}
