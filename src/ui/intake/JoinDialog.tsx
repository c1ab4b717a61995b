import { ArrowLeft, ArrowRight, Camera, CircleX, ImagePlus, X } from 'lucide-react';
import { useEffect, useRef, useState } from 'react';
import { causeOf } from '../../messages/message';
import { counted } from '../labels';
import { PickFiles } from '../shell/PickFiles';
import { say } from '../words';
import { inboxPhotos, joinPhotos } from './join-photos';
import './join.css';
import { addNewPages, addPages, addShots, setPages, type Photo } from './joining';
import { Thumbnail } from './Thumbnail';

function PageCard({ pages, at, onRemoved }: { pages: Photo[]; at: number; onRemoved(): void }) {
  const photo = pages[at];
  if (!photo) return null;
  const others = pages.toSpliced(at, 1);
  const action = (verb: string) => ({
    className: 'icon-button',
    title: verb,
    'aria-label': `${verb}: ${photo.file.name}`,
  });
  // Not `disabled`, which would take the keyboard from a button that has just moved its page to the end.
  const move = (to: number) => ({
    'aria-disabled': !pages[to],
    onClick: () => pages[to] && setPages(others.toSpliced(to, 0, photo)),
  });
  return (
    <li>
      <Thumbnail file={photo.file} />
      <span className="name" title={photo.file.name}>
        <strong>{at + 1}.</strong> {photo.file.name}
      </span>
      <span className="moves">
        <button {...action('Move earlier')} {...move(at - 1)}>
          <ArrowLeft />
        </button>
        <button {...action('Move later')} {...move(at + 1)}>
          <ArrowRight />
        </button>
        <button
          {...action('Leave out')}
          onClick={() => {
            setPages(others);
            onRemoved();
          }}
        >
          <X />
        </button>
      </span>
    </li>
  );
}

export function JoinDialog({ pages }: { pages: Photo[] }) {
  const dialog = useRef<HTMLDialogElement>(null);
  const list = useRef<HTMLOListElement>(null);
  const [inbox, setInbox] = useState<Photo[]>([]);
  const [problem, setProblem] = useState<string>();
  const [isBusy, setBusy] = useState(false);
  useEffect(() => {
    dialog.current?.showModal();
    void inboxPhotos().then(setInbox);
  }, []);

  async function join(): Promise<void> {
    setBusy(true);
    const failure = await joinPhotos(pages).catch(
      (error: unknown) => `The photos could not be joined: ${say(causeOf(error))}.`,
    );
    setBusy(false);
    setProblem(failure);
    if (!failure) dialog.current?.close();
  }
  const keepKeyboard = (): void => list.current?.focus();
  const offered = inbox.filter(({ key }) => !pages.some((page) => page.key === key));
  const replaced = pages.filter(({ id }) => id).length;
  return (
    <dialog
      ref={dialog}
      className="join"
      aria-labelledby="join-title"
      onCancel={(event) => isBusy && event.preventDefault()}
      onClose={() => setPages(undefined)}
      // The review's shortcuts stay behind it.
      onKeyDown={(event) => event.stopPropagation()}
    >
      <h2 id="join-title">Join photos into one invoice</h2>
      <fieldset disabled={isBusy}>
        <div className="join-sources">
          <PickFiles className="button touch-only" offer="camera" onPick={(shots) => void addShots(shots)}>
            <Camera /> {pages.length > 0 ? 'Take the next page' : 'Take a photo'}
          </PickFiles>
          <PickFiles className="button" offer="pictures" onPick={addNewPages}>
            <ImagePlus /> Add pictures
          </PickFiles>
          <span className="muted" aria-live="polite">
            {pages.length > 0 ? `${counted(pages.length, 'picture')}, in this order` : 'One for each page'}
          </span>
        </div>
        <ol ref={list} className="photos" aria-label="Pages" tabIndex={-1}>
          {pages.map(({ key }, at) => (
            <PageCard key={key} pages={pages} at={at} onRemoved={keepKeyboard} />
          ))}
        </ol>
        {offered.length > 0 && (
          <>
            <h3 id="join-inbox">Add from the inbox</h3>
            <ul className="photos" aria-labelledby="join-inbox">
              {offered.map((photo) => (
                <li key={photo.key}>
                  <button
                    title={photo.file.name}
                    onClick={() => {
                      addPages([photo]);
                      keepKeyboard();
                    }}
                  >
                    <Thumbnail file={photo.file} />
                    <span className="name">{photo.file.name}</span>
                  </button>
                </li>
              ))}
            </ul>
          </>
        )}
      </fieldset>
      {problem && (
        <p className="join-problem" role="alert">
          <CircleX /> {problem} Nothing was changed.
        </p>
      )}
      <div className="join-end">
        <span className="muted">
          {replaced > 0 && pages.length > 1
            ? `The joined invoice replaces ${counted(replaced, 'picture')} in the inbox, with any corrections.`
            : replaced > 0 && 'This page is in the inbox. If there is no other, just close.'}
        </span>
        <button className="button" disabled={isBusy} onClick={() => dialog.current?.close()}>
          {replaced > 0 ? 'Close' : 'Cancel'}
        </button>
        <button className="button primary" disabled={isBusy || pages.length < 2} onClick={() => void join()}>
          {isBusy ? 'Joining…' : 'Join and read'}
        </button>
      </div>
    </dialog>
  );
}
