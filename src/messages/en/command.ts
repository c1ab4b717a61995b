/** What the `tallyproof` command prints. The names of flags, formats and settings are not translated. */
export const command = {
  'command.help': `Tallyproof reads invoices in the browser. Nothing leaves this computer.

Usage:
  tallyproof [--port N]
      Serve the app on this computer only (default port: {port}, or a free one).

  tallyproof extract FILE_OR_FOLDER... --out DIR [--format NAMES] [--explain] [--workers N]
      Read each file in a headless browser, and write DIR/<file name>.json, or other formats.
      From a folder it takes every file but .json, .md, .explain.html and hidden ones.

  tallyproof evaluate LABELLED_FOLDER... [--each] [--without NAMES]... [--misses] [--json] [--out DIR]
      Read each file that has labels beside it (<file name>.json, as the app downloads it),
      count matches, partial matches and mismatches for each field, and say where each miss was lost.

Options:
  --out DIR      where the results go
  --workers N    how many files are read at once (default: by cores and memory)
  --format NAMES what extract writes, with commas between (default: json):
                 {formats}
  --settings FILE
                 a JSON file of settings, and of values that invoices lack
  --set NAME=VALUE
                 one setting, such as xero.account=429
  --fill NAME=VALUE
                 a value for each invoice that lacks it, such as currency=EUR
  --only-checked leave out invoices with values to check, duplicates, changed bank
                 accounts, hidden figures or damaged pages (JSON results hold all)
  --explain      also write DIR/<file name>.explain.html: the pages, and each field’s candidates
  --each         also run without each proposer and reader in turn
  --without NAMES
                 also run without these, with commas between:
                 {proposers},
                 {readers}
  --misses       list each value that is no match
  --json         print the figures as JSON
  --cache DIR    where evaluate keeps the pages that it has read (default: your cache folder)
  --fresh        read them again, and keep that
  --no-cache     read them, and keep nothing
  --port N       the port to serve on
  -h, --help     this text

Exit codes: 0 done; 1 extract refused a file, found a damaged page, or left out an invoice or
a result (the others are written); 2 the command could not run.
Set TALLYPROOF_BROWSER to the Chrome, Chromium or Edge to use.`,

  'command.failed': 'tallyproof: {cause}',
  // `cause` is the system's own: "permission denied".
  'command.unusable': '{path} cannot be used: {cause}.',
  'command.unknown': 'There is no command "{command}". See --help.',
  'command.noWholeNumber': '--{flag} takes a whole number from {least} to {most}, not "{text}".',
  'command.noPair': '--{flag} takes NAME=VALUE, not "{text}".',
  'command.evaluateUsage': 'evaluate needs a folder of labelled files. See --help.',
  'command.extractUsage': 'extract needs files or folders, and --out DIR. See --help.',
  'command.serving': 'Tallyproof is ready at {url} (Ctrl+C stops it)',

  'command.installingBrowser': 'No Chrome, Chromium or Edge was found. Installing Chromium…',
  'command.namedBrowserMissing': '{variable} names {path}, which does not exist.',
  'command.noBrowser': 'No browser could be installed. Install Chrome, Chromium or Edge, or name one in {variable}.',

  // Reading.
  'command.noFiles': 'There is no file to read in {paths}.',
  'command.sameResultName':
    '{first} and {second} would both be written to {result}. Extract them to different folders.',
  'command.progress': '{bar} {done}/{all} files, {time}',
  'command.refusedInside': 'In {container}: {refusal}',
  'command.warning': '{invoice}: {warning}',
  'command.summary': 'Files: {files}. Invoices: {invoices}. Refused: {refused}. Results are in {out}',

  // Formats, settings, and values that are filled in.
  'command.unknownFormat': 'There is no format "{format}". There are: {formats}.',
  'command.unreadableSettings': '{path} cannot be read as settings: {cause}',
  'command.misshapenSettings': '{path} must be an object with "settings", "invoices" or both.',
  'command.notAllStrings': 'In {path}, "{key}" must be an object whose values are all strings.',
  'command.unknownSetting': 'There is no setting "{key}".',
  'command.wrongSetting': '{setting}: {problem}',
  'command.missingSettings': '{format} needs {settings}. Use --set NAME=VALUE or --settings FILE.',
  'command.unknownValue': '"{name}" cannot be given for {invoice}. These can: {names}.',
  'command.unknownSharedValue': '"{name}" cannot be given for every invoice. These can: {names}.',
  'command.wrongValue': '{name} for {invoice}: {problem}',
  'command.wrongSharedValue': '{name} for every invoice: {problem}',
  'command.unknownInvoice': 'The settings have values for "{invoice}", which is no invoice that was read.',
  // A setting or a value in a list: "xero.dates (Date order: day-first or month-first)".
  'command.named': '{name} ({label})',
  'command.namedWithChoices': '{name} ({label}: {choices})',
  'command.either': '{first} or {second}',
  'command.theSetting': 'the setting {setting}',

  // Writing. `note` and `causes` are whole sentences.
  'command.outUnwritable': 'The results cannot be written to {out}: {cause}. Give another folder with --out.',
  'command.outIsFile': 'it is a file',
  'command.notWritten': '{path} could not be written: {cause}.',
  'command.shortened': '{name} is too long a name for a file, so it is written as {path}',
  'command.toCheck': '{invoice} has {count, plural, one {# value} other {# values}} to check.',
  'command.unchecked': '{invoice} is left out by --only-checked.',
  'command.note': '{invoice}, in {format}: {note}',
  'command.writtenWithout': 'It is written without {values}.',
  'command.leftOut': '{invoice} is left out of {format}. {causes}',
  'command.lacks': 'It lacks {values}.',
  'command.written': '{format}: {written} of {all} invoices.',

  // Evaluating.
  'evaluate.unknownSwitch': '--without takes {switches}; not "{name}".',
  'evaluate.noLabels':
    'No file in {paths} has labels. Put <file name>.json, as the app downloads it, beside each file.',
  'evaluate.unlabelled': '{file} has no labels, and is left out.',
  'evaluate.outIsLabelled': '--out must not be the labelled folder: the results would take the place of the labels.',
  'evaluate.badLabels': '{file} holds no labels: {cause}.',
  'evaluate.notALabel': '"{name}" is no text, number, list or null',
  'evaluate.notARow': 'an invoice has no "fields", or a line that is no object',
  'evaluate.notAnObject': 'it is no JSON object',
  'evaluate.cached':
    'The pages of {count, plural, one {# file} other {# files}} came from the cache in {folder}. --fresh reads them again.',
  'evaluate.kept': 'The words of these pages are kept in {folder}. --no-cache keeps nothing.',
  'evaluate.notKept': 'The pages could not be kept in {folder}: {cause}',
  'evaluate.miss': '{file}: {field}: {outcome}: labelled {label}, read {value} ({status}); {stage}',
  'evaluate.missed': '{file}: {field}: {outcome}: labelled {label}, read nothing; {stage}',
  'evaluate.everything': 'everything',
  'evaluate.without': 'without {names}',

  // The headings of its tables.
  'report.field': 'field',
  'report.labelled': 'labelled',
  'report.match': 'match',
  'report.partial': 'partial',
  'report.mismatch': 'mismatch',
  'report.missed': 'missed',
  'report.extra': 'extra',
  'report.matchShare': 'match %',
  'report.proposedShare': 'proposed %',
  'report.all': 'all',
  'report.files': 'files',
  'report.outcome': 'split or refused as labelled, %',
  'report.f1': 'field F1',
  'report.rowF1': 'row F1',
  'report.verified': 'verified and right, %',
  'report.verifiedWrong': 'verified and wrong',
  'report.flagged': 'flagged to check, %',
  'report.silentlyWrong': 'silently wrong, %',
  'report.calibrationError': 'calibration error',
  'report.candidateRecall': 'among the candidates, %',
  'report.candidateRecallWhereRead': 'the same where its words were read, %',
  'report.stage': 'lost as',
  'report.misses': 'misses',
  'report.share': '%',
  'report.confidenceFrom': 'confidence from',
  'report.values': 'values',
  'report.confidence': 'mean confidence %',
  'report.right': 'right %',
  'report.run': 'run',
  'report.errors': 'wrong or missed',
  'report.change': 'change',
  'report.verifiedShare': 'verified %',
  'report.silentlyWrongShare': 'silently wrong %',
  'stage.not-read': 'not read',
  'stage.not-proposed': 'not proposed',
  'stage.ranked-too-low': 'ranked too low',
  'stage.wrong-extent': 'wrong extent',
  'stage.not-there': 'a value where there is none',
  'stage.no-invoice': 'no invoice on its pages',

  // The page that --explain writes. Evidence, grounds and vetoes go by their names in the code.
  'explain.title': 'How {name} was read',
  'explain.page': 'Page {page}',
  'explain.show': 'Show:',
  'explain.layer.picture': 'picture',
  'explain.layer.words': 'words',
  'explain.layer.blocks': 'blocks',
  'explain.layer.tables': 'tables',
  'explain.document': 'The document on {count, plural, one {page} other {pages}} {pages}',
  'explain.setAside': 'Set aside: {reason}',
  'explain.nothing': 'Nothing is reported',
  'explain.unproposed': 'Nothing was proposed for: {fields}.',
  'explain.further': '{count, plural, one {# further print} other {# further prints}}, by their own evidence alone',
  'explain.ruledOut': 'ruled out',
  'explain.value': 'Value',
  'explain.score': 'Score',
  'explain.evidence': 'Evidence',
  'explain.grounds': 'Grounds',
  'explain.vetoes': 'Vetoes',
  'explain.status': '{status}, {confidence}: {reason}',
  'explain.lines': 'Lines',
  'explain.taxes': 'Tax rows',
  'explain.lineSet': '{count, plural, one {# line} other {# lines}} for {sum}',
  'explain.lineSets': 'The readings that were proposed: {readings}.',
} as const;
