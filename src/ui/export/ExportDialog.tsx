import { useCallback, useEffect, useId, useMemo, useRef, useState } from 'react';
import { FORMATS } from '../../export/exporters';
import type { Review } from '../../export/job';
import type { Answers } from '../../export/questions';
import type { InvoiceRef } from '../../library/records';
import { causeOf } from '../cause';
import { keysOf, keysText, YES } from '../keys';
import { counted } from '../labels';
import { DOUBT_KINDS, DUPLICATE, type DoubtKind } from './doubts';
import { Omissions } from './Omissions';
import { Options } from './Options';
import { lastFormat, useExportSettings } from './preferences';
import { Remarks } from './Remarks';
import type { OnProgress } from './run';
import type { Scope } from './scopes';
import { SettingEntries } from './SettingEntries';
import { useReview, useRun } from './use-run';
import { Warnings } from './Warnings';
import './export.css';

function outlook({ isBlocked, ready, remarks }: Review, invoices: number, duplicates: number): string {
  if (isBlocked) return 'Fill in the settings first.';
  const waiting = remarks.filter(({ lacks }) => lacks.length > 0).length;
  const missing = invoices - ready.length;
  if (invoices === 0) return 'There is no invoice here. Those of earlier days are in the Library.';
  if (missing === 0) return '';
  const causes = [
    duplicates > 0
      ? `${duplicates < missing ? `, ${duplicates}` : ''} as ${duplicates === 1 ? 'a suspected duplicate' : 'suspected duplicates'}`
      : '',
    waiting > 0 ? `, ${waiting} for want of a setting` : '',
  ];
  return `${counted(missing, 'invoice')} will be left out${causes.join('')}.`;
}

interface Props {
  scopes: Scope[];
  /** All in the library that are approved and not yet exported. */
  unexported: InvoiceRef[];
  onClose(): void;
}

export function ExportDialog({ scopes, unexported, onClose }: Props) {
  const [dialog, id] = [useRef<HTMLDialogElement>(null), useId()];
  const [scope, setScope] = useState(scopes[0]);
  const [formatId, setFormatId] = useState(lastFormat.get);
  const [answers, setAnswers] = useState<Answers>({});
  const [ticked, setTicked] = useState(new Map<DoubtKind, boolean>());
  const [progress, setProgress] = useState<{ doing: string; share?: number }>();
  const [isWriting, setWriting] = useState(false);
  const [failure, setFailure] = useState<string>();
  const onProgress = useCallback<OnProgress>((doing, share) => setProgress({ doing, share }), []);
  const onError = useCallback((error: unknown) => {
    setFailure(`The export failed: ${causeOf(error)}.`);
    setWriting(false);
  }, []);
  useEffect(() => dialog.current?.showModal(), [dialog]);

  const format = FORMATS.find((other) => other.id === formatId) ?? FORMATS[0];
  const settings = useExportSettings();
  const run = useRun(scope, onProgress, onError);
  const isLeftOut = useCallback(
    (kind: DoubtKind) => ticked.get(kind) ?? (kind === DUPLICATE && format.isImport === true),
    [ticked, format],
  );
  const choices = useMemo(() => {
    const kept = run?.listed.filter(({ doubts }) => !DOUBT_KINDS.some((kind, at) => doubts[at] && isLeftOut(kind)));
    return { settings, answers, only: kept?.map(({ key }) => key) };
  }, [run, isLeftOut, settings, answers]);
  const { review, isCurrent } = useReview(run, format.id, choices, onError);

  const listed = run?.listed ?? [];
  const ready = new Set(review?.ready);
  const duplicates = isLeftOut(DUPLICATE) ? listed.filter(({ doubts }) => doubts[DOUBT_KINDS.indexOf(DUPLICATE)]) : [];
  const isDoubtful = listed.some(({ key, doubts }) => ready.has(key) && doubts.some(Boolean));
  // The result of a refused file, or of a letter, says why it has no invoice.
  const canExport =
    isCurrent && !review?.isBlocked && (ready.size > 0 || (listed.length === 0 && format.id === 'json'));
  const barren = format.id === 'json' && !scope?.refs ? 0 : (scope?.barren ?? 0);
  const count = ready.size < listed.length && ready.size > 0 ? ` ${ready.size} of ${listed.length}` : '';

  function download(): void {
    if (!run || !canExport || isWriting) return;
    setWriting(true);
    setFailure(undefined);
    lastFormat.set(format.id);
    run
      .download(format.id, choices, scope?.fileIds.length ?? 1, onProgress)
      .then(() => dialog.current?.close(), onError);
  }

  return (
    <dialog
      ref={dialog}
      className="export"
      aria-labelledby={id}
      onClose={onClose}
      onKeyDown={(event) => {
        if (keysOf(event.nativeEvent) === YES && !event.repeat) download();
      }}
    >
      <h2 id={id}>Export {listed.length > 0 && counted(listed.length, 'invoice')}</h2>
      <div className="export-body" inert={isWriting}>
        {scopes.length > 1 && (
          <Options
            legend="What"
            options={scopes}
            chosen={scope}
            noteOf={({ note }) => note}
            onChoose={(next) => setScope(next)}
          />
        )}
        <Options
          legend="Format"
          options={FORMATS}
          chosen={format}
          noteOf={({ hint }) => hint}
          onChoose={(next) => setFormatId(next.id)}
        />
        {run && <Omissions {...{ listed, unexported, barren }} />}
        <Warnings
          listed={listed}
          isLeftOut={isLeftOut}
          onLeaveOut={(kind, isTicked) => setTicked(new Map(ticked).set(kind, isTicked))}
        />
        {review && review.settings.length > 0 && (
          <section aria-label="Settings">
            <h3>
              Settings <span className="count">remembered</span>
            </h3>
            <SettingEntries fields={review.settings} />
          </section>
        )}
        <Remarks
          remarks={review?.remarks ?? []}
          wishes={review?.wishes}
          answers={answers}
          onAnswer={(key, name, text) => setAnswers((all) => ({ ...all, [key]: { ...all[key], [name]: text } }))}
        />
      </div>
      <form method="dialog">
        <p aria-live="polite" className={failure ? 'wrong' : 'muted'}>
          {failure ??
            (isWriting || !run
              ? `${progress?.doing ?? 'Loading'}…`
              : review && outlook(review, listed.length, duplicates.length))}
        </p>
        {!failure && (isWriting || !run) && <progress value={progress?.share} aria-label="Progress" />}
        <button className="button">{isWriting && progress?.doing.startsWith('Marking') ? 'Close' : 'Cancel'}</button>
        <button
          type="button"
          className="button primary"
          aria-keyshortcuts={YES}
          disabled={!canExport || isWriting}
          onClick={download}
        >
          Export{count}
          {isDoubtful && ' anyway'} <kbd aria-hidden>{keysText(YES)}</kbd>
        </button>
      </form>
    </dialog>
  );
}
