import type { RawStatement } from '../stated';
import { cii } from './cii';
import { fatturaPa } from './fattura-pa';
import { isdoc } from './isdoc';
import type { Syntax } from './syntax';
import { ubl } from './ubl';
import { readXml } from './xml';

/** ISDOC's root and parties are named as UBL's are, so it is tried first. */
const SYNTAXES: Syntax[] = [cii, isdoc, ubl, fatturaPa];

/** The invoices in an XML document: none where it is something else. Throws a `ReadError` for damaged XML. */
export function invoicesInXml(bytes: Uint8Array): RawStatement[] {
  const root = readXml(bytes);
  return SYNTAXES.map((syntax) => syntax(root)).find((invoices) => invoices.length > 0) ?? [];
}
