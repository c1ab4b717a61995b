import type { Answer } from '../dialog/Question';
import { discardDuplicate, openOriginal } from '../state/duplicates';
import { t } from '../words';

export const duplicateAnswers = (): Answer[] => [
  { label: t('duplicate.openOther'), keys: 'O', act: () => void openOriginal() },
  { label: t('duplicate.discard'), keys: 'D', act: discardDuplicate },
];
