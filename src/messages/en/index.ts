import { command } from './command';
import { errors } from './errors';
import { exporting } from './exporting';
import { fields } from './fields';
import { intake } from './intake';
import { learning } from './learning';
import { library } from './library';
import { reasons } from './reasons';
import { review } from './review';
import { shell } from './shell';
import { warnings } from './warnings';

/** All that a person reads, in ICU MessageFormat. */
export const PARTS = [
  { verbatim: '{text}' },
  command,
  errors,
  exporting,
  fields,
  intake,
  learning,
  library,
  reasons,
  review,
  shell,
  warnings,
] as const;

type Joined<Parts> = Parts extends readonly [infer First, ...infer Rest] ? First & Joined<Rest> : unknown;
export type Catalogue = Joined<typeof PARTS>;

export const EN: Catalogue = Object.assign({}, ...PARTS);
