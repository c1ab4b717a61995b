import { readFileSync } from 'node:fs';
import { describe, expect, it } from 'vitest';
import schema from '../../docs/result.schema.json';
import { DOCUMENT_TYPES, FIELDS, LINE_FIELDS, TAX_FIELDS, type FieldKind } from '../model/fields';
import { SOURCES, STATUSES, WARNING_CODES } from '../model/invoice';
import { ERROR_CODES, OTHER_KINDS } from '../model/reading';
import { invoiceWith } from '../testing/exports';
import { schemaFaults } from '../testing/result-schema';
import { toResult } from './json';

// The browser tests hold every JSON download, and the command's results, against the schema.

const { $defs } = schema;
const SHAPES: Partial<Record<FieldKind, string>> = {
  amount: 'decimal',
  number: 'decimal',
  date: 'date',
  currency: 'currency',
  documentType: 'documentType',
};

describe("the result's schema", () => {
  it.each([
    ['fields', FIELDS],
    ['line', LINE_FIELDS],
    ['tax', TAX_FIELDS],
  ] as const)('gives %s the names and kinds of the source', (name, kinds) => {
    expect(Object.entries($defs[name].properties)).toEqual(
      Object.entries<FieldKind>(kinds).map(([field, kind]) => [field, { $ref: `#/$defs/${SHAPES[kind] ?? 'value'}` }]),
    );
  });

  it('has the codes of the source', () => {
    expect($defs.value.properties.status.enum).toEqual(STATUSES);
    expect($defs.value.properties.source.enum).toEqual(SOURCES);
    expect($defs.documentType.properties.value.enum).toEqual(DOCUMENT_TYPES);
    expect($defs.warning.properties.code.enum).toEqual(WARNING_CODES);
    expect($defs.other.properties.kind.enum).toEqual([...OTHER_KINDS, 'copy', 'damaged']);
    expect($defs.errorCode.enum).toEqual(ERROR_CODES);
  });

  it('refuses an amount as it is printed, and an unknown key', () => {
    const withTotal = (total: string) => toResult({ name: 'a.pdf', invoices: [invoiceWith({ fields: { total } })] });
    expect(schemaFaults(withTotal('-1200.50'))).toEqual([]);
    expect(schemaFaults(withTotal('1.200,50'))).toEqual([expect.stringContaining('/invoices/0/fields/total/value')]);
    expect(schemaFaults({ ...withTotal('1'), extra: 1 })).toHaveLength(1);
  });
});

describe("the manual's page on the result", () => {
  const manual = readFileSync(new URL('../../docs/reference/result.md', import.meta.url), 'utf8');

  it('names every field and code', () => {
    const fields = Object.keys({ ...FIELDS, ...LINE_FIELDS, ...TAX_FIELDS }).map((name) => name.replace(/.*\./, ''));
    const names = [...fields, ...WARNING_CODES, ...ERROR_CODES, ...OTHER_KINDS, ...STATUSES, ...SOURCES];
    expect(names.filter((name) => !manual.includes(`\`${name}\``))).toEqual([]);
  });

  it('shows results that are valid', () => {
    const examples = [...manual.matchAll(/```json\n(.*?)```/gs)].map(([, text]) => JSON.parse(text!));
    expect(examples.map(schemaFaults)).toEqual([[], []]);
  });
});
