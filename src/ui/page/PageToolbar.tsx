import { Layers, PanelLeft, RotateCwSquare, ZoomIn, ZoomOut } from 'lucide-react';
import { useId } from 'react';
import { LAYERS, setState, useStore } from '../state/store';
import { toggleLayer, turnPage } from '../state/view';
import { t } from '../words';
import type { Zoom } from './use-zoom';

function LayerMenu() {
  const id = useId();
  const layers = useStore((state) => state.layers);
  return (
    <>
      <button className="button quiet" popoverTarget={id} title={t('layer.hint')}>
        <Layers /> {t('layer.menu')}
      </button>
      <div
        id={id}
        className="layers"
        popover="auto"
        role="group"
        aria-label={t('layer.menu')}
        onBeforeToggle={({ currentTarget }) => {
          const { left = 0, bottom = 0 } = currentTarget.previousElementSibling?.getBoundingClientRect() ?? {};
          currentTarget.style.inset = `${bottom + 4}px auto auto ${left}px`;
        }}
      >
        {LAYERS.map((layer) => (
          <label key={layer} data-layer={layer}>
            <input type="checkbox" checked={layers[layer]} onChange={() => toggleLayer(layer)} />
            {t(`layer.${layer}`)}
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
  const percent = Math.round(zoom.level * 100);
  const tool = (label: string) => ({ className: 'icon-button', title: label, 'aria-label': label });
  return (
    <div className="bar page-tools">
      {pageCount > 1 && (
        <button
          {...tool(t('page.thumbnails'))}
          aria-pressed={showsThumbnails}
          onClick={() => setState({ showsThumbnails: !showsThumbnails })}
        >
          <PanelLeft />
        </button>
      )}
      <span className="muted page-count">
        <span className="unseen">{t('page.placeSpoken', { page, count: pageCount })}</span>
        <span aria-hidden>{t('page.place', { page, count: pageCount })}</span>
      </span>
      <LayerMenu />
      <button {...tool(t('page.rotate'))} onClick={() => turnPage(page)}>
        <RotateCwSquare />
      </button>
      <div className="zoom">
        <button {...tool(t('page.zoomOut'))} aria-disabled={!zoom.smaller} onClick={() => zoom.set(zoom.smaller)}>
          <ZoomOut />
        </button>
        <button
          className="button quiet"
          title={t('page.fit')}
          aria-label={t('page.zoomSpoken', { percent })}
          onClick={() => zoom.set(1)}
        >
          {t('page.zoom', { percent })}
        </button>
        <button {...tool(t('page.zoomIn'))} aria-disabled={!zoom.larger} onClick={() => zoom.set(zoom.larger)}>
          <ZoomIn />
        </button>
      </div>
    </div>
  );
}
