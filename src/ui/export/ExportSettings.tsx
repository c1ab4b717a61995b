import { Download } from 'lucide-react';
import { useEffect, useState } from 'react';
import { FORMATS } from '../../export/exporters';
import { Settings, type Setting } from '../../export/settings';
import { message, type Message } from '../../messages/message';
import { saveAs } from '../save-as';
import { say, t } from '../words';
import './export.css';
import { useExportSettings } from './preferences';
import { SettingEntries } from './SettingEntries';

/** The formats that have settings. Those that share theirs are one group. */
async function loadGroups(): Promise<{ key: string; label: Message; known: Setting[] }[]> {
  const formats = await Promise.all(
    FORMATS.map(async ({ label, load }) => ({ label, known: (await load()).default.settings ?? [] })),
  );
  const groups = Map.groupBy(formats, ({ known }) => known[0]?.key);
  return [...groups].flatMap(([key, own]) =>
    key
      ? {
          key,
          label: own
            .map(({ label }) => label)
            .reduce((first, second) => message('exportSettings.formats', { first, second })),
          known: own[0]?.known ?? [],
        }
      : [],
  );
}

export function ExportSettings() {
  const values = useExportSettings();
  const [groups, setGroups] = useState<Awaited<ReturnType<typeof loadGroups>>>([]);
  useEffect(() => void loadGroups().then(setGroups), []);

  function save(): void {
    const settings = Object.fromEntries(Object.entries(values).filter(([, value]) => value.trim()));
    saveAs(
      new File([`${JSON.stringify({ settings }, null, 2)}\n`], 'tallyproof-settings.json', {
        type: 'application/json',
      }),
    );
  }

  return (
    <section className="export-settings">
      <h2>{t('exportSettings.title')}</h2>
      <p className="muted">{t('exportSettings.intro')}</p>
      {groups.map(({ key, label, known }) => (
        <details key={key}>
          <summary>{say(label)}</summary>
          <SettingEntries fields={new Settings(known, values).all().map((field) => ({ ...field, isMissing: false }))} />
        </details>
      ))}
      <div className="actions">
        <button className="button" onClick={save}>
          <Download /> {t('exportSettings.save')}
        </button>
        <span className="muted">{t('exportSettings.saveHint')}</span>
      </div>
    </section>
  );
}
