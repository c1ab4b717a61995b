import { ImageOff } from 'lucide-react';
import { useEffect, useState } from 'react';
import { client } from '../state/client';

const LONG_SIDE = 320;

/** A worker draws it, since a browser shows neither TIFF nor HEIC. */
export function Thumbnail({ file }: { file: File }) {
  const [source, setSource] = useState<string | null>();
  useEffect(() => {
    const wanted = new AbortController();
    let url = '';
    client.draw(file, 1, LONG_SIDE, wanted.signal).then(
      (picture) => setSource((url = URL.createObjectURL(picture))),
      () => wanted.signal.aborted || setSource(null),
    );
    return () => {
      wanted.abort();
      URL.revokeObjectURL(url);
    };
  }, [file]);
  return <span className="thumbnail">{source ? <img src={source} alt="" /> : source === null && <ImageOff />}</span>;
}
