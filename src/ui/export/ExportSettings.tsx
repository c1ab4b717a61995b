import { Download } from 'lucide-react';
import { useEffect, useState } from 'react';
import { FORMATS } from '../../export/exporters';
import { Settings, type Setting } from '../../export/settings';
import { saveAs } from '../save-as';
import { useExportSettings } from './preferences';
import { SettingEntries } from './SettingEntries';
import './export.css';

/** The formats that have settings. Those that share theirs are one group. */
async function loadGroups(): Promise<{ label: string; known: Setting[] }[]> {
  const formats = await Promise.all(
    FORMATS.map(async ({ label, load }) => ({ label, known: (await load()).default.settings ?? [] })),
  );
  const groups = Map.groupBy(formats, ({ known }) => known[0]?.key);
  return [...groups].flatMap(([key, own]) =>
    key ? { label: own.map(({ label }) => label).join(' and '), known: own[0]?.known ?? [] } : [],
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
      <h2>Exports</h2>
      <p className="muted">
        An export asks for these when it needs them, also for each tax rate and supplier that it meets.
      </p>
      {groups.map(({ label, known }) => (
        <details key={label}>
          <summary>{label}</summary>
          <SettingEntries fields={new Settings(known, values).all().map((field) => ({ ...field, isMissing: false }))} />
        </details>
      ))}
      <div className="actions">
        <button className="button" onClick={save}>
          <Download /> Save as a settings file
        </button>
        <span className="muted">A file for its --settings option.</span>
      </div>
    </section>
  );
}
