/** Hidden files and folders, and those that systems, editors and signed packages keep for themselves. */
const HOUSEKEEPING =
  /^(\.(?!\.?$).*|~\$.*|__MACOSX|\$RECYCLE\.BIN|META-INF|thumbs\.db|desktop\.ini|Icon\r|mimetype|manifest\.xml)$/is;
/** Unfinished downloads, shortcuts, calendar items, visiting cards, signatures, a page's trimmings, results and notes. */
const NO_DOCUMENT = /\.(tmp|part|partial|crdownload|lnk|url|ics|vcs|vcf|p7s|asc|sig|css|js|xslt?|xsd|json|md)$/i;

/** Whether a file in a folder, an archive or a mail is passed over without a word. */
export const isClutter = (path: string): boolean =>
  NO_DOCUMENT.test(path) || path.split(/[/\\]/).some((name) => HOUSEKEEPING.test(name));
