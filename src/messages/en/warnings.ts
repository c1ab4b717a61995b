const TARGET = '{field, select, subtotal {net amount} other {total}}';

/** Warnings, and why pages are set aside. They are stored as reasons are, so no key or parameter is renamed or removed. */
export const warnings = {
  'warning.totals': 'The amounts do not add up: {sum}, but the total is {total}, {difference} apart.',
  'warning.untaxedTotals':
    'The amounts do not add up: the net amount is {net}, but the total is {total}, {difference} apart.',
  'warning.noTotal': 'The total is empty, so the other amounts cannot be checked against it.',
  'warning.amountDue':
    'The amount due is {due}, and nothing that was read explains how it follows from the total of {total}.',
  'warning.line': 'Line {line} does not add up: {sum}, but it says {amount}.',
  'warning.linesSum': `The lines add up to {sum}, but the ${TARGET} is {target}. A line may be missing or misread.`,
  'warning.linesSign': `The lines add up to {sum}, but the ${TARGET} is {target}. A sign may be misread, or it is a credit note.`,
  'warning.taxRow': '{share} is not {amount}.',
  'warning.taxRowsLess': 'The tax summary comes to {sum}, which is less than the tax of {tax}.',
  'warning.taxRowsMore': 'The tax summary comes to {sum}, which is more than the tax of {tax}.',
  'warning.taxBases': 'The bases in the tax summary come to {sum}, which is more than the net amount of {net}.',
  'warning.taxBasesLess': 'The bases in the tax summary come to {sum}, which is less than the net amount of {net}.',
  'warning.taxRowLacks': 'Row {row} of the tax summary has no {lacking, select, rate {rate} other {tax}}.',
  'warning.ibanDigits': 'The check digits of the IBAN {number} do not hold.',
  'warning.vatDigits': 'The check digits of the VAT number {number} do not hold.',
  'warning.conversion': '{own} at a rate of {rate} is not {home}.',
  'warning.dates': 'The due date, {due}, is before the issue date, {issued}.',
  'warning.statementDiffers': 'The {format} gives the {field} as {stated}, but the page shows {shown}.',
  'warning.otherInvoice':
    'The embedded {format} describes another invoice (number {number}, total {total}). The values here are those of the page.',
  'warning.doubtfulJoin': 'Page {page} is kept with the page before it, but may start another document.',
  'warning.doubtfulStart': 'Page {page} is taken to start a new document, but may continue the one before it.',
  'warning.copy': 'The copy of this invoice on {pages} is not counted.',
  'warning.possibleCopy': 'The invoice on {pages} is much like this one. Both are counted: check that they are two.',
  'warning.proForma': 'It is marked “{text}”, so it may be no bill to book.',
  'warning.noTaxDocument': 'It says “{text}”, so you may need another document to book it or to claim its tax.',
  'warning.language':
    'Tallyproof does not know the language of this document, so it went by the figures and the layout. Check each value.',
  'warning.missingPages': '{count, plural, one {Page {pages} of {of} is} other {Pages {pages} of {of} are}} missing.',
  'warning.missingNumbered': '{count, plural, one {Page {pages} is} other {Pages {pages} are}} missing.',
  'warning.missingNext': 'Page {page} ends with “{text}”, but the page after it is missing.',
  'warning.ownInvoice': 'Your company {name} issued this invoice: it is a sale, not a purchase.',
  'warning.sameFile': 'Duplicate of {file}: the same file.',
  'warning.sameNumber': 'Duplicate of {file}: the same seller and number, {number}.',
  'warning.sameFigures': 'Duplicate of {file}: the same number, date and total.',
  'warning.possibleDuplicate': 'Possible duplicate of {file}: the same seller, date and total.',
  'warning.bankAccount':
    'The bank account has changed: {file} has {before}, and this has {account}. Confirm it with the supplier before you pay.',
  'warning.furtherAccount':
    'It names a new bank account, {account}, beside the known {before}. Confirm it with the supplier before you pay.',
  'warning.namesakeAccount':
    '{file} is from a seller of the same name with other tax numbers. It has the bank account {before}, and this has {account}. Confirm it with the supplier before you pay.',
  'warning.untrustedAccount':
    'You have not trusted the bank account {account} for this supplier. Confirm it with them before you pay.',
  'warning.refusedAccount':
    'You have stopped trusting the bank account {account}. Confirm it with the supplier before you pay.',
  'warning.onlyCopy':
    'You discarded this as a duplicate. The invoice that it repeated is gone or has changed, so this one is back: check that it is not booked already.',
  'warning.hiddenAccount':
    'Hidden text on page {page} holds another bank account, {hidden}. The invoice may be forged: confirm the account with the supplier before you pay.',
  'warning.hiddenAmount':
    'Hidden text on page {page} holds another amount, {hidden}. The invoice may have been altered: confirm it with the supplier before you pay.',
  'warning.hiddenUnderAmount':
    'Hidden text on page {page} holds {hidden} where the page shows {shown}. The invoice may have been altered: confirm it with the supplier before you pay.',
  'warning.damagedPages':
    'The file is damaged on {pages}. Values may be wrong or missing, or another invoice may be lost there. Ask the sender for a new copy.',

  'aside.page': 'page {first}',
  'aside.pages': 'pages {first}–{last}',
  'aside.titled':
    'It is titled “{title}”: {kind, select, letter {a letter} statement {a statement} quote {a quote} order {an order or a delivery note} other {another kind of document}}.',
  'aside.proForma': 'It is titled “{title}”: a pro forma or a request for payment. Book the invoice that follows it.',
  'aside.statedProForma': 'Its {format} says that it is a pro forma. Book the invoice that follows it.',
  'aside.letter': 'It is written as a letter, and bills nothing.',
  'aside.balances': 'It lists balances, and bills nothing.',
  'aside.tooLittle': 'It has too little of an invoice: title, number, total, tax and items.',
  'aside.coverLetter': 'It is the cover letter of the invoice on {pages}.',
  'aside.copy': 'It repeats the invoice on {pages}.',
  'aside.withWarning': '{reason} {warning}',
  'aside.unread': 'No values were taken from it.',
  'aside.damaged': 'The file is damaged on {pages}, where an invoice may be lost. Ask the sender for a new copy.',
  'aside.byYou': 'You said that it is no invoice.',
  'aside.discarded': 'You discarded it as a duplicate.',
} as const;
