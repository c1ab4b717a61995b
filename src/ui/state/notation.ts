import { notationOf, type Notation } from '../../locale/notation';
import { chosenLocale, perLocale } from './locale';

export const notationFor = perLocale(notationOf);

export const getNotation = (): Notation => notationFor(chosenLocale.get());
export const useNotation = (): Notation => notationFor(chosenLocale.use());
