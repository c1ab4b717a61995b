import {
  FlateStream,
  listen,
  Page,
  PartialEvaluator,
  PDFDocument,
  type Dict,
  type LoadedFont,
  type XRef,
} from 'pdfjs-dist/legacy/build/pdf.worker.mjs';
import type { Damage } from '../../../model/page';
import { damageTold } from './complaints';
import { isIntact } from './flate';
import { contentsOf, isBrokenFont } from './objects';
import { misledPages } from './misled-pages';
import { leavesOf, type Leaf } from './page-tree';

/** What the parser comes across during one piece of work. */
interface Notes {
  told: Set<string>;
  /** The dictionaries of the streams that did not inflate to what was written. */
  spoilt: Dict[];
  fonts: Set<Promise<LoadedFont>>;
  /** It gave up on the page. */
  hasFailed?: boolean;
}

/** What the work on a page found out for itself. */
export interface Traced {
  hasAnnotations: boolean;
  /** The last piece of text has no end. */
  endsInText: boolean;
  /** Of each picture, the id of its stream. Null for one that could not be decoded. */
  pictureIds: (string | null)[];
}

const isPicture = (dict: Dict): boolean => dict.has('Width');
/** Such a stream holds other objects, or says where they are, for any page. */
const isStructure = (dict: Dict): boolean => dict.has('First') || dict.has('Size');

/** A worker reads one file at a time, and its pages in turn. */
let notes: Notes | undefined;
const spoiltIn = new WeakMap<XRef, Dict[]>();
const opened = new Map<string, Inspector>();

/** Tells the damage in an open file, which pdf.js passes over in silence. */
export class Inspector {
  private readonly brokenFonts = new WeakMap<LoadedFont, boolean>();
  private readonly misled: Set<Dict>;

  constructor(
    private readonly xref: XRef,
    private readonly leaves: Leaf[],
  ) {
    this.misled = misledPages(
      leaves.flatMap((leaf) => leaf?.[0] ?? []),
      xref,
    );
  }

  /** For the file that pdf.js has just opened under this id. */
  static take(id: string): Inspector | undefined {
    const inspector = opened.get(id);
    opened.delete(id);
    return inspector;
  }

  /** Does work on a page, and says what of the page is damaged. */
  async onPage<Outcome extends Traced>(number: number, work: () => Promise<Outcome>): Promise<[Outcome, Damage?]> {
    const [outcome, { told, spoilt, fonts, hasFailed }] = await noting(work);
    const [page] = this.leaves[number - 1] ?? [];
    const contents = page && contentsOf(page);
    const everSpoilt = spoiltIn.get(this.xref) ?? [];
    const ids = new Set(everSpoilt.flatMap(({ objId }) => objId ?? []));
    const isBroken =
      hasFailed ||
      !page ||
      !contents ||
      contents.isBroken ||
      this.misled.has(page) ||
      outcome.endsInText ||
      !spoilt.every(isPicture) ||
      everSpoilt.some(isStructure) ||
      (await Promise.all(fonts)).some((font) => this.isBroken(font, ids));
    if (isBroken) return [outcome, 'content'];
    // Fonts and pictures are decoded once for all the pages that share them.
    const lacksPicture = spoilt.length > 0 || outcome.pictureIds.some((id) => id === null || ids.has(id));
    return [outcome, damageTold(told, { ...contents, ...outcome }) ?? (lacksPicture ? 'picture' : undefined)];
  }

  private isBroken(loaded: LoadedFont, spoilt: ReadonlySet<string>): boolean {
    const isBroken = this.brokenFonts.get(loaded) ?? ('error' in loaded.font || isBrokenFont(loaded.dict, spoilt));
    this.brokenFonts.set(loaded, isBroken);
    return isBroken;
  }
}

async function noting<Outcome>(work: () => Promise<Outcome>): Promise<[Outcome, Notes]> {
  const own: Notes = (notes = { told: new Set(), spoilt: [], fonts: new Set() });
  try {
    return [await work(), own];
  } finally {
    notes = undefined;
  }
}

/** The outcome of some work, unless a stream that it read was spoilt. */
export async function ifIntact<Outcome>(work: () => Promise<Outcome>): Promise<Outcome | undefined> {
  const [outcome, { spoilt }] = await noting(work);
  return spoilt.length === 0 ? outcome : undefined;
}

/** The browser's inflater refuses a wrong checksum. pdf.js then turns to its own, which never looks at it. */
function checkInflating(): void {
  const { readBlock } = FlateStream.prototype;
  FlateStream.prototype.readBlock = function () {
    const { stream, dict } = this;
    while (!this.eof) readBlock.call(this);
    stream.reset();
    const bytes = stream.getBytes();
    const hasHeader = ((bytes[0] ?? 0) & 15) === 8 && (((bytes[0] ?? 0) << 8) + (bytes[1] ?? 0)) % 31 === 0;
    if (!dict?.xref || isIntact(bytes.subarray(hasHeader ? 2 : 0), this.buffer.subarray(0, this.bufferLength))) return;
    notes?.spoilt.push(dict);
    spoiltIn.set(dict.xref, [...(spoiltIn.get(dict.xref) ?? []), dict]);
  };
}

function noteFonts(): void {
  const { loadFont } = PartialEvaluator.prototype;
  PartialEvaluator.prototype.loadFont = function (...args) {
    const loading = loadFont.apply(this, args);
    notes?.fonts.add(loading);
    return loading;
  };
}

/** Where the parser gives up, pdf.js hands on the operators so far as if they were all. */
function noteFailures(): void {
  const { getOperatorList } = Page.prototype;
  Page.prototype.getOperatorList = function (options) {
    const own = notes;
    return getOperatorList.call(this, options).catch((error: unknown) => {
      if (own) own.hasFailed = true;
      throw error;
    });
  };
}

/** pdf.js's own check comes first, since it has the table of objects rebuilt where that helps. */
function findEveryPage(): void {
  const { checkLastPage } = PDFDocument.prototype;
  PDFDocument.prototype.checkLastPage = async function (isRecovering) {
    await checkLastPage.call(this, isRecovering);
    const leaves = leavesOf(this.catalog.toplevelPagesDict);
    this.catalog.setActualNumPages(leaves.length);
    this.catalog.getPageDict = async (index) => leaves[index] ?? Promise.reject(new Error('The page is lost.'));
    opened.set(this.pdfManager.docId, new Inspector(this.xref, leaves));
  };
}

export function inspectParser(): void {
  listen((told) => notes?.told.add(told));
  checkInflating();
  noteFonts();
  noteFailures();
  findEveryPage();
}
