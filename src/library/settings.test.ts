import { expect, it, vi } from 'vitest';
import { emptyLibrary } from '../testing/library';
import { Settings } from './settings';

async function started() {
  const [library, host] = [await emptyLibrary(), { onChange: vi.fn(), onTrouble: vi.fn() }];
  return { library, host, settings: new Settings(library, host), values: () => host.onChange.mock.lastCall?.[0] };
}

it('holds a setting that the disk refuses above what is loaded, until it is stored', async () => {
  const { library, host, settings, values } = await started();
  await library.putSettings([{ key: 'locale', value: 'de' }]);
  vi.spyOn(library, 'putSettings').mockRejectedValueOnce('full');
  settings.set({ key: 'locale', value: 'fr' });
  await settings.load();
  expect([values(), settings.hasUnsaved(), host.onTrouble.mock.calls]).toEqual([{ locale: 'fr' }, true, [['full']]]);
  await settings.save();
  expect([await library.settings(), settings.hasUnsaved()]).toEqual([[{ key: 'locale', value: 'fr' }], false]);
});

it('keeps an unchanged value the same object, and follows what another tab sets or deletes', async () => {
  const { library, settings, values } = await started();
  const rules = ['one'];
  settings.set({ key: 'rules', value: rules });
  await settings.save();
  await library.putSettings([{ key: 'locale', value: 'de' }]);
  await settings.load();
  expect(values().rules).toBe(rules);
  expect(values().locale).toBe('de');
  await library.clear();
  await settings.load();
  expect(values()).toEqual({});
});
