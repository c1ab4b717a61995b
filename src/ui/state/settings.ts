import { create } from 'zustand';
import type { Setting } from '../../library/records';
import { message } from '../../messages/message';
import { library } from './library';
import { reportTrouble } from './trouble';

const useSettings = create<Record<string, unknown>>(() => ({}));
/** Those that are set and not yet stored. They outrank what is loaded. */
const unsaved = new Map<string, Setting>();

export const hasUnsavedSettings = (): boolean => unsaved.size > 0;

export async function loadSettings(): Promise<void> {
  const known = useSettings.getState();
  const settings = [...(await library.settings()), ...unsaved.values()];
  // A value that has not changed stays the same object, so that nothing is worked out from it again.
  const values = settings.map(({ key, value, local }) => {
    const isKnown = !local && JSON.stringify(known[key]) === JSON.stringify(value);
    return [key, unsaved.has(key) ? unsaved.get(key)?.value : isKnown ? known[key] : value] as const;
  });
  useSettings.setState(Object.fromEntries(values), true);
}

export async function saveSettings(): Promise<void> {
  const settings = [...unsaved.values()];
  if (settings.length === 0) return;
  try {
    await library.putSettings(settings);
    for (const setting of settings) if (unsaved.get(setting.key) === setting) unsaved.delete(setting.key);
  } catch (error) {
    reportTrouble(error, message('storing.settingsHeld'));
  }
}

export interface SettingHandle<Value> {
  get(): Value;
  set(value: Value): void;
  /** A React hook. */
  use(): Value;
}

/** A stored value that all tabs share. Unless it is `local` to this computer, it is plain JSON and is backed up. */
export function defineSetting<Value>(key: string, initial: Value, { local = false } = {}): SettingHandle<Value> {
  const pick = (values: Record<string, unknown>): Value => (key in values ? (values[key] as Value) : initial);
  const useValue = (): Value => useSettings(pick);
  return {
    get: () => pick(useSettings.getState()),
    set(value) {
      unsaved.set(key, { key, value, local });
      useSettings.setState({ [key]: value });
      void saveSettings();
    },
    use: useValue,
  };
}
