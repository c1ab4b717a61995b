import type { Library } from './library';
import type { Setting } from './records';

export interface SettingsHost {
  /** Is given all values whenever one may have changed. */
  onChange(values: Record<string, unknown>): void;
  /** Some could not be stored. They are held until `save` succeeds. */
  onTrouble(error: unknown): void;
}

/** The library's settings in memory. One that is set holds at once, and is stored behind it. */
export class Settings {
  private values: Record<string, unknown> = {};
  /** Those that are set and not yet stored. They outrank what is loaded. */
  private readonly unsaved = new Map<string, Setting>();

  constructor(
    private readonly library: Library,
    private readonly host: SettingsHost,
  ) {}

  hasUnsaved = (): boolean => this.unsaved.size > 0;

  set(setting: Setting): void {
    this.unsaved.set(setting.key, setting);
    this.hold({ ...this.values, [setting.key]: setting.value });
    void this.save();
  }

  load = async (): Promise<void> => {
    const { values: known, unsaved } = this;
    const settings = [...(await this.library.settings()), ...unsaved.values()];
    // A value that has not changed stays the same object, so that nothing is worked out from it again.
    const values = settings.map(({ key, value, local }) => {
      const isKnown = !local && JSON.stringify(known[key]) === JSON.stringify(value);
      return [key, unsaved.has(key) ? unsaved.get(key)?.value : isKnown ? known[key] : value] as const;
    });
    this.hold(Object.fromEntries(values));
  };

  save = async (): Promise<void> => {
    const { unsaved } = this;
    const settings = [...unsaved.values()];
    if (settings.length === 0) return;
    try {
      await this.library.putSettings(settings);
      for (const setting of settings) if (unsaved.get(setting.key) === setting) unsaved.delete(setting.key);
    } catch (error) {
      this.host.onTrouble(error);
    }
  };

  private hold(values: Record<string, unknown>): void {
    this.values = values;
    this.host.onChange(values);
  }
}
