import { LANGUAGE } from '../../messages/words';
import { chosenLocale } from '../state/locale';
import { notationFor } from '../state/notation';
import { t } from '../words';

const LOCALES = 'en-GB en-US en-IN en-CA fr-FR fr-CH de-DE de-CH cs-CZ tr-TR es-ES es-MX it-IT nl-NL pl-PL'.split(' ');
const NAMES = new Intl.DisplayNames(LANGUAGE, { type: 'language', languageDisplay: 'standard' });

export function NotationSettings() {
  const locale = chosenLocale.use();
  const { date, amount } = notationFor(locale);
  return (
    <section>
      <h2>{t('notation.title')}</h2>
      <p className="muted">{t('notation.about')}</p>
      <div className="actions">
        <select
          className="chooser"
          aria-label={t('notation.title')}
          value={locale}
          onChange={({ target }) => chosenLocale.set(target.value)}
        >
          <option value="">{t('notation.browser')}</option>
          {LOCALES.map((code) => (
            <option key={code} value={code}>
              {NAMES.of(code)}
            </option>
          ))}
        </select>
        <span aria-live="polite">
          {date('2025-03-31')} · {amount('12345.60')}
        </span>
      </div>
    </section>
  );
}
