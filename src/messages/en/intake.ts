export const intake = {
  // The ways to add files
  'intake.more': 'More ways to add',
  'intake.watch': 'Watch a folder',
  'intake.watched': 'Watched folder: {folder}',
  'intake.camera': 'Take photos',
  'intake.folder': 'Add a folder',
  'intake.join': 'Join photos',
  /** The name of a file from the camera. */
  'intake.photoName': 'Photo {time}{extension}',
  'intake.unopened': '{more, plural, =0 {{name} could not be opened.} other {{name} and # more could not be opened.}}',
  'intake.emptyFolder': 'The folder holds no file to read.',
  'intake.manyQuestion': 'Read all {count, plural, one {# file} other {# files}}?',
  'intake.manyWarning':
    'That is many at once, so check that this is the right folder. Each is copied into the library.',
  'intake.manyAnswer': 'Read them',

  // The banner after a tab has ended while it copied files
  'arrivals.missed':
    'Tallyproof was closed while files were being added. {count, plural, one {This file did not arrive. Add it} other {These # files did not arrive. Add them}} again.',
  'arrivals.list': 'Files that did not arrive',
  'arrivals.dismiss': 'Dismiss',

  // Joining photos
  'join.title': 'Join photos into one invoice',
  'join.firstPhoto': 'Take a photo',
  'join.nextPhoto': 'Take the next page',
  'join.addPictures': 'Add pictures',
  'join.none': 'One for each page',
  'join.order': '{count, plural, one {# picture} other {# pictures}}, in this order',
  'join.pages': 'Pages',
  'join.earlier': 'Move earlier',
  'join.earlier.named': 'Move earlier: {name}',
  'join.later': 'Move later',
  'join.later.named': 'Move later: {name}',
  'join.leaveOut': 'Leave out',
  'join.leaveOut.named': 'Leave out: {name}',
  'join.fromInbox': 'Add from the inbox',
  'join.replaces':
    'The joined invoice replaces {count, plural, one {# picture} other {# pictures}} in the inbox, with any corrections.',
  'join.onePage': 'This page is in the inbox. If there is no other, just close.',
  'join.close': 'Close',
  'join.cancel': 'Cancel',
  'join.start': 'Join and read',
  'join.busy': 'Joining…',
  'join.problem': '{problem} Nothing was changed.',
  'join.failed': 'The photos could not be joined: {cause}.',
  'join.notStored': 'The joined file could not be stored.',
  'join.fileName': '{first} (joined).pdf',
  'join.done': 'The photos are joined as {name}.',

  // The watched folder
  'watch.title': 'Watched folder',
  'watch.about':
    'While Tallyproof is open, it takes in what a scanner or a mail rule saves to a folder. It takes each file once, and changes nothing there.',
  'watch.private': 'A private tab watches no folder, since it could not remember what it has taken.',
  'watch.unsupported':
    'This browser cannot watch a folder. Chrome and Edge on a computer can. Here, add the folder by hand.',
  'watch.choose': 'Watch a folder…',
  'watch.chooseAnother': 'Watch another folder…',
  'watch.stopWatching': 'Stop watching',
  'watch.watching': 'Watching {folder}',
  'watch.paused': 'Paused: {folder}',
  'watch.unreadable': '{folder} cannot be read.',
  'watch.holds': '{folder} holds {count, plural, one {# file} other {# files}} already.',
  'watch.takeAll': 'Take these too',
  'watch.takeNew': 'Only new files',
  'watch.taken': '{count, plural, one {# file} other {# files}} taken from {folder}.',
  'watch.barred': 'The browser does not allow that folder to be watched.',
  'watch.notAllowed': 'The browser was not allowed to read the folder. Choose it again under Settings.',
  'watch.notStarted': 'The folder is not watched.',
  'watch.filesWait': 'Reading is paused, and new files wait in the watched folder.',

  // The banner, while the folder cannot be looked at
  'watch.permission': 'The browser needs your permission again to watch the folder {folder}.',
  'watch.missing': 'The watched folder {folder} cannot be found. It is watched again as soon as it is back.',
  'watch.goOn': 'Go on watching',
  'watch.stop': 'Stop',

  // The pages on which an e-invoice is shown that has none of its own.
  'typeset.source': 'Shown from its {statement}',
  'typeset.seller': 'Seller',
  'typeset.buyer': 'Buyer',
  'typeset.delivery': 'Delivered to',
  'typeset.details': 'Details',
  'typeset.payment': 'Payment',
} as const;
