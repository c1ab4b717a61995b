import { books } from './books';
import type { command } from './command';
import { editing } from './editing';
import { errors } from './errors';
import { exportDialog } from './export-dialog';
import { exporting } from './exporting';
import { fields } from './fields';
import { grid } from './grid';
import { intake } from './intake';
import { labels } from './labels';
import { learning } from './learning';
import { library } from './library';
import { page } from './page';
import { queue } from './queue';
import { reasons } from './reasons';
import { review } from './review';
import { settings } from './settings';
import { shell } from './shell';
import { suppliers } from './suppliers';
import { warnings } from './warnings';

/** All that a person reads, in ICU MessageFormat. Only the command loads `command.ts`, so that no browser downloads it. */
export const PARTS = [
  { verbatim: '{text}' },
  books,
  editing,
  errors,
  exportDialog,
  exporting,
  fields,
  grid,
  intake,
  labels,
  learning,
  library,
  page,
  queue,
  reasons,
  review,
  settings,
  shell,
  suppliers,
  warnings,
] as const;

type Joined<Parts> = Parts extends readonly [infer First, ...infer Rest] ? First & Joined<Rest> : unknown;
export type Catalogue = Joined<typeof PARTS> & typeof command;

export const EN: Partial<Catalogue> = Object.assign({}, ...PARTS);
