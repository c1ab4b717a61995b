import { languageName } from '../languages/names';
import { LANGUAGES } from '../state/languages';
import { chosenLocale } from '../state/locale';
import { notationFor } from '../state/notation';
import { t } from '../words';

/** Each language as it is written at home, and the countries that write it otherwise. */
const LOCALES = [
  ...LANGUAGES.map(({ code }) => `${code}-${new Intl.Locale(code).maximize().region}`),
  ...'en-GB en-IN en-CA fr-CH de-CH es-MX pt-PT'.split(' '),
]
  .filter((locale) => Intl.NumberFormat.supportedLocalesOf(locale).length > 0)
  .sort((a, b) => languageName(a).localeCompare(languageName(b)));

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
              {languageName(code)}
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
