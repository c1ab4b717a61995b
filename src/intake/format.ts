import type { Box, Size } from '../model/box';
import type { Page } from '../model/page';
import type { Statement } from '../model/statement';

/** A bitmap on a page: where it lies, and its own size in pixels. */
export interface PlacedPicture extends Size {
  box: Box;
}

/** What a page holds without OCR. */
export interface TextLayer {
  page: Page;
  /** Whether the words can be trusted to be what the page shows. */
  sound: boolean;
  pictures: PlacedPicture[];
  /** The part of the page in which something has the look of a QR code. */
  codePlace?: Box;
  /** Draws parts of the page on white, at `scale` pixels to a point. Its own text is left out. */
  drawParts?(boxes: Box[], scale: number): Promise<OffscreenCanvas[]>;
}

/** An opened file. Pages count from 1. */
export interface OpenDocument {
  pageCount: number;
  /** Undefined for a format that has only pictures. */
  textLayer(page: number): Promise<TextLayer | undefined>;
  /** The page as a viewer shows it, on white. With no `longSide` (in pixels), at the size that suits OCR. */
  picture(page: number, longSide?: number): Promise<OffscreenCanvas>;
  /** The e-invoices that the file is, or has attached. */
  statements?(): Promise<Statement[]>;
  close(): Promise<void>;
}

export interface Format {
  /** Decides from the file's first bytes; a name proves nothing. */
  matches(head: string): boolean;
  /** The limit on its size, where that is lower than for other files. */
  sizeLimit?: 'xmlMegabytes' | 'htmlMegabytes';
  /** Throws a `ReadError` for a file that it refuses. */
  open(file: Blob, password?: string): Promise<OpenDocument>;
}
