/** An uncompressed TIFF whose pages all show the one byte at offset 8, whatever size they claim. */
export function claimedTiff(pages: Record<number, number>[], lastLink = 0): Buffer {
  const parts = [Buffer.from('II*\0\x0a\0\0\0\xff\0', 'latin1')];
  let end = 10;
  for (const [at, own] of pages.entries()) {
    const tags = Object.entries({ 256: 8, 257: 1, 262: 1, 273: 8, 279: 1, ...own });
    const directory = Buffer.alloc(6 + 12 * tags.length);
    directory.writeUInt16LE(tags.length);
    for (const [place, [tag, value]] of tags.entries()) {
      directory.writeUInt16LE(Number(tag), 2 + 12 * place);
      directory.writeUInt16LE(4, 4 + 12 * place);
      directory.writeUInt32LE(1, 6 + 12 * place);
      directory.writeUInt32LE(value, 10 + 12 * place);
    }
    end += directory.length;
    directory.writeUInt32LE(at + 1 < pages.length ? end : lastLink, directory.length - 4);
    parts.push(directory);
  }
  return Buffer.concat(parts);
}
