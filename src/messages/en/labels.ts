/** The names that several screens share. */
export const labels = {
  'status.verified': 'Verified',
  'status.likely': 'Likely',
  'status.check': 'To check',
  'status.minor': 'Minor doubt',
  'status.confirmed': 'Confirmed',
  'status.edited': 'Edited',

  'source.text': 'Printed as “{text}”',
  'source.ocr': 'Read from the picture as “{text}”',
  'source.xml': 'In the e-invoice as “{text}”',
  'source.qr': 'In the QR code as “{text}”',
  'source.user': 'Entered as “{text}”',

  // A cell, away from its grid: "Line 2 amount".
  'slot.lines': 'Line {row} {column}',
  'slot.taxes': 'Tax row {row} {column}',
  'slot.unreadColumn': 'Not read',

  'fieldGroup.document': 'Document',
  'fieldGroup.amounts': 'Amounts',
  'fieldGroup.seller': 'Seller',
  'fieldGroup.payment': 'Payment',
  'fieldGroup.buyer': 'Buyer',
  'fieldGroup.delivery': 'Delivery',

  // "Invoice AJ-2041"
  'document.numbered': '{type} {number}',
  // "page 3", "pages 1–2, 5"
  'document.pages': '{count, plural, one {page {runs}} other {pages {runs}}}',
  'otherDocument.letter': 'Letter',
  'otherDocument.statement': 'Statement',
  'otherDocument.quote': 'Quote',
  'otherDocument.order': 'Order',
  'otherDocument.pro-forma': 'Pro forma',
  'otherDocument.copy': 'Second copy',
  'otherDocument.damaged': 'Damaged',
  'otherDocument.unknown': 'Not an invoice',

  // As they are printed on the keyboard.
  'keyboard.control': 'Ctrl',
  'keyboard.alt': 'Alt',
  'keyboard.option': 'Option',
  'keyboard.shift': 'Shift',
  'keyboard.enter': 'Enter',
  'keyboard.escape': 'Esc',
  'keyboard.delete': 'Delete',
  'keyboard.pageUp': 'PageUp',
  'keyboard.pageDown': 'PageDown',
  // The title of a button that has a shortcut.
  'keyboard.hint': '{label} ({keys})',

  'answer.cancel': 'Cancel',
} as const;
