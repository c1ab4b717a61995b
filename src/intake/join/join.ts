import { message, ToldError, type Message } from '../../messages/message';
import { ReadError } from '../../model/reading';
import { refuseAbove } from '../limits';
import { openFile } from '../open';
import { asJpeg, type Jpeg } from './jpeg';
import { isPicture } from './marks';
import { writePdf } from './write-pdf';

/** The PDF, or a sentence that names the file at fault and the cause. */
export type Joining = { pdf: Blob } | { problem: Message };

const QUALITY = 0.95;
/** A JPEG that is kept as it is, is first drawn this small to see that it can be. */
const TRIAL_SIDE = 64;

const jpegIn = async (file: Blob): Promise<Jpeg | undefined> => asJpeg(new Uint8Array(await file.arrayBuffer()));

async function photosIn(file: File, alive: () => void): Promise<Jpeg[]> {
  if (!(await isPicture(file))) throw new ReadError('unsupported', 'refusal.noPicture');
  const document = await openFile(file);
  try {
    const kept = await jpegIn(file);
    const photos: Jpeg[] = [];
    for (let page = 1; page <= document.pageCount; page++) {
      const canvas = await document.picture(page, kept && TRIAL_SIDE);
      const photo = kept ?? (await jpegIn(await canvas.convertToBlob({ type: 'image/jpeg', quality: QUALITY })));
      if (!photo) throw new ToldError(message('error.noJpeg'));
      photos.push(photo);
      alive();
    }
    return photos;
  } finally {
    await document.close();
  }
}

/** Pictures as the pages of one invoice. */
export async function joinPictures(files: File[], alive: () => void): Promise<Joining> {
  let culprit: string | Message = '';
  try {
    const photos: Jpeg[] = [];
    for (const file of files) {
      culprit = file.name;
      photos.push(...(await photosIn(file, alive)));
    }
    culprit = message('error.joinedFile');
    const pdf = writePdf(photos);
    refuseAbove(photos.length, 'pages');
    refuseAbove(pdf.size / 1e6, 'megabytes');
    return { pdf };
  } catch (error) {
    if (error instanceof ReadError) return { problem: error.about(culprit).message };
    throw error;
  }
}
