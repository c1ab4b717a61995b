/** How a PDF of joined photos starts. The mark is in its bytes, so it holds wherever the file is read again. */
export const JOINED_START = '%PDF-1.4\n%Tallyproof: one invoice\n';

const headOf = async (file: Blob, length: number): Promise<string> =>
  String.fromCharCode(...new Uint8Array(await file.slice(0, length).arrayBuffer()));

/** Whether a person has said that all its pages are one invoice. */
export const isJoined = async (file: Blob): Promise<boolean> =>
  (await headOf(file, JOINED_START.length)) === JOINED_START;

/** PNG, JPEG, WebP, TIFF or HEIC. */
export const isPicture = async (file: Blob): Promise<boolean> =>
  /^(\x89PNG|\xff\xd8\xff|RIFF.{4}WEBP|II[*+]|MM.[*+]|.{4}ftyp(he|mif1|msf1))/s.test(await headOf(file, 12));
