import type { Answer } from '../dialog/Question';
import { discardDuplicate, openOriginal } from '../state/duplicates';

export const DUPLICATE_ANSWERS: Answer[] = [
  { label: 'Open the other', keys: 'O', act: () => void openOriginal() },
  { label: 'Discard this one', keys: 'D', act: discardDuplicate },
];
