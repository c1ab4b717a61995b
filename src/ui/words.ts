import { createElement, Fragment, isValidElement, type ReactElement } from 'react';
import { figuresOf } from '../locale/figures';
import type { Key, Param, ParamsOf } from '../messages/message';
import { wordsWith } from '../messages/words';
import { chosenLocale, perLocale } from './state/locale';

const figuresFor = perLocale(figuresOf);

const words = wordsWith({
  amount: (decimal) => figuresFor(chosenLocale.get()).amount(decimal),
  date: (iso) => figuresFor(chosenLocale.get()).date(iso),
});

/** Messages in words, with their figures in the user's notation. */
export const { say, t } = words;

/** A sentence that has elements among its parameters, such as a link or a key. */
export function rich<Of extends Key>(key: Of, ...[params]: ParamsOf<Of, Param | ReactElement>): ReactElement {
  const given = Object.entries((params ?? {}) as Record<string, Param | ReactElement>).map(([name, param]) => [
    name,
    isValidElement(param) ? { part: param } : param,
  ]);
  return createElement(Fragment, undefined, ...words.parts<ReactElement>(key, Object.fromEntries(given)));
}
