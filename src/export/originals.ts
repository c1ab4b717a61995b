import { message } from '../messages/message';
import { english } from '../messages/words';
import type { Exported, Exporter } from './exporter';
import { distinctNames, endingOf, filingName } from './file-name';

interface Named {
  file: Exported;
  name: string;
}

/** Each file as it was added, byte for byte. One that holds several invoices is named after the first. */
export default {
  isArchive: true,
  optionalHint: message('originals.optional'),
  prepare: ({ file }, { optional }) => ({
    file,
    name: filingName(file.name, optional('issueDate'), optional('seller.name'), optional('invoiceNumber')),
  }),
  async *write(entries, { original }) {
    const nameFor = distinctNames();
    const done = new Set<Exported>();
    for (const { file, name } of entries) {
      if (done.has(file)) continue;
      done.add(file);
      const more = file.invoices.length - 1;
      const whole = more > 0 ? english.t('originals.andMore', { name, more }) : name;
      yield new File([await original(file.id)], nameFor(whole, endingOf(file.name).toLowerCase()));
    }
  },
} satisfies Exporter<Named>;
