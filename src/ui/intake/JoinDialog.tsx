import { ArrowLeft, ArrowRight, Camera, CircleX, ImagePlus, X } from 'lucide-react';
import { useEffect, useRef, useState } from 'react';
import { causeOf, message, type Message } from '../../messages/message';
import { PickFiles } from '../shell/PickFiles';
import { t } from '../words';
import { inboxPhotos, joinPhotos } from './join-photos';
import './join.css';
import { addNewPages, addPages, addShots, setPages, type Photo } from './joining';
import { Thumbnail } from './Thumbnail';

function PageCard({ pages, at, onRemoved }: { pages: Photo[]; at: number; onRemoved(): void }) {
  const photo = pages[at];
  if (!photo) return null;
  const others = pages.toSpliced(at, 1);
  const action = (verb: 'earlier' | 'later' | 'leaveOut') => ({
    className: 'icon-button',
    title: t(`join.${verb}`),
    'aria-label': t(`join.${verb}.named`, { name: photo.file.name }),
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
        <button {...action('earlier')} {...move(at - 1)}>
          <ArrowLeft />
        </button>
        <button {...action('later')} {...move(at + 1)}>
          <ArrowRight />
        </button>
        <button
          {...action('leaveOut')}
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
  const [problem, setProblem] = useState<Message>();
  const [isBusy, setBusy] = useState(false);
  useEffect(() => {
    dialog.current?.showModal();
    void inboxPhotos().then(setInbox);
  }, []);

  async function join(): Promise<void> {
    setBusy(true);
    const failure = await joinPhotos(pages).catch((error: unknown) =>
      message('join.failed', { cause: causeOf(error) }),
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
      <h2 id="join-title">{t('join.title')}</h2>
      <fieldset disabled={isBusy}>
        <div className="join-sources">
          <PickFiles className="button touch-only" offer="camera" onPick={(shots) => void addShots(shots)}>
            <Camera /> {pages.length > 0 ? t('join.nextPhoto') : t('join.firstPhoto')}
          </PickFiles>
          <PickFiles className="button" offer="pictures" onPick={addNewPages}>
            <ImagePlus /> {t('join.addPictures')}
          </PickFiles>
          <span className="muted" aria-live="polite">
            {pages.length > 0 ? t('join.order', { count: pages.length }) : t('join.none')}
          </span>
        </div>
        <ol ref={list} className="photos" aria-label={t('join.pages')} tabIndex={-1}>
          {pages.map(({ key }, at) => (
            <PageCard key={key} pages={pages} at={at} onRemoved={keepKeyboard} />
          ))}
        </ol>
        {offered.length > 0 && (
          <>
            <h3 id="join-inbox">{t('join.fromInbox')}</h3>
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
          <CircleX /> {t('join.problem', { problem })}
        </p>
      )}
      <div className="join-end">
        <span className="muted">
          {replaced > 0 && pages.length > 1
            ? t('join.replaces', { count: replaced })
            : replaced > 0 && t('join.onePage')}
        </span>
        <button className="button" disabled={isBusy} onClick={() => dialog.current?.close()}>
          {replaced > 0 ? t('join.close') : t('join.cancel')}
        </button>
        <button className="button primary" disabled={isBusy || pages.length < 2} onClick={() => void join()}>
          {isBusy ? t('join.busy') : t('join.start')}
        </button>
      </div>
    </dialog>
  );
}
