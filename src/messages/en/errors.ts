export const errors = {
  // Why a file is refused. `name` is the file's name. These counts are written as the catalogue's language writes them.
  'refusal.empty': '{name} is empty.',
  'refusal.unknownFormat':
    '{name} is not a PDF, a picture (PNG, JPEG, WebP, TIFF, HEIC), a web page, an e-invoice, a mail or a ZIP.',
  'refusal.office': '{name} is an office document, such as Word or Excel: save it as a PDF first.',
  'refusal.backup': '{name} is a backup of a library: restore it under Settings.',
  'refusal.tooLarge': '{name} is too large: it has {size}, and the limit is {limit}.',
  'refusal.overLimit': '{name} is too large: it has over {limit}.',

  'refusal.damagedPdf': '{name} is a damaged or incomplete PDF.',
  'refusal.damagedPages': '{name} is a damaged PDF: {pages} cannot be read.',
  // Of a file whose other pages are read.
  'error.damagedPages': '{name} is damaged: {pages} cannot be read in full.',
  'refusal.locked': '{name} is locked with a password.',
  'refusal.wrongPassword': '{name} is locked, and the password is wrong.',

  'refusal.noPicture': '{name} is not a picture.',
  'refusal.damagedPicture': '{name} is a damaged or incomplete picture.',
  'refusal.damagedHeic': '{name} is a damaged or incomplete HEIC picture.',
  'refusal.damagedTiff': '{name} is a damaged or incomplete TIFF.',
  'refusal.tiffColour': '{name} is a TIFF with a kind of colour that Tallyproof does not read.',
  'refusal.tiffDepth': '{name} is a TIFF with a depth of colour that Tallyproof does not read.',
  'refusal.tiffCompression':
    '{name} is a TIFF with a compression (number {compression}) that Tallyproof does not read.',

  'refusal.damagedWebPage': '{name} is a damaged or incomplete web page in {encoding}.',
  'refusal.otherXml': '{name} is XML, but no Factur-X, ZUGFeRD, UBL, ISDOC or FatturaPA invoice.',
  'refusal.emptyXml': '{name} is XML with no content.',
  'refusal.damagedXml': '{name} is damaged XML: {cause}.',
  'refusal.deepXml': '{name} is damaged XML: it is nested too deeply.',
  'refusal.unknownEncoding': '{name} is XML in {encoding}, which browsers cannot decode. Save it again as UTF-8.',
  'refusal.wrongEncoding': '{name} is XML whose bytes are not in {encoding}, as it says. Save it again as UTF-8.',

  'refusal.damagedMail': '{name} is a damaged mail.',
  'refusal.damagedOutlookMail': '{name} is a damaged or incomplete Outlook mail.',
  'refusal.sealedMail': '{name} is a sealed mail: save its attachments from your mail program.',
  'refusal.emptyMail':
    '{name} is a mail with nothing to read: it has no attached document, and its text names no amount.',
  'refusal.emptyMailbox': '{name} holds no mail with an attached document or an amount.',
  'refusal.linkInMail': '{name} is only a link in its mail: download it first.',
  'refusal.damagedInMail': '{name} is damaged in its mail.',

  'refusal.damagedArchive': '{name} is a damaged or incomplete ZIP archive.',
  'refusal.emptyArchive': '{name} is an archive with no file to read.',
  'refusal.damagedInArchive': '{name} is damaged in its archive.',
  'refusal.encryptedInArchive': '{name} is encrypted in its archive: unpack it with its password first.',
  'refusal.rarePacking': '{name} is packed by a rare method: unpack the archive first.',
  'refusal.nestedTooDeep':
    '{name} is not unpacked: the limit is {most, number, integer} mails or archives, one in another.',
  'refusal.tooManyFiles': '{name} is too large: it holds more than {most, number, integer} files.',
  'refusal.unpacksTooLarge': '{name} is too large: it unpacks to more than {most, number, integer} MB.',
  // `first` is the whole refusal of its first file.
  'refusal.nothingReadable': '{name} holds no file that can be read: {first}',

  'refusal.moved': '{name} could not be opened: it may have been moved.',
  'refusal.missing': '{name} does not exist.',
  'refusal.forbidden': '{name} may not be opened.',
  'refusal.crashedBrowser': '{name} made the browser crash.',
  'refusal.crashedTab':
    '{name} was set aside: the tab closed or crashed each of the {starts} times that it was being read.',
  'refusal.failedTwice': '{name} was set aside after two tries: {cause}.',

  // Sizes and limits, in `refusal.tooLarge` and `refusal.overLimit`.
  'size.megabytes': '{count, number, integer} MB',
  'size.pages': '{count, number, integer} pages',
  'size.megapixels': '{count, number, integer} megapixels',
  'size.xmlMegabytes': '{count, number, integer} MB of XML',
  'size.xmlTags': '{count, number, integer} XML tags',
  'size.htmlMegabytes': '{count, number, integer} MB of HTML',
  'size.elements': '{count, number, integer} elements',
  'size.words': '{count, number, integer} words',
  'size.nesting': '{count, number, integer} levels of nesting',

  // In the place of a name, for photos that are being joined.
  'error.joinedFile': 'The joined file',
  // Causes, which follow a colon.
  'error.noJpeg': 'the browser cannot write a JPEG',
  'error.noCanvas': 'the browser gave no canvas to draw on',
} as const;
