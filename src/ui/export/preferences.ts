import { useMemo } from 'react';
import { FORMATS } from '../../export/exporters';
import type { SettingValues } from '../../export/settings';
import { defineSetting } from '../state/settings';

export const lastFormat = defineSetting('exportFormat', FORMATS[0].id, { local: true });
const stored = defineSetting<SettingValues>('export', {});

/** Excel parts cells by semicolons where decimals have a comma, and in Switzerland. */
function regionalDialect(): string {
  if ((1.5).toLocaleString(navigator.language).includes(',')) return 'semicolon';
  return /-(CH|LI)$/.test(navigator.language) ? 'semicolon-point' : 'comma';
}

export function useExportSettings(): SettingValues {
  const values = stored.use();
  return useMemo(() => ({ 'csv.dialect': regionalDialect(), ...values }), [values]);
}

export const setExportSetting = (key: string, value: string): void => stored.set({ ...stored.get(), [key]: value });
