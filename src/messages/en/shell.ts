export const shell = {
  // The header
  'header.name': 'Tallyproof',
  'header.screens': 'Screens',
  'screen.review': 'Inbox',
  'screen.library': 'Library',
  'screen.settings': 'Settings',
  'header.private': 'Private: nothing is stored',
  'header.local': 'Stays on this computer',
  'header.saving': 'Saving…',
  'header.undo': 'Undo',
  'header.undoStep': 'Undo {step}',
  'header.redo': 'Redo',
  'header.redoStep': 'Redo {step}',

  // On every screen
  'shell.drop': 'Drop to read',
  /** Resumes the work after something could not be stored. */
  'shell.goOn': 'Go on',
  'shell.notShown': 'This could not be shown',
  'shell.screenNotShown': "Check that the app's server still runs, then reload the page.",
  'shell.fileNotShown': 'The other files are not affected, and this one can still be exported.',
  /** Spoken when a document is opened. */
  'shell.opened': 'Open: {document}, in {file}',

  // The empty inbox
  'welcome.title': 'Invoices in, proven figures out',
  'welcome.lead':
    'Tallyproof reads the number, dates, amounts, parties and line items from PDFs, scans, photos and mail.',
  'welcome.drop': 'Drop or paste invoices here',
  'welcome.formats':
    'PDF, pictures (PNG, JPEG, WebP, TIFF, HEIC), HTML, e-invoice XML, mail (eml, msg, mbox), ZIP or whole folders',
  'welcome.choose': 'Choose files',
  'welcome.samples': 'Or try a made-up invoice:',
  'welcome.samplePdf': 'Sample PDF',
  'welcome.samplePhoto': 'Sample photo',
  'welcome.noSample': "The sample could not be loaded. Check that the app's server still runs.",
  'welcome.local': 'Nothing leaves this computer',
  'welcome.localText': 'Your files are read here, in the browser. There is no upload and no account.',
  'welcome.proven': 'Check only what is in doubt',
  'welcome.provenText':
    'Sums and check digits prove what they can. Each value says why it can be trusted, or why not. Your corrections are remembered for each supplier.',
  'welcome.books': 'Ready for the books',
  'welcome.booksText':
    'Export to Excel, CSV, Xero, QuickBooks, DATEV or UBL, and find any invoice again in the library.',
  'welcome.finishedInLibrary':
    '{count, plural, one {# finished invoice is} other {# finished invoices are}} in the Library',
  /** Under the list of files. */
  'welcome.othersInLibrary': '{count, plural, one {# other invoice is} other {# other invoices are}} in the Library',
  'welcome.unexported':
    '{count, plural, one {# approved invoice is} other {# approved invoices are}} not yet exported.',

  // The list of keyboard shortcuts
  'shortcuts.title': 'Keyboard shortcuts',
  'shortcuts.hint': 'Keyboard shortcuts (?)',
  'shortcuts.close': 'Close',
  'shortcuts.closeHint': 'Close (Esc)',
  'shortcuts.arrows': 'Arrows',
  'shortcutGroup.review': 'Review',
  'shortcut.accept': 'Accept the value and move on',
  'shortcut.approve': 'Approve and open the next invoice',
  'shortcut.nextToCheck': 'Next value to check',
  'shortcut.group': 'Next or previous group of fields',
  'shortcut.lines': 'Go to the lines',
  'shortcut.otherChoices': 'Go to the other candidates',
  'shortcut.point': 'Take the value from the page',
  'shortcut.swapParties': 'Swap seller and buyer',
  'shortcut.stop': 'Drop what was typed, or stop',
  'shortcut.document': 'Next or previous document',
  'shortcut.scroll': 'Scroll the page; from a grid, with Alt',
  'shortcut.undo': 'Undo',
  'shortcut.redo': 'Redo',
  'shortcutGroup.grids': 'Lines and tax rows',
  'shortcut.move': 'Move; with Shift, select',
  'shortcut.editCell': 'Edit the cell',
  'shortcut.confirmCells': 'Confirm the selected cells',
  'shortcut.leaveGrid': 'Leave the grid: this, then Tab',
  'shortcut.addRow': 'Add a row',
  'shortcut.deleteRows': 'Delete the rows',
  'shortcut.mergeRows': 'Merge the rows',
  'shortcut.splitRow': 'Split the line',
  'shortcut.editTable': 'Edit the table on the page',
  'shortcutGroup.page': 'On the page, after a click or Tab',
  'shortcut.zoom': 'Zoom in, out, or to the width',
  'shortcut.pan': 'Pan',
  'shortcut.rotate': 'Rotate',
  'shortcut.markWord': 'Taking a value: mark a word; with Shift, more',
  'shortcut.takeWords': 'Take the marked words',
  'shortcutGroup.elsewhere': 'Elsewhere',
  'shortcut.search': 'Search, in the library',
  'shortcut.list': 'This list',
} as const;
