import type { Exported, Exporter } from './exporter';
import { distinctNames, endingOf, filingName } from './file-name';

interface Named {
  file: Exported;
  name: string;
}

/** Each file as it was added, byte for byte. One that holds several invoices is named after the first. */
export default {
  isArchive: true,
  wishes: 'Where a value is left empty, the file’s own name is added to the rest.',
  prepare: ({ file }, { wish }) => ({
    file,
    name: filingName(file.name, wish('issueDate'), wish('seller.name'), wish('invoiceNumber')),
  }),
  async *write(entries, { original }) {
    const nameFor = distinctNames();
    const done = new Set<Exported>();
    for (const { file, name } of entries) {
      if (done.has(file)) continue;
      done.add(file);
      const more = file.invoices.length > 1 ? ` and ${file.invoices.length - 1} more` : '';
      yield new File([await original(file.id)], nameFor(name + more, endingOf(file.name).toLowerCase()));
    }
  },
} satisfies Exporter<Named>;
