export const books = {
  // Why an invoice cannot be booked.
  'booking.tooManyDecimals': 'Its amounts have more than two decimals.',
  'booking.totalsDiffer': 'Its net amount of {net} and tax of {tax} do not make its total of {total}.',
  'booking.taxAboveTotal': 'Its tax of {tax} is more than its total of {total}.',
  'booking.wrongRate': 'Its tax of {tax} is not {rate}% of its net amount of {net}.',
  'booking.basesAboveNet':
    'The bases of its tax rows add up to {bases}, but its net amount is {net}. Open the invoice and check those bases.',
  // `advice` is one of the two sentences that follow these.
  'booking.rateMisses': '{rate}% of its net amount of {net} is {expected}, but its tax is {tax}. {advice}',
  'booking.ratesMiss': 'Its amounts at {rates} do not give its tax of {tax} and its net amount of {net}. {advice}',
  'booking.checkTaxRows':
    'Open the invoice and check the rate, base and tax of each tax row, and whether a tax row is missing.',
  'booking.checkLineRates': 'Open the invoice and check the tax rate of each line, and whether a tax row is missing.',
  'booking.percent': '{rate}%',

  // How it is booked otherwise than one would expect.
  'booking.strayWithholding': 'Its withholding of {withholding} is in none of its sums, and is left out.',
  'booking.linesDoNotAddUp':
    'Its lines do not add up to its amounts by tax rate, so it is exported as one row for each rate.',
  'booking.summaryDiffers': 'Its tax is exported as {taxRows}. That differs from the tax summary in the review.',
  'booking.rateWorkedOut': 'Its tax is exported as {taxRows}. The rate is worked out from its amounts.',
  // The `taxRows` of those two.
  'booking.taxAtOn': '{tax} at {rate}% on {base}',
  'booking.taxAt': '{tax} at {rate}%',
  'booking.taxUnratedOn': '{tax} at no known rate on {base}',
  'booking.taxUnrated': '{tax} at no known rate',
  'booking.taxRows': '{first}, and {second}',

  // The description of an exported row that the invoice does not describe.
  'bookedRow.item': 'Item',
  'bookedRow.discount': 'Discount',
  'bookedRow.shipping': 'Shipping',
  'bookedRow.stampDuty': 'Stamp duty',
  'bookedRow.rounding': 'Rounding',
  'bookedRow.withholding': 'Withholding',
  'bookedRow.rest': 'Rounding of the lines',
  'bookedRow.whole': 'As invoiced',
  'bookedRow.notByLine': 'Not split by line',
  'bookedRow.restOfInvoice': 'Rest of the invoice',
} as const;
