import { useState } from 'react';
import type { SettingField } from '../../export/settings';
import { Entry } from './Entry';
import { setExportSetting, useExportSettings } from './preferences';

/** More suppliers than this are narrowed by their names. */
const MOST_SUPPLIERS = 30;

function Entries({ fields }: { fields: SettingField[] }) {
  const values = useExportSettings();
  return (
    <div className="export-entries">
      {fields.map(({ key, label, overrides, forRate, hint, initial, ...field }) => (
        <Entry
          key={key}
          {...field}
          label={forRate ? `${forRate.rate}%` : label}
          fullLabel={forRate ? label : overrides && `${overrides} for ${label}`}
          hint={forRate ? undefined : hint}
          value={values[key] ?? (field.choices ? initial : undefined) ?? ''}
          placeholder={overrides ? 'As above' : initial}
          onChange={(value) => setExportSetting(key, value)}
        />
      ))}
    </div>
  );
}

/** One setting's values for each tax rate, lowest first, under one hint. */
function ByRate({ label, fields }: { label: string; fields: SettingField[] }) {
  return (
    <fieldset className="export-rates">
      <legend>
        {label} <small className="muted">{fields[0]?.hint}</small>
      </legend>
      <Entries fields={fields.toSorted((a, b) => Number(a.forRate?.rate) - Number(b.forRate?.rate))} />
    </fieldset>
  );
}

function BySupplier({ label, fields }: { label: string; fields: SettingField[] }) {
  const [sought, setSought] = useState('');
  const found = fields.filter((field) => field.label.toLowerCase().includes(sought.toLowerCase()));
  return (
    <details>
      <summary>
        {label} by supplier {fields.some(({ problem }) => problem) && <span className="check">has a mistake</span>}
      </summary>
      {fields.length > MOST_SUPPLIERS && (
        <Entry
          label="Find a supplier"
          hint={`The first ${MOST_SUPPLIERS} are shown`}
          value={sought}
          onChange={setSought}
        />
      )}
      <Entries fields={found.toSorted((a, b) => a.label.localeCompare(b.label)).slice(0, MOST_SUPPLIERS)} />
    </details>
  );
}

/** A format's settings. Each is remembered as it is typed. */
export function SettingEntries({ fields }: { fields: SettingField[] }) {
  const groups = Map.groupBy(fields, ({ overrides }) => overrides);
  const general = Map.groupBy(groups.get(undefined) ?? [], ({ forRate }) => forRate?.of);
  return (
    <>
      <Entries fields={general.get(undefined) ?? []} />
      {[...general].map(([label, own]) => label && <ByRate key={label} label={label} fields={own} />)}
      {[...groups].map(([label, own]) => label && <BySupplier key={label} label={label} fields={own} />)}
    </>
  );
}
