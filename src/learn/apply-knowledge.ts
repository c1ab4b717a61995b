import { annotate, type Document } from '../annotate/document';
import { decideGuided, withCustom } from '../decide/guided';
import { message } from '../messages/message';
import type { Advice, Proposal } from '../model/candidate';
import { isCustom } from '../model/fields';
import type { Invoice } from '../model/invoice';
import type { Company, Knowledge, Named, Rule } from '../model/knowledge';
import type { PageLayout } from '../model/page';
import { outlineOf } from '../propose/line-items/outline';
import { playsRole, settleParties } from './companies';
import { counting } from './lessons';
import { memory } from './memory';
import { namesAnother, recognise, shortlist, type Recognition } from './memory/likeness';
import { isIdOf, isNameOf } from './named';
import { clearOfOwners } from './owners';
import { findPrinted } from './printed';
import { rules } from './rules';

/** The part of the user's knowledge that may bear on one invoice. */
export interface Applicable {
  recognition?: Recognition;
  companies: Company[];
  rules: Rule[];
}

export function applicableTo(pages: PageLayout[], { suppliers, companies, rules }: Knowledge): Applicable {
  const possible = shortlist(pages, suppliers);
  return { recognition: possible.length > 0 ? recognise(annotate(pages), possible) : undefined, companies, rules };
}

/** FNV-1a of all that bears on an invoice, or nothing where nothing does. */
export function digestOf({ recognition, companies, rules }: Applicable): string | undefined {
  const lessons = counting(recognition?.supplier.lessons ?? []);
  if (lessons.length + companies.length + rules.length === 0) return undefined;
  const text = JSON.stringify([lessons, lessons.length > 0 && { sure: recognition?.sure }, companies, rules]);
  let hash = 0x811c9dc5;
  for (let at = 0; at < text.length; at++) hash = Math.imul(hash ^ text.charCodeAt(at), 0x01000193);
  return (hash >>> 0).toString(36);
}

/** Whether an invoice is a supplier's: its seller is, or else it prints the supplier and does not bill it. */
export function isFrom(supplier: Named, { fields }: Invoice, { lines }: Document, remembered = ''): boolean {
  if (playsRole(supplier, fields, 'seller') || isNameOf(supplier, remembered, false)) return true;
  if (playsRole(supplier, fields, 'buyer')) return false;
  return isIdOf(supplier, fields.iban?.value) || supplier.ids.some((id) => findPrinted(lines, id, true).length > 0);
}

const rulesFor = ({ recognition, rules: all }: Applicable, invoice: Invoice, document: Document): Advice[] =>
  rules(
    document,
    all.filter(({ supplier }) => !supplier || isFrom(supplier, invoice, document, recognition?.supplier.name)),
  );

/** For each field, the first advice that found something, or else the first. */
function oneEach(all: Advice[]): Advice[] {
  const ordered = all.toSorted((a, b) => Number(a.candidates.length === 0) - Number(b.candidates.length === 0));
  return ordered.filter((advice) => ordered.find(({ field }) => field === advice.field) === advice);
}

/** A correction outranks a rule, a rule the user's companies, and these a value that was only confirmed. */
function inRank(taught: Advice[], ...others: Advice[][]): Advice[] {
  const corrections = taught.filter(({ overrules }) => overrules !== 'nothing');
  return oneEach([...corrections, ...others.flat(), ...taught]);
}

/** Without a supplier that the invoice only shares an account or an address with. */
const asNamed = ({ recognition, ...rest }: Applicable, read: Invoice, document: Document): Applicable =>
  recognition && namesAnother(document, recognition.supplier, read) ? rest : { ...rest, recognition };

/** An invoice that was `read` from the proposals alone, decided again with what the user knows. */
export function withKnowledge(
  read: Invoice,
  proposals: Proposal[],
  document: Document,
  possible: Applicable,
): { invoice: Invoice; proposals: Proposal[] } {
  const taught = digestOf(possible);
  if (!taught) return { invoice: read, proposals };
  const applicable = asNamed(possible, read, document);
  const { recognition } = applicable;
  const found = () => document.pages.flatMap((page) => outlineOf(read.lines, page) ?? []);
  const remembered = recognition ? memory(document, recognition, found) : { advice: [], tables: [] };
  const parties = settleParties(document, applicable.companies, read.fields, proposals);
  const settled =
    parties.advice.length > 0 && applicable.rules.some(({ supplier }) => supplier)
      ? decideGuided(parties.proposals, { advice: parties.advice, tables: [] }, read)
      : read;
  const advice = clearOfOwners(
    inRank(remembered.advice, rulesFor(applicable, settled, document), parties.advice),
    read,
  );
  const isGuided = advice.length + remembered.tables.length > 0 || parties.proposals !== proposals;
  const invoice = isGuided ? decideGuided(parties.proposals, { advice, tables: remembered.tables }, read) : read;
  const { issuer } = parties;
  const warnings =
    issuer && !issuer.issues
      ? [
          {
            code: 'own-invoice' as const,
            fields: ['seller.name' as const],
            message: message('warning.ownInvoice', { name: issuer.name }),
          },
        ]
      : [];
  return {
    invoice: { ...invoice, warnings: [...warnings, ...invoice.warnings], taught },
    proposals: parties.proposals,
  };
}

/** An invoice that is nothing but its XML states its own fields. Custom ones are sought on its typeset pages. */
export function withCustomFields(invoice: Invoice, all: PageLayout[], knowledge: Knowledge): Invoice {
  const pages = all.filter(({ number }) => invoice.pages.includes(number));
  const possible = applicableTo(pages, knowledge);
  const taught = digestOf(possible);
  if (!taught) return invoice;
  const document = annotate(pages);
  const applicable = asNamed(possible, invoice, document);
  const remembered = applicable.recognition ? memory(document, applicable.recognition, () => []).advice : [];
  const advice = inRank(remembered, rulesFor(applicable, invoice, document)).filter(({ field }) => isCustom(field));
  return { ...withCustom(invoice, advice), taught };
}
