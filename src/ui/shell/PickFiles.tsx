import { useRef, type ReactNode } from 'react';
import { addFiles } from '../state/queue';

/** Only narrows the picker's list: a file's type is told from its bytes. */
const OFFERED = 'application/pdf,image/png,image/jpeg,image/webp,.xml,.isdoc';

export function PickFiles({ className, children }: { className: string; children: ReactNode }) {
  const input = useRef<HTMLInputElement>(null);
  return (
    <>
      <button className={className} onClick={() => input.current?.click()}>
        {children}
      </button>
      <input
        ref={input}
        type="file"
        accept={OFFERED}
        multiple
        hidden
        onChange={({ target }) => {
          addFiles(target.files ?? []);
          // Picking the same file again is a change only if the input is empty.
          target.value = '';
        }}
      />
    </>
  );
}
