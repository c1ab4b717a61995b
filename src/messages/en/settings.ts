export const settings = {
  // Dates and numbers
  'notation.title': 'Dates and numbers',
  'notation.about': 'How they are shown, and how what you type is read. Exports have formats of their own.',
  'notation.browser': 'As this browser writes them',

  // Backup
  'backup.title': 'Backup',
  'backup.about':
    'One file with your originals, results, corrections, suppliers, rules and settings. It is not encrypted. A restore adds what the library lacks, and overwrites nothing.',
  'backup.make': 'Back up',
  'backup.restore': 'Restore…',
  'backup.progress': 'Progress',
  'backup.last': 'Last backup: {day}',
  'backup.never': 'No backup yet',
  'backup.made': '{name} is in your downloads. Keep a copy away from this computer.',
  'backup.notMade': 'No backup was made.',
  'backup.restored': 'Restored {count, plural, one {# file} other {# files}} from {name}.',
  'backup.known': 'Already here, and left unchanged: {count, plural, one {# file} other {# files}}.',
  'backup.leftOut': 'Damaged in the backup, and left out: {names}.',
  'backup.unread': 'The results and corrections of these files were damaged, so they are read again: {names}.',
  'backup.settingsLeftOut': 'Some settings, rules, lessons or suppliers’ records were damaged, and are left out.',
  'backup.stopped': 'The restore stopped part of the way, and can be run again.',
  'backup.notWhole': '{name} was not restored whole.',
  /** The file’s name is the subject of each of the faults below. */
  'backup.refused': '{name} {fault}.',
  'backupFault.noZip': 'is not a Tallyproof backup, or was cut short',
  'backupFault.otherZip': 'is a ZIP, but not a Tallyproof backup',
  'backupFault.several': 'holds several backups. Make a ZIP of each one’s folder, and restore those',
  'backupFault.later': 'was made by a later Tallyproof. Update, then restore it',
  'backupFault.damaged': 'is a damaged backup',

  // The second reader's languages
  'languages.title': 'Languages for scans',
  'languages.about':
    'Tallyproof reads all {count, number} languages, whichever you pick. In those that you pick, a second reader checks scans and photos, so that more values are verified. Only those are stored on this computer.',
  'languages.proposed': 'Proposed from this browser',
  'languages.others': 'Other languages',
  'languages.picked':
    '{count, plural, =0 {None is picked, so scans are read once.} one {# language is picked: {megabytes, number, ::.0} MB.} other {# languages are picked: {megabytes, number, ::.0} MB.}}',
  'languagesHeld.waiting': '{languages} will be fetched when there is a connection.',
  'languagesHeld.full': 'There is too little room for {languages}. Make room on the disk, then fetch again.',
  'languages.retry': 'Fetch now',
  /** Beside a language’s name. */
  'languageData.absent': '{megabytes, number, ::.0} MB',
  'languageData.stored': '{megabytes, number, ::.0} MB, stored',
  'languageData.fetching': '{megabytes, number, ::.0} MB, fetching…',
  'languageData.waiting': '{megabytes, number, ::.0} MB, waiting',
  'languageData.full': '{megabytes, number, ::.0} MB, no room',
  /** On the first screen. */
  'languages.proposal': 'It reads {count, number} languages. Scans in {languages} get a second reading.',
  'languages.choose': 'Choose languages',
  'languages.accept': 'That will do',

  // Working offline
  'offline.title': 'Offline',
  'offline.private': 'A private tab does not store Tallyproof for use offline.',
  'offlineCopy.storing': 'Tallyproof is being stored on this computer. This pauses while files are read.',
  'offlineCopy.ready': 'Tallyproof is stored on this computer, and reads all its languages without a connection.',
  'offlineCopy.full':
    'There is too little room to store Tallyproof, so it needs its server. Make room on the disk, then try again.',
  'offlineCopy.incomplete': 'Not all of Tallyproof could be fetched and stored, so it still needs its server.',
  'offlineCopy.unsupported':
    'Tallyproof cannot be stored here, so it needs its server. That takes an https or localhost address, and a browser that allows service workers.',
  'offlineUpdate.storing': 'A new version is being fetched.',
  'offlineUpdate.ready':
    'A new version is ready. It starts when you press Update, or after you have closed all its tabs.',
  'offlineUpdate.full': 'There is too little room for the new version, so this one stays.',
  'offlineUpdate.incomplete': 'The new version could not be fetched whole, so this one stays.',
  'offline.progress': 'Stored so far',
  'offline.retry': 'Try again',
  'offline.licences': 'Licences',
  /** In the header. */
  'offline.ready': 'Ready offline',
  'offline.update': 'Update',
  'offline.updateHint': 'A new version is ready. This reloads the page.',
  'offline.nowReady': 'Tallyproof is ready to work offline.',
  'offline.updateWaits': 'A new version is ready. It waits until you press Update or close Tallyproof.',
  'offline.stillBusy': 'Files are still being read or saved. Update when that is done.',
  'offline.otherTab': 'Tallyproof is open in another tab or window. Close that one, then update.',

  // Storage
  'storage.title': 'Storage',
  'storage.private':
    'This tab is private. It holds {files, plural, one {# file} other {# files}} in memory, and forgets everything when it is closed or reloaded.',
  'storage.holds':
    'The library is in this browser, on this computer. It holds {files, plural, one {# file} other {# files}}.',
  'storage.holdsAndTakes':
    'The library is in this browser, on this computer. It holds {files, plural, one {# file} other {# files}}, and Tallyproof takes {megabytes, number} MB.',
  'storage.kept': 'The browser keeps the library until you delete it.',
  'storage.askToKeep': 'Ask the browser to keep it',
  'storage.notKept': 'Until it agrees, it may clear the library when the disk runs low.',
  'storage.refused': 'The browser said no. It may agree once Tallyproof is installed or bookmarked. Keep a backup.',
  'storage.openStored': 'Open the stored library',
  'storage.openPrivate': 'Open a private tab',
  'storage.aboutPrivate': 'It stores nothing, and does not see this library.',
  'storage.delete': 'Delete everything…',
  'storage.deleteQuestion': 'Delete everything?',
  'storage.deleteWarning':
    'This deletes {files, plural, one {# file} other {# files}} with all results and corrections, and all rules, lessons and settings. It cannot be undone.',
  'storage.deleteAnswer': 'Delete everything',
  'storage.deleted': 'Everything is deleted.',
  'storage.notDeleted': 'Nothing was deleted.',
} as const;
