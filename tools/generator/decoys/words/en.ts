export const en = {
  rate: 'Exchange rate|Rate of exchange|FX rate|Conversion rate',
  converted: 'Amounts in {home}|{home} equivalent|For {tax} purposes only, in {home}|Local currency ({home})',
  homeTax:
    '{tax} payable in {home}: {amount} (exchange rate {rate})|For tax purposes the {tax} amounts to {amount}, converted at {rate}.',
  homeTotal: 'Equivalent to {amount} at a rate of {rate}.|Invoice total in {home}: {amount}, exchange rate {rate}',
  homeSummary: '{tax} analysis in {home}|{tax} summary ({home})|Tax breakdown, stated in {home}',
  correction: 'Corrective Invoice|Invoice Correction|Adjustment Note',
  before: 'Before correction|Originally invoiced|Was|As billed',
  after: 'After correction|Corrected|Should be|As amended',
  difference: 'Difference|Adjustment|Net change|Correction',
  cited: 'Original invoice|Against invoice no.|Applies to invoice|Related invoice|Invoice no.',
  citedDate: 'Original invoice date|Date of original invoice|Invoice date',
  cites:
    'Credit against invoice {number} dated {date}.|Re: our invoice no. {number} of {date}|This document amends invoice {number}, issued on {date}.',
  final: 'Final Invoice|Invoice|Final Account',
  deposit: 'Deposit Invoice|Interim Invoice|Stage Payment Invoice',
  depositRow: 'Deposit of {rate} on your order|First stage payment, {rate} of contract sum',
  orderValue: 'Total order value|Contract sum|Value of the whole order',
  deducted:
    'Less deposit invoice {number} of {date}|Paid on account, invoice {number} ({date})|Less interim invoice {number}',
  deposits: 'Previously invoiced and paid|Deposits received|Less payments on account',
  remainder: 'Remaining balance|Balance to pay|Now payable',
  yearly: 'Annual Bill|Your yearly energy bill|Annual Statement and Invoice',
  energy: 'Electricity used|Standing charge|Metering',
  instalments: 'Less your monthly payments|Instalments paid|Payments received this year',
  credit: 'Your credit|In credit by|Refund due to you|Overpayment',
  nextInstalment: 'New monthly payment|Your instalment for next year|Future monthly amount',
  instalmentNote:
    'From {date} your monthly payment will be {amount}.|Your next instalment of {amount} is due on {date}.',
  folio: 'Guest Invoice|Invoice|Guest Folio / Tax Invoice',
  stay: 'Accommodation|Breakfast|Parking|Minibar|Restaurant dinner',
  stayInfo: 'Arrival|Departure|Room no.',
  charges: 'Charges|Debit',
  payments: 'Credits|Payments|Credit',
  balance: 'Balance|Balance due|Outstanding',
  soldBy: 'Sold by|Seller|Sold and dispatched by|Marketplace seller',
  platform:
    '{name} issues this invoice on behalf of the seller.|{name} runs the marketplace and is not the seller of these goods.',
  selfBilled: 'Self-Billing Invoice|Self-Billed Invoice|Recipient Created Tax Invoice',
  selfBilling:
    'Self-billing: we raise this invoice as your customer for the supplies that you made.|Issued by the buyer in the name of the supplier under our self-billing agreement.',
  supplier: 'Supplier|Vendor',
  recipient: 'Customer|Buyer',
  payout: 'We will remit the amount to your account {account}.|Payment will be made to your bank account {account}.',
  assigned:
    'This debt has been assigned to {name}, to whom alone payment must be made: {account}.|Notice of assignment: only payment to {name}, {account}, will discharge this invoice.|This invoice is factored. Please pay {name} at {account} and not our own account.',
  debited:
    'The amount will be collected by direct debit from your account {account} on {date}.|Do not pay: we will debit {account} on or after {date}.',
  debitAccount: 'Account to be debited|Your account|Debited from',
  debit: 'Direct debit|SEPA direct debit',
  mandate: 'Mandate reference|Mandate ID',
  groupId: '{tax} group registration no.|Group {tax} number|{tax} no. of the tax group',
  group: 'We are a member of a {tax} group, whose number {id} applies to this supply.',
  guide: 'Understanding your bill|Your bill explained|A guide to your invoice',
  example: 'The example below is for illustration only.|This is a sample bill. The figures are not yours.',
  continued: 'Continued overleaf|Continued on next page|Continued...',
  proForma: 'Pro Forma Invoice|Proforma|Pro-forma invoice|Request for Payment|Advance Payment Request',
  noBill:
    'This is not a tax invoice.|A {tax} invoice will follow once payment is received.|Not valid for reclaiming {tax}.',
  net: '{days} days net',
  early:
    'Pay by {date} and deduct {rate} ({amount}).|A settlement discount of {rate} applies if paid by {date}: you then pay {rest}.|{rate} prompt payment discount within {days} days.|If paid by {date}, take {amount} off and remit {rest}.',
  earlyDiscount: 'Early payment discount|Settlement discount|Cash discount',
  until: 'If paid by|Pay by',
  atRate: 'Goods at {rate}|Supplies taxed at {rate}|{tax} rate {rate}',
  fee: 'Service fee|Processing fee|Booking fee|Card surcharge|Platform fee',
  slip: 'Cardholder copy|Card payment|Customer copy|Transaction record',
  slipNumber: 'Receipt no.|Trans. no.|Invoice #|Seq. no.|Ref. no.',
  slipLines: 'Terminal ID|Auth code|Approved',
  cashBack: 'Cashback',
  longName:
    '{brand} {trade} and {trade} of Greater {city}|{surname}, {surname} & {surname} International {trade} (Northern Division)',
  expiry: 'Licence valid until|Permit expiry date|Tax authorisation expires|Certificate valid to',
  permit:
    'Printing authorisation no. {number}, expiry date {date}|Waste carrier licence {number}, valid until {date}.|Goods may be returned until {date}.',
};

/**
 * What the decoys print, as phrases. `energy`, `stay`, `stayInfo` and `slipLines` are lists in a fixed order.
 */
export type Words = Record<keyof typeof en, string>;
