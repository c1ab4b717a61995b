import { hasChosen, LANGUAGES, usePicked } from '../state/languages';
import { t } from '../words';
import { languageList } from './names';
import { showLanguages } from './sent';

/** For the first screen, until it is answered. */
export function LanguageProposal() {
  const picked = usePicked();
  if (hasChosen.use() || picked.length === 0) return null;
  return (
    <p className="language-proposal">
      {t('languages.proposal', { count: LANGUAGES.length, languages: languageList(picked) })}
      <button className="button quiet" onClick={showLanguages}>
        {t('languages.choose')}
      </button>
      <button className="button quiet" onClick={() => hasChosen.set(true)}>
        {t('languages.accept')}
      </button>
    </p>
  );
}
