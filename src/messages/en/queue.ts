/** The inbox's list of files, and what is told of storing them. */
export const queue = {
  'queue.title': 'Files',
  'queue.skip': 'Skip to the invoice',
  'queue.add': 'Add files',
  'queue.showMore': 'Show more ({count, number})',
  'queue.toRead': '{count, plural, other {# still to read}}',
  'queue.cancelAll': 'Cancel all',
  'queue.finished': '{count, plural, one {# file} other {# files}} finished',
  'queue.clear': 'Move to Library',
  'queue.clearHint': 'Take the approved and exported files off this list',
  'queue.added': '{count, plural, one {# file} other {# files}} added.',
  'queue.isRead': '{name} is read.',
  'queue.atFirst': 'This is the first in the inbox.',
  'queue.atLast': 'This is the last in the inbox.',

  'queueItem.invoices': '{count, plural, one {# invoice} other {# invoices}}',
  'queueItem.duplicates': '{count, plural, one {# duplicate} other {# duplicates}}',
  'queueItem.setAside': '{count, plural, one {# page} other {# pages}} set aside',
  'queueItem.damaged': 'Damaged: {pages}',
  'queueItem.from': 'From {path}',
  'queueItem.cancelled': 'Cancelled',
  'queueItem.readAgain': 'Read again',
  'queueItem.readAgainNamed': 'Read again: {name}',
  'queueItem.cancel': 'Cancel',
  'queueItem.cancelNamed': 'Cancel: {name}',
  'queueItem.delete': 'Delete',
  'queueItem.deleteNamed': 'Delete: {name}',
  'queueItem.deleteTitle': 'Delete {name}?',
  'queueItem.deleteText':
    'The file is deleted from the library, with what was read and all corrections. This cannot be undone.',
  'queueItem.deleteAnswer': 'Delete {count, plural, one {# invoice} other {# invoices}}',

  'queueProgress.of': 'Progress of {name}',
  'queueProgress.waiting': 'Waiting',
  'queueProgress.opening': 'Opening…',
  'queueProgress.reading': 'Reading…',
  'queueProgress.checking': 'Checking…',

  // Why a worker gave no answer, as the end of a sentence.
  'worker.notStarted': 'the reader did not start',
  'worker.engineFailed': 'a part of Tallyproof ({name}) did not load. Check the connection to its server',
  'worker.hung': 'the reader stopped answering',

  'tally.approved': 'Approved',
  'tally.exported': 'Exported',
  'tally.toCheck': '{count, plural, other {# to check}}',
  'tally.warnings': '{count, plural, one {# warning} other {# warnings}}',
  'tally.clear': '{count, plural, =0 {Nothing to check} one {Ready, # minor doubt} other {Ready, # minor doubts}}',

  // Where room is short, the button drops the words on either side of its count.
  'together.button': '{before} {count, number} {after}',
  'together.before': 'Approve',
  'together.after': 'together',
  'together.hint': 'Approve all that have nothing to check',
  'together.title': 'Approve {count, plural, one {# invoice} other {# invoices}}?',
  'together.answer': 'Approve {count, plural, one {# invoice} other {# invoices}}',
  'together.text': 'None has a value to check or a warning. Undo reopens them all.',
  'together.list': 'Invoices',
  'together.supplier': 'Supplier',
  'together.number': 'Number',
  'together.date': 'Date',
  'together.total': 'Total',
  'together.minorDoubts': '{count, plural, one {# minor doubt} other {# minor doubts}}',
  'together.more': '{count, plural, other {And # more.}}',
  'together.done': '{count, plural, one {# invoice} other {# invoices}} approved.',

  'storing.full':
    'The disk is full, or the browser gives Tallyproof no more room. Free some space or delete old invoices. {outcome} What was stored before is safe.',
  'storing.failed': 'The browser could not store this: {cause}. {outcome} What was stored before is safe.',
  'storing.noLibrary': 'The library could not be opened, so nothing is stored in this tab. {cause}',
  'storing.conflict': '{name} was just changed in another tab. That change stands, and your last one does not.',
  // Each of these is an `outcome` above.
  'storing.correctionsHeld': 'Your latest corrections are held in this tab only.',
  'storing.leftWorkLost': 'The last change before the page was closed is lost.',
  'storing.settingsHeld': 'Your latest settings are held in this tab only.',
  'storing.paused': 'Reading is paused, and the files that wait stay in the queue.',
  'storing.notAdded':
    '{more, plural, =0 {{name} was} one {{name} and the # file after it were} other {{name} and the # files after it were}} not added.',
  'storing.notMarked': 'Some invoices were not marked as approved or exported.',
  'storing.notCompared':
    'Bank accounts are not yet compared with those of your older invoices. Tallyproof tries again when you next open it.',
  'storing.unchanged': 'Nothing was changed.',
} as const;
