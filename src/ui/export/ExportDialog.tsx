import { useCallback, useEffect, useId, useMemo, useRef, useState } from 'react';
import { FORMATS } from '../../export/exporters';
import type { Review } from '../../export/job';
import type { Answers } from '../../export/questions';
import type { InvoiceRef } from '../../library/records';
import { causeOf, list, message } from '../../messages/message';
import { keysOf, keysText, YES } from '../keys';
import { t } from '../words';
import { DOUBT_KINDS, DUPLICATE, type DoubtKind } from './doubts';
import './export.css';
import { Omissions } from './Omissions';
import { Options } from './Options';
import { lastFormat, useExportSettings } from './preferences';
import { Remarks } from './Remarks';
import type { OnProgress, Step } from './run';
import type { Scope } from './scopes';
import { SettingEntries } from './SettingEntries';
import { useReview, useRun } from './use-run';
import { Warnings } from './Warnings';

function outlook({ isBlocked, ready, remarks }: Review, invoices: number, duplicates: number): string {
  if (isBlocked) return t('exportOutlook.blocked');
  if (invoices === 0) return t('exportOutlook.empty');
  const count = invoices - ready.length;
  if (count === 0) return '';
  if (duplicates >= count) return t('exportOutlook.allDuplicates', { count });
  const waiting = remarks.filter(({ unsetSettings }) => unsetSettings.length > 0).length;
  const causes = [
    ...(duplicates > 0 ? [message('exportOutlook.duplicates', { count: duplicates })] : []),
    ...(waiting > 0 ? [message('exportOutlook.unset', { count: waiting })] : []),
  ];
  return causes.length > 0
    ? t('exportOutlook.leftOutFor', { count, causes: list(causes) })
    : t('exportOutlook.leftOut', { count });
}

function startLabel(ready: number, all: number, isDoubtful: boolean): string {
  if (ready === 0 || ready >= all) return t(isDoubtful ? 'export.startAnyway' : 'export.start');
  return t(isDoubtful ? 'export.startSomeAnyway' : 'export.startSome', { ready, all });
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
  const [progress, setProgress] = useState<{ step: Step; share?: number }>();
  const [isWriting, setWriting] = useState(false);
  const [failure, setFailure] = useState<string>();
  const onProgress = useCallback<OnProgress>((step, share) => setProgress({ step, share }), []);
  const onError = useCallback((error: unknown) => {
    setFailure(t('exportFailure.told', { cause: causeOf(error) }));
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
  const withoutInvoice = format.id === 'json' && !scope?.refs ? 0 : (scope?.withoutInvoice ?? 0);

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
      <h2 id={id}>{t('export.title', { count: listed.length })}</h2>
      <div className="export-body" inert={isWriting}>
        {scopes.length > 1 && (
          <Options
            legend={t('export.what')}
            options={scopes}
            chosen={scope}
            noteOf={({ note }) => note}
            onChoose={(next) => setScope(next)}
          />
        )}
        <Options
          legend={t('export.format')}
          options={FORMATS}
          chosen={format}
          noteOf={({ hint }) => hint}
          onChoose={(next) => setFormatId(next.id)}
        />
        {run && <Omissions {...{ listed, unexported, withoutInvoice }} />}
        <Warnings
          listed={listed}
          isLeftOut={isLeftOut}
          onLeaveOut={(kind, isTicked) => setTicked(new Map(ticked).set(kind, isTicked))}
        />
        {review && review.settings.length > 0 && (
          <section aria-label={t('export.settings')}>
            <h3>
              {t('export.settings')} <span className="count">{t('export.remembered')}</span>
            </h3>
            <SettingEntries fields={review.settings} />
          </section>
        )}
        <Remarks
          remarks={review?.remarks ?? []}
          optionalHint={review?.optionalHint}
          answers={answers}
          onAnswer={(key, name, text) => setAnswers((all) => ({ ...all, [key]: { ...all[key], [name]: text } }))}
        />
      </div>
      <form method="dialog">
        <p aria-live="polite" className={failure ? 'wrong' : 'muted'}>
          {failure ??
            (isWriting || !run
              ? t(`exportStep.${progress?.step ?? 'loading'}`)
              : review && outlook(review, listed.length, duplicates.length))}
        </p>
        {!failure && (isWriting || !run) && <progress value={progress?.share} aria-label={t('export.progress')} />}
        <button className="button">
          {t(isWriting && progress?.step === 'marking' ? 'export.close' : 'answer.cancel')}
        </button>
        <button
          type="button"
          className="button primary"
          aria-keyshortcuts={YES}
          disabled={!canExport || isWriting}
          onClick={download}
        >
          {startLabel(ready.size, listed.length, isDoubtful)} <kbd aria-hidden>{keysText(YES)}</kbd>
        </button>
      </form>
    </dialog>
  );
}
