export { drawKind, generateBatch } from './batch';
export type { GeneratedDocument, Page, Table, TableKind, Word } from './document';
export { toLabelledFile, type LabelledFile } from './files';
export { generateDocument, type DocumentOptions } from './generate';
export { batchLabels, labelsOf } from './labels';
export type { Layout, Split } from './layout/choices';
export { toPdf, toScannedPdf } from './output/pdf';
export { toPicture, WEARS, type Picture, type PictureOptions, type Wear } from './output/picture';
export { TRAP_NAMES, type TrapName } from './traps';
