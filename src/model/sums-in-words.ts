import { figure, message, type Message, type Param } from '../messages/message';
import { absolute } from './money';

export const times = (a: string, b: string): Message => message('sum.times', { a: figure(a), b: figure(b) });

export const equation = (terms: Param, result: string): Message =>
  message('sum.equals', { terms, result: figure(result) });

/** "100.00 + 20.00 − 5.00" */
export const added = ([first = '0', ...rest]: string[]): Param =>
  rest.reduce(
    (before, term) =>
      message(term.startsWith('-') ? 'sum.less.amount' : 'sum.plus', { before, term: figure(absolute(term)) }),
    figure(first),
  );

/** "19% of 100.00" */
export const percentage = (rate: string, base: string): Message =>
  message('sum.percentOf', { rate: figure(rate), base: figure(base) });
