import { imageDimensionsFromData } from 'image-dimensions';
import { isClutter } from '../../model/clutter';
import { ReadError } from '../../model/reading';
import { bodyOf, type Body } from './body';
import { entryOf, NothingInMail, refusedEntry, type Bytes, type Entry } from './entry';
import { asFileName } from './names';

export interface Attachment {
  name?: string;
  /** Its MIME type, as the sender gives it. */
  type?: string;
  bytes: Bytes;
  /** It is shown in the text, not listed below it. */
  inline?: boolean;
  contentId?: string;
}

/** What the formats of mail have in common. */
export interface Mail extends Body {
  subject?: string;
  attachments: Attachment[];
  /** Attachments that are not plain bytes: Outlook's forwarded mails, and links to files. */
  others?: Entry[];
}

const CLUTTER_TYPES =
  /^(text\/(calendar|(x-)?vcard|directory|rfc822-headers|(x-)?(amp|watch)-html)|message\/.*-(status|notification)|application\/(ics|applefile|(x-)?pkcs7-signature|pgp-(signature|keys|encrypted)))$/i;
/** Exchange makes such files of the scraps of text between attachments. */
const SCRAP = /^ATT\d+\.(txt|html?)$/i;
const SCRAP_BYTES = 2000;
/** Outlook's names for the pictures in a text, which they keep when a forward turns them into attachments. */
const ONCE_INLINE = /^(image\d{3}|Outlook-.*|~WRD\d+)\.\w+$/i;
/** A picture with fewer pixels is no legible page: one in the text, and one that was attached on purpose. */
const [INLINE_PIXELS, ATTACHED_PIXELS] = [250_000, 60_000];
/** A picture in the text that is this many times as wide as high is a banner. */
const BANNER = 2.5;
/** Where a picture's size is not known, one with fewer bytes is no page. */
const PAGE_BYTES = 10_000;

/** A phone puts a photo in the text just as a signature does its logo, so size and shape decide. */
function isDecoration({ name = '', type = '', bytes, inline }: Attachment): boolean {
  const inText = Boolean(inline) || ONCE_INLINE.test(name);
  const size = imageDimensionsFromData(bytes);
  if (!size) return inText && type.startsWith('image/') && (bytes.length < PAGE_BYTES || /svg|[ew]mf/.test(type));
  const pixels = size.width * size.height;
  if (!inText) return pixels < ATTACHED_PIXELS;
  return size.type === 'gif' || pixels < INLINE_PIXELS || size.width >= BANNER * size.height;
}

const isTrimming = ({ name = '', type = '', bytes }: Attachment): boolean =>
  CLUTTER_TYPES.test(type) || isClutter(asFileName(name)) || (SCRAP.test(name) && bytes.length < SCRAP_BYTES);

function toEntry({ name = '', type = '', bytes }: Attachment): Entry {
  const extension = type === 'message/rfc822' ? 'eml' : /\/(pdf|png|jpeg|webp|tiff|heic|html|xml|zip)$/.exec(type)?.[1];
  const shown = asFileName(name) || (extension ? `attachment.${extension}` : 'attachment');
  // A sealed mail is ASN.1, which starts with a sequence. Outlook gives the same name to one that is only signed.
  const isSealed = (/^smime\.p7m$/i.test(name) && bytes[0] === 0x30) || startsWith(bytes, '-----BEGIN PGP MESSAGE');
  return isSealed ? refusedEntry(shown, new ReadError('unsupported', 'refusal.sealedMail')) : entryOf(shown, bytes);
}

const startsWith = (bytes: Bytes, text: string): boolean =>
  [...text].every((letter, at) => bytes[at] === letter.charCodeAt(0));

/** A mail's documents: its attachments without the trimmings, then its text if that may be an invoice. */
export function mailEntries(mail: Mail): Entry[] {
  const { subject = '', attachments, others = [] } = mail;
  const decorations = new Set(attachments.filter(isDecoration));
  const attached = [...attachments.filter((one) => !decorations.has(one) && !isTrimming(one)).map(toEntry), ...others];
  const page = bodyOf(mail, [...decorations]);
  if (!page && attached.length === 0) throw new NothingInMail(subject);
  if (!page) return attached;
  const body = entryOf(`${asFileName(subject) || 'Mail'}.html`, page);
  return [...attached, attached.length > 0 ? { ...body, covering: true } : body];
}
