import type { Exporter } from '../../export/exporter';
import { isRead, notify, setState, type ReadEntry } from './store';

/** How long the browser is given to start saving, in milliseconds. No event says that it has. */
const SAVING_TIME = 60_000;

export function download(exporter: Exporter, chosen: ReadEntry[]): void {
  const file = exporter.write(chosen.map(({ reading }) => reading));
  const href = URL.createObjectURL(file);
  Object.assign(document.createElement('a'), { href, download: file.name }).click();
  setTimeout(() => URL.revokeObjectURL(href), SAVING_TIME);
  setState(({ entries }) => ({
    entries: entries.map((entry) =>
      isRead(entry) && chosen.includes(entry) ? { ...entry, saved: entry.reading.invoices } : entry,
    ),
  }));
  notify(`Downloading ${file.name}`);
}
