import { ChevronDown, Download, TriangleAlert } from 'lucide-react';
import { useId, useState } from 'react';
import { EXPORTERS } from '../../export/exporters';
import type { StoredFile } from '../../library/records';
import { counted } from '../labels';
import { download } from '../state/download';
import { openEntry, useStore } from '../state/store';

const isRead = (entry?: StoredFile): entry is StoredFile => entry?.stage === 'read';

function Formats({ title, note, entries, menu }: { title: string; note: string; entries: StoredFile[]; menu: string }) {
  const toCheck = entries.reduce((count, { gist }) => count + (gist?.toCheck ?? 0), 0);
  return (
    <div role="group" aria-label={title}>
      <h2>
        {title} <span>{note}</span>
      </h2>
      {toCheck > 0 && (
        <p className="tally check">
          <TriangleAlert /> {counted(toCheck, 'value')} still to check
        </p>
      )}
      {EXPORTERS.map((exporter) => (
        <button
          key={exporter.label}
          popoverTarget={menu}
          popoverTargetAction="hide"
          onClick={() =>
            void download(
              exporter,
              entries.map(({ id }) => id),
            )
          }
        >
          {exporter.label} <span>{exporter.hint}</span>
        </button>
      ))}
    </div>
  );
}

function Choices({ menu }: { menu: string }) {
  const entries = useStore((state) => state.entries);
  const shown = useStore(openEntry);
  const read = entries.filter(isRead);
  const invoices = counted(
    read.reduce((count, { gist }) => count + (gist?.invoices ?? 0), 0),
    'invoice',
  );
  const unread = entries.length - read.length;
  return (
    <>
      {isRead(shown) && <Formats title="This file" note={shown.name} entries={[shown]} menu={menu} />}
      {entries.length > 1 && (
        <Formats
          title="All files"
          note={unread ? `${invoices}, without ${counted(unread, 'unread file')}` : invoices}
          entries={read}
          menu={menu}
        />
      )}
    </>
  );
}

export function DownloadMenu() {
  const id = useId();
  const [isOpen, setOpen] = useState(false);
  const hasResults = useStore(({ entries }) => entries.some(isRead));
  return (
    <>
      <button className="button primary" popoverTarget={id} disabled={!hasResults}>
        <Download /> Download <ChevronDown />
      </button>
      <div
        id={id}
        className="download-menu"
        popover="auto"
        onBeforeToggle={({ newState }) => setOpen(newState === 'open')}
      >
        {isOpen && <Choices menu={id} />}
      </div>
    </>
  );
}
