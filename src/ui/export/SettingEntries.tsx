import { useState } from 'react';
import type { SettingField } from '../../export/settings';
import { figure, message } from '../../messages/message';
import { say, t } from '../words';
import { Entry } from './Entry';
import { setExportSetting, useExportSettings } from './preferences';

/** More suppliers than this are narrowed by their names. */
const MOST_SUPPLIERS = 30;

function Entries({ fields }: { fields: SettingField[] }) {
  const values = useExportSettings();
  return (
    <div className="export-entries">
      {fields.map(({ key, label, forSupplier, forRate, hint, initial, ...field }) => (
        <Entry
          key={key}
          {...field}
          label={forRate ? t('exportEntry.rate', { rate: figure(forRate.rate) }) : say(label)}
          fullLabel={
            forRate
              ? say(label)
              : forSupplier &&
                t('exportEntry.forSupplier', { setting: forSupplier.of.label, supplier: forSupplier.name })
          }
          hint={forRate ? undefined : hint}
          value={values[key] ?? (field.choices ? initial : undefined) ?? ''}
          placeholder={forSupplier ? t('exportEntry.asAbove') : initial}
          onChange={(value) => setExportSetting(key, value)}
        />
      ))}
    </div>
  );
}

/** One setting's values for each tax rate, lowest first, under one hint. */
function ByRate({ fields }: { fields: SettingField[] }) {
  const { forRate, hint } = fields[0] ?? {};
  return (
    <fieldset className="export-rates">
      <legend>
        {forRate && say(forRate.of.label)} <small className="muted">{hint && say(hint)}</small>
      </legend>
      <Entries fields={fields.toSorted((a, b) => Number(a.forRate?.rate) - Number(b.forRate?.rate))} />
    </fieldset>
  );
}

const supplierOf = ({ forSupplier }: SettingField): string => forSupplier?.name ?? '';

/** One setting's values for each supplier. */
function BySupplier({ fields }: { fields: SettingField[] }) {
  const [sought, setSought] = useState('');
  const found = fields.filter((field) => supplierOf(field).toLowerCase().includes(sought.toLowerCase()));
  return (
    <details>
      <summary>
        {t('exportEntry.bySupplier', { setting: fields[0]?.forSupplier?.of.label ?? '' })}{' '}
        {fields.some(({ problem }) => problem) && <span className="check">{t('exportEntry.mistake')}</span>}
      </summary>
      {fields.length > MOST_SUPPLIERS && (
        <Entry
          label={t('exportEntry.findSupplier')}
          hint={message('exportEntry.firstShown', { count: MOST_SUPPLIERS })}
          value={sought}
          onChange={setSought}
        />
      )}
      <Entries fields={found.toSorted((a, b) => supplierOf(a).localeCompare(supplierOf(b))).slice(0, MOST_SUPPLIERS)} />
    </details>
  );
}

/** A format's settings. Each is remembered as it is typed. */
export function SettingEntries({ fields }: { fields: SettingField[] }) {
  const bySupplier = Map.groupBy(fields, ({ forSupplier }) => forSupplier?.of.key);
  const byRate = Map.groupBy(bySupplier.get(undefined) ?? [], ({ forRate }) => forRate?.of.key);
  return (
    <>
      <Entries fields={byRate.get(undefined) ?? []} />
      {[...byRate].map(([key, own]) => key && <ByRate key={key} fields={own} />)}
      {[...bySupplier].map(([key, own]) => key && <BySupplier key={key} fields={own} />)}
    </>
  );
}
