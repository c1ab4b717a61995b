import { create } from 'zustand';
import { metLanguages } from '../../library/met-languages';
import { languagesAmong } from '../../locale/browser-languages';
import { assetUrl } from '../../model/assets';
import type { LanguageCode } from '../../model/invoice';
import { LanguageStore, type DataState } from '../../offline/language-store';
import type { SecondLanguages } from '../../offline/protocol';
import { freeBytes } from '../../offline/room';
import { library } from './library';
import { defineSetting } from './settings';

// The languages that the user has picked for the second reader, and what is stored of them.

/** The build writes it in. */
declare const SECOND_LANGUAGES: SecondLanguages;
export const { languages: LANGUAGES, data: DATA } = SECOND_LANGUAGES;
const CODES = LANGUAGES.map(({ code }) => code);

export const PROPOSED = languagesAmong(navigator.languages, CODES);

/** Null until the first start of a version that has the choice. It may hold languages of a later version. */
const setting = defineSetting<LanguageCode[] | null>('languages', null);
const known = (codes: LanguageCode[] | null): LanguageCode[] =>
  (codes ?? PROPOSED).filter((code) => CODES.includes(code));
export const usePicked = (): LanguageCode[] => known(setting.use());

/** The user has answered the proposal, or has changed the choice. */
export const hasChosen = defineSetting('languages.chosen', false, { local: true });

export function pick(code: LanguageCode, isPicked: boolean): void {
  const others = (setting.get() ?? PROPOSED).filter((other) => other !== code);
  setting.set(isPicked ? [...others, code] : others);
  hasChosen.set(true);
}

export const dataNamesOf = (codes: LanguageCode[]): string[] => [
  ...new Set(codes.flatMap((code) => LANGUAGES.find((language) => language.code === code)?.names ?? [])),
];
const wanted = (): string[] => dataNamesOf(known(setting.get()));

/** By the data's name. It is empty until the app itself is stored, and for good where it cannot be. */
export const useDataStates = create<{ states?: Record<string, DataState> }>(() => ({}));

const store = new LanguageStore(assetUrl(''), DATA, {
  caches: globalThis.caches,
  fetch: (...request) => fetch(...request),
  freeBytes,
  isOnline: () => navigator.onLine,
});

let settled: Promise<void> | undefined;

/** Makes the first choice. An earlier release had all its languages, so those of its library stay. */
export const settleLanguages = (): Promise<void> =>
  (settled ??= (async () => {
    if (setting.get()) return;
    const met = await metLanguages(library.database).catch(() => []);
    if (!setting.get()) setting.set([...new Set([...PROPOSED, ...met])]);
  })());

/** Brings the store in step with the choice, one tab at a time. */
export async function keepLanguages(): Promise<void> {
  await settleLanguages();
  await navigator.locks
    .request('tallyproof stores languages', () => store.keep(wanted(), (states) => useDataStates.setState({ states })))
    .catch(() => useDataStates.setState({ states: Object.fromEntries(wanted().map((name) => [name, 'waiting'])) }));
}

setting.subscribe(() => useDataStates.getState().states && void keepLanguages());

/** The data that a reading can count on: what is picked, and is either stored or within reach. */
export async function dataAtHand(): Promise<string[]> {
  await settleLanguages();
  const stored = await store.stored().catch((): string[] => []);
  const { states = {} } = useDataStates.getState();
  return wanted().filter((name) => stored.includes(name) || (navigator.onLine && states[name] !== 'waiting'));
}
