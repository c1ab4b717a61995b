import { create } from 'zustand';
import { Settings } from '../../library/settings';
import { message } from '../../messages/message';
import { library } from './library';
import { reportTrouble } from './trouble';

const useSettings = create<Record<string, unknown>>(() => ({}));

const settings = new Settings(library, {
  onChange: (values) => useSettings.setState(values, true),
  onTrouble: (error) => reportTrouble(error, message('storing.settingsHeld')),
});

export const { load: loadSettings, save: saveSettings, hasUnsaved: hasUnsavedSettings } = settings;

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
    set: (value) => settings.set({ key, value, local }),
    use: useValue,
  };
}
