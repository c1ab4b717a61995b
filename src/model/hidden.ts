import type { ShareBox } from './box';
import type { FieldName } from './fields';

/** An account or an amount in text that a person cannot see. */
export interface HiddenFigure {
  kind: 'account' | 'amount';
  value: string;
  page: number;
  box: ShareBox;
  /** The invoice's pages show it as well. */
  isShown: boolean;
  /** The field that it plainly gives another value than the pages do, wherever they print theirs. */
  contradicts?: FieldName;
}
