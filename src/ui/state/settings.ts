import { create } from 'zustand';
import type { SharedKey } from '../../library/setting-shapes';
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
  subscribe(onChange: () => void): void;
}

type Definition<Value> = [key: SharedKey, initial: Value] | [key: string, initial: Value, options: { local: true }];

/**
 * A stored value that all tabs share. Unless it is `local` to this computer, it is plain JSON and is backed up, and
 * `setting-shapes.ts` says what a restore takes of it.
 */
export function defineSetting<Value>(...[key, initial, options]: Definition<Value>): SettingHandle<Value> {
  // An earlier release may have restored a null from a damaged backup.
  const pick = (values: Record<string, unknown>): Value => (values[key] ?? initial) as Value;
  const useValue = (): Value => useSettings(pick);
  return {
    get: () => pick(useSettings.getState()),
    set: (value) => settings.set({ key, value, local: options?.local ?? false }),
    use: useValue,
    subscribe: (onChange) => void useSettings.subscribe((now, before) => pick(now) !== pick(before) && onChange()),
  };
}
