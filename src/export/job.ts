import type { Message } from '../messages/message';
import { pathOf, type Context, type Exported, type Exporter, type Item } from './exporter';
import { stemOf } from './file-name';
import { Needs, type Gap } from './needs';
import { EVERY, type Answers } from './questions';
import { Settings, type SettingField, type SettingValues } from './settings';

/** All that the user has decided about an export, but its format. */
export interface Choices {
  settings?: SettingValues;
  answers?: Answers;
  /** The keys of the invoices to export. By default, all. */
  only?: string[];
  /** What the written files' names start with. By default, it tells what they hold. */
  stem?: string;
}

/** What there is to ask or say about one invoice. */
export interface Remark {
  key: string;
  /** Its file, and its place there if the file holds several. */
  label: string;
  /** Its seller and number, as far as they are known. */
  title: string;
  isReady: boolean;
  gaps: Gap[];
  /** The settings of its own, such as its tax rate's, that are missing or wrong. */
  unsetSettings: SettingField[];
  refusals: Message[];
  notes: Message[];
}

export interface Review {
  settings: SettingField[];
  remarks: Remark[];
  /** The keys of the invoices that will be written. */
  ready: string[];
  /** Whether a setting that every invoice needs is missing or wrong. */
  isBlocked: boolean;
  optionalHint?: Exporter['optionalHint'];
}

export const itemKey = (fileId: string, pages: number[]): string => `${fileId} ${pages[0] ?? 1}`;

export const itemsOf = (file: Exported): Item[] =>
  file.invoices.map((invoice, at) => ({ key: itemKey(file.id, invoice.pages), file, position: at + 1, invoice }));

export const itemLabel = ({ file, position }: Pick<Item, 'file' | 'position'>): string =>
  `${pathOf(file)}${file.invoices.length > 1 ? ` #${position}` : ''}`;

export const itemTitle = ({ fields }: Item['invoice']): string =>
  [fields['seller.name']?.value, fields.invoiceNumber?.value].filter(Boolean).join(' ');

const isUnset = ({ isMissing, problem }: SettingField): boolean => isMissing || problem !== undefined;

/** Some files' invoices in one format: first what it lacks, then its files. */
export class Job {
  readonly review: Review;
  readonly stem: string;
  private readonly entries: unknown[] = [];
  private readonly files: Exported[];
  private readonly settings: Settings;

  constructor(
    private readonly exporter: Exporter,
    files: Exported[],
    { settings = {}, answers = {}, only, stem }: Choices = {},
  ) {
    this.settings = new Settings(exporter.settings ?? [], settings);
    const general = this.settings.general();
    const fields = new Map(general.map((field) => [field.key, field]));
    const chosen = only && new Set(only);
    const [remarks, ready, written]: [Remark[], Item[], Set<Exported>] = [[], [], new Set()];
    for (const item of files.flatMap(itemsOf).filter(({ key }) => chosen?.has(key) ?? true)) {
      const needs = new Needs(item.invoice, this.settings, answers[item.key], answers[EVERY]);
      const entry = exporter.prepare(item, needs);
      const isReady = entry !== undefined && needs.isMet;
      if (isReady) {
        this.entries.push(entry);
        ready.push(item);
        written.add(item.file);
      }
      const { gaps, refusals, notes, settingsUsed } = needs;
      const own = [...settingsUsed.values()].filter(({ key }) => !general.some((field) => field.key === key));
      for (const field of own) fields.set(field.key, field);
      const unsetSettings = own.filter(isUnset);
      if ([gaps, unsetSettings, refusals, notes].some(({ length }) => length > 0))
        remarks.push({
          key: item.key,
          label: itemLabel(item),
          title: itemTitle(item.invoice),
          isReady,
          gaps,
          unsetSettings,
          refusals,
          notes,
        });
    }
    const isBlocked = general.some(isUnset);
    this.review = {
      settings: [...fields.values()],
      remarks,
      ready: ready.map(({ key }) => key),
      isBlocked,
      optionalHint: exporter.optionalHint,
    };
    this.files = files.filter((file) => written.has(file) || file.invoices.length === 0);
    this.stem = stem ?? stemOf(files, ready);
  }

  async *write(original: Context['original']): AsyncGenerator<File> {
    const { files, stem, settings } = this;
    if (!this.review.isBlocked) yield* this.exporter.write(this.entries, { files, stem, settings, original });
  }
}
