import { ReadError, refusal } from '../../model/reading';
import { refuseAbove } from '../limits';
import { openFile } from '../open';
import { asJpeg, type Jpeg } from './jpeg';
import { isPicture } from './marks';
import { writePdf } from './write-pdf';

/** The PDF, or a sentence that names the file at fault and the cause. */
export type Joining = { pdf: Blob } | { problem: string };

const QUALITY = 0.95;
/** A JPEG that is kept as it is, is first drawn this small to see that it can be. */
const TRIAL_SIDE = 64;

const jpegIn = async (file: Blob): Promise<Jpeg | undefined> => asJpeg(new Uint8Array(await file.arrayBuffer()));

async function photosIn(file: File, alive: () => void): Promise<Jpeg[]> {
  if (!(await isPicture(file))) throw new ReadError('unsupported', 'is not a picture');
  const document = await openFile(file);
  try {
    const kept = await jpegIn(file);
    const photos: Jpeg[] = [];
    for (let page = 1; page <= document.pageCount; page++) {
      const canvas = await document.picture(page, kept && TRIAL_SIDE);
      const photo = kept ?? (await jpegIn(await canvas.convertToBlob({ type: 'image/jpeg', quality: QUALITY })));
      if (!photo) throw new Error('the browser cannot write a JPEG');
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
  let culprit = '';
  try {
    const photos: Jpeg[] = [];
    for (const file of files) {
      culprit = file.name;
      photos.push(...(await photosIn(file, alive)));
    }
    culprit = 'The joined file';
    const pdf = writePdf(photos);
    refuseAbove(photos.length, 'pages');
    refuseAbove(pdf.size / 1e6, 'MB');
    return { pdf };
  } catch (error) {
    if (error instanceof ReadError) return { problem: refusal(culprit, error).error?.message ?? '' };
    throw error;
  }
}
