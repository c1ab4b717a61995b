export const exportDialog = {
  'export.open': 'Export',
  'export.title': '{count, plural, =0 {Export} one {Export # invoice} other {Export # invoices}}',
  'export.what': 'What',
  'export.format': 'Format',
  'export.settings': 'Settings',
  'export.remembered': 'remembered',
  'export.progress': 'Progress',
  'export.close': 'Close',
  'export.start': 'Export',
  'export.startAnyway': 'Export anyway',
  'export.startSome': 'Export {ready} of {all}',
  'export.startSomeAnyway': 'Export {ready} of {all} anyway',

  // What is exported, each with the note below it.
  'exportScope.invoice': 'This invoice',
  'exportScope.invoices': 'These invoices',
  'exportScope.file': 'This file',
  'exportScope.inbox': 'All in the inbox',
  'exportScope.files': '{count, plural, one {# file} other {# files}}',
  'exportScope.unread': 'without {count, plural, one {# unread file} other {# unread files}}',
  'exportScope.unexported': 'Approved, not yet exported',
  'exportScope.inLibrary': '{count, plural, one {# invoice} other {# invoices}} in the library',

  // The line beside the buttons.
  'exportStep.loading': 'Loading…',
  'exportStep.writing': 'Writing…',
  'exportStep.packing': 'Packing…',
  'exportStep.marking': 'Marking as exported…',
  'exportOutlook.blocked': 'Fill in the settings first.',
  'exportOutlook.empty': 'There is no invoice here. Those of earlier days are in the Library.',
  'exportOutlook.leftOut': '{count, plural, one {# invoice} other {# invoices}} will be left out.',
  'exportOutlook.allDuplicates':
    '{count, plural, one {# invoice will be left out as a suspected duplicate} other {# invoices will be left out as suspected duplicates}}.',
  'exportOutlook.leftOutFor': '{count, plural, one {# invoice} other {# invoices}} will be left out, {causes}.',
  'exportOutlook.duplicates': '{count, plural, one {# as a suspected duplicate} other {# as suspected duplicates}}',
  'exportOutlook.unset': '{count, number} for want of a setting',
  'exportFailure.told': 'The export failed: {cause}.',
  'exportFailure.deleted': 'one of the files has just been deleted',
  'exportFailure.worker': 'its worker failed. Check that the app’s server still runs',
  'exportFailure.empty': 'there is nothing to write',

  'exportOmissions.label': 'Left out',
  'exportOmissions.approved':
    'This leaves out {count, plural, one {# approved invoice} other {# approved invoices}} not yet exported.',
  'exportOmissions.files':
    'This leaves out {count, plural, one {# file in the inbox that was refused or holds} other {# files in the inbox that were refused or hold}} no invoice.',

  // Reasons to look at invoices again.
  'exportDoubt.label': 'Warnings',
  'exportDoubt.toCheck': '{count, plural, one {# invoice} other {# invoices}} with values still to check',
  'exportDoubt.minor': '{count, plural, one {# invoice} other {# invoices}} with only minor doubts',
  'exportDoubt.duplicate':
    '{count, plural, one {# invoice that may be a duplicate} other {# invoices that may be duplicates}}',
  'exportDoubt.bankAccount': '{count, plural, one {# invoice} other {# invoices}} with a changed bank account',
  'exportDoubt.hiddenText':
    '{count, plural, one {# invoice} other {# invoices}} with another account or amount in hidden text',
  'exportDoubt.damaged': '{count, plural, one {# invoice} other {# invoices}} with a damaged page',
  'exportDoubt.exported': '{count, plural, one {# invoice} other {# invoices}} that went into an export before',
  'exportDoubt.values': '{count, plural, one {# value} other {# values}}',
  'exportDoubt.invoice': '{invoice}: {doubt}',
  'exportDoubt.more': 'And {count, number} more.',
  'exportDoubt.leaveOut': 'Leave out',
  // `invoices` is one of the five above.
  'exportDoubt.leaveOutThese': 'Leave out {invoices}',

  // What single invoices lack.
  'exportRemarks.label': 'Invoices that need attention',
  'exportRemarks.title': 'Needs attention',
  'exportRemarks.count': '{count, plural, one {# invoice} other {# invoices}}',
  'exportRemarks.included': 'Included',
  'exportRemarks.leftOut': 'Left out',
  'exportRemarks.forAll': '{question}, for all {count, number}',
  'exportRemarks.optional': '{question} (optional)',
  'exportRemarks.ofFile': '{question} of {file}',
  'exportRemarks.ofInvoice': '{question} of {invoice} ({file})',
  'exportRemarks.more': 'Show more',

  // The inputs for settings and answers.
  'exportEntry.needed': 'needed',
  'exportEntry.choose': 'Choose…',
  'exportEntry.rate': '{rate}%',
  'exportEntry.forSupplier': '{setting} for {supplier}',
  'exportEntry.asAbove': 'As above',
  'exportEntry.bySupplier': '{setting} by supplier',
  'exportEntry.mistake': 'has a mistake',
  'exportEntry.findSupplier': 'Find a supplier',
  'exportEntry.firstShown': 'The first {count, number} are shown',

  // On the settings screen.
  'exportSettings.title': 'Exports',
  'exportSettings.intro':
    'An export asks for these when it needs them, also for each tax rate and supplier that it meets.',
  'exportSettings.formats': '{first} and {second}',
  'exportSettings.save': 'Save as a settings file',
  'exportSettings.saveHint': 'A file for its --settings option.',
} as const;
