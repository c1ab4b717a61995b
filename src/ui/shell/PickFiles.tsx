import { useRef, type ReactNode } from 'react';
import { addFiles } from '../state/queue';

const PICTURES = 'image/png,image/jpeg,image/webp,image/tiff,image/heic,image/heif,.tif,.tiff,.heic,.heif';

/** These only narrow the picker's list: a file's type is told from its bytes. */
const OFFERS = {
  files: { accept: `application/pdf,${PICTURES},.html,.htm,.xml,.isdoc,.isdocx,.zip,.eml,.msg,.mbox`, multiple: true },
  pictures: { accept: PICTURES, multiple: true },
  folder: { webkitdirectory: '' },
  camera: { accept: 'image/*', capture: 'environment' },
} as const;

interface Props {
  className: string;
  offer?: keyof typeof OFFERS;
  onPick?(files: File[]): void;
  children: ReactNode;
}

export function PickFiles({ className, offer = 'files', onPick = addFiles, children }: Props) {
  const input = useRef<HTMLInputElement>(null);
  return (
    <>
      <button className={className} onClick={() => input.current?.click()}>
        {children}
      </button>
      <input
        ref={input}
        type="file"
        {...OFFERS[offer]}
        hidden
        onChange={({ target }) => {
          onPick([...(target.files ?? [])]);
          // Picking the same file again is a change only if the input is empty.
          target.value = '';
        }}
      />
    </>
  );
}
