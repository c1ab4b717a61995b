import type { Exporter } from '../../export/exporter';
import { saveAs } from '../save-as';
import { loadFile, markExported } from './stored';

export async function download(exporter: Exporter, ids: string[]): Promise<void> {
  const files = (await Promise.all(ids.map(loadFile))).flatMap((file) => file ?? []);
  saveAs(exporter.write(files.map(({ reading }) => reading)));
  await markExported(
    files.flatMap(({ id, reading }) => reading.invoices.map(({ pages }) => ({ fileId: id, page: pages[0] ?? 1 }))),
  );
}
