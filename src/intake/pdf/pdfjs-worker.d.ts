/** What `tools/site/pdf-parser.ts` has pdf.js's parser export, as far as it is used. None of it is pdf.js's public API. */
declare module 'pdfjs-dist/legacy/build/pdf.worker.mjs' {
  /** Takes the place of the console. */
  export function listen(listener: (told: string) => void): void;

  export class Ref {
    num: number;
    static get(number: number, generation: number): Ref;
  }

  /** A file's table of objects. */
  export interface XRef {
    trailer: Dict;
    fetchIfRef(value: unknown): unknown;
  }

  export class Dict {
    xref: XRef | null;
    /** That of the reference by which it, or its stream, was fetched. */
    objId: string | null;
    has(key: string): boolean;
    /** Follows a reference, and throws where the object cannot be parsed. */
    get(key: string): unknown;
    getRaw(key: string): unknown;
    getKeys(): Iterable<string>;
  }

  export class BaseStream {
    dict?: Dict;
    reset(): void;
    getBytes(): Uint8Array;
  }

  /** One without a filter. */
  export class Stream extends BaseStream {
    length: number;
  }

  export class FlateStream extends BaseStream {
    /** The compressed bytes. */
    stream: BaseStream;
    buffer: Uint8Array;
    bufferLength: number;
    eof: boolean;
    readBlock(): void;
  }

  export interface LoadedFont {
    dict: unknown;
    font: { error?: string };
  }

  export class PartialEvaluator {
    loadFont(...args: unknown[]): Promise<LoadedFont>;
  }

  export class Page {
    getOperatorList(options: unknown): Promise<unknown>;
  }

  export class PDFDocument {
    pdfManager: { docId: string };
    xref: XRef;
    catalog: {
      toplevelPagesDict: Dict;
      getPageDict(index: number): Promise<[Dict, Ref | null]>;
      setActualNumPages(count: number): void;
    };
    /** The last step of opening a file. */
    checkLastPage(isRecovering: boolean): Promise<void>;
  }
}
