import { blankLegalForm } from '../locale/legal-forms';
import type { Named } from '../model/knowledge';
import { isAlike, keyOf } from './printed';

const gist = (name: string): string => keyOf(blankLegalForm(name));

/** A name is the party's with or without its legal form, but not with another. */
export function isNameOf(party: Named, name: string, tolerant: boolean): boolean {
  const [ours, theirs] = [keyOf(party.name), keyOf(name)];
  return (
    theirs !== '' &&
    [
      [ours, theirs],
      [gist(party.name), theirs],
      [ours, gist(name)],
    ].some(([a = '', b = '']) => isAlike(a, b, tolerant))
  );
}

/** A VAT number is the same with and without its country. */
const bare = (id: string): string => keyOf(id).replace(/^[a-z]{2}(?=\w{8,12}$)/, '');
export const isIdOf = ({ ids }: Named, id = ''): boolean => id !== '' && ids.some((own) => bare(own) === bare(id));
