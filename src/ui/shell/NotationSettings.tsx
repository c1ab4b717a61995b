import { chosenLocale, notationFor } from '../state/notation';

const LOCALES = 'en-GB en-US en-IN en-CA fr-FR fr-CH de-DE de-CH cs-CZ tr-TR es-ES es-MX it-IT nl-NL pl-PL'.split(' ');
const NAMES = new Intl.DisplayNames('en', { type: 'language', languageDisplay: 'standard' });

export function NotationSettings() {
  const locale = chosenLocale.use();
  const { date, amount } = notationFor(locale);
  return (
    <section>
      <h2>Dates and numbers</h2>
      <p className="muted">How they are shown, and how what you type is read. Exports have formats of their own.</p>
      <div className="actions">
        <select
          className="chooser"
          aria-label="Dates and numbers"
          value={locale}
          onChange={({ target }) => chosenLocale.set(target.value)}
        >
          <option value="">As this browser writes them</option>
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
