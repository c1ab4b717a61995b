import { useEffect, useRef } from 'react';
import type { LanguageCode } from '../../model/invoice';
import type { DataState } from '../../offline/language-store';
import {
  DATA,
  dataNamesOf,
  keepLanguages,
  LANGUAGES,
  pick,
  PROPOSED,
  useDataStates,
  usePicked,
} from '../state/languages';
import { t } from '../words';
import './languages.css';
import { languageList, languageName } from './names';
import { useSent } from './sent';

const OTHERS = LANGUAGES.map(({ code }) => code)
  .filter((code) => !PROPOSED.includes(code))
  .sort((a, b) => languageName(a).localeCompare(languageName(b)));

/** A language with several sets of data is as far as the first of these that one of them is. */
const STATES: DataState[] = ['full', 'waiting', 'fetching', 'stored'];

function megabytesOf(codes: LanguageCode[]): number {
  const names = dataNamesOf(codes);
  return DATA.reduce((sum, { name, sizes }) => sum + (names.includes(name) ? sizes[0] / 1e6 : 0), 0);
}

export function LanguageSettings() {
  const picked = usePicked();
  const { states } = useDataStates();
  const section = useRef<HTMLElement>(null);
  useEffect(() => {
    if (!useSent.getState().isDue) return;
    useSent.setState({ isDue: false });
    section.current?.focus();
  }, []);

  const stateOf = (code: LanguageCode): DataState | undefined =>
    states && picked.includes(code)
      ? STATES.find((state) => dataNamesOf([code]).some((name) => (states[name] ?? 'fetching') === state))
      : undefined;
  const held = (['waiting', 'full'] as const).flatMap((state) => {
    const codes = picked.filter((code) => stateOf(code) === state);
    return codes.length > 0 ? t(`languagesHeld.${state}`, { languages: languageList(codes) }) : [];
  });

  const group = (legend: string, codes: LanguageCode[]) => (
    <fieldset className="languages">
      <legend>{legend}</legend>
      <div>
        {codes.map((code) => (
          <label key={code} data-state={stateOf(code)}>
            <input
              type="checkbox"
              checked={picked.includes(code)}
              onChange={({ target }) => pick(code, target.checked)}
            />
            {languageName(code)}{' '}
            <small>{t(`languageData.${stateOf(code) ?? 'absent'}`, { megabytes: megabytesOf([code]) })}</small>
          </label>
        ))}
      </div>
    </fieldset>
  );

  return (
    <section ref={section} tabIndex={-1} aria-labelledby="languages-title">
      <h2 id="languages-title">{t('languages.title')}</h2>
      <p className="muted">{t('languages.about', { count: LANGUAGES.length })}</p>
      {group(t('languages.proposed'), PROPOSED)}
      {group(t('languages.others'), OTHERS)}
      <p className="muted" aria-live="polite">
        {t('languages.picked', { count: picked.length, megabytes: megabytesOf(picked) })} {held.join(' ')}
      </p>
      {held.length > 0 && (
        <div className="actions">
          <button className="button" onClick={() => void keepLanguages()}>
            {t('languages.retry')}
          </button>
        </div>
      )}
    </section>
  );
}
