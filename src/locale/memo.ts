/** A memo that holds this many answers starts afresh. */
const MOST_ANSWERS = 20_000;

const memos: Map<string, unknown>[] = [];

/**
 * A pure function of a text that keeps its answers: each stage asks the same things of the same lines.
 * Callers share an answer, and so must not change it. Settings are told apart by how they print.
 */
export function memoised<Settings extends unknown[], Answer>(
  work: (text: string, ...settings: Settings) => Answer,
): (text: string, ...settings: Settings) => Answer {
  const bySettings = new Map<string, Map<string, Answer>>();
  memos.push(bySettings);
  return (text, ...settings) => {
    const key = settings.length > 0 ? settings.join(';') : '';
    let answers = bySettings.get(key);
    if (!answers || answers.size >= MOST_ANSWERS) bySettings.set(key, (answers = new Map<string, Answer>()));
    const known = answers.get(text);
    if (known !== undefined || answers.has(text)) return known as Answer;
    const answer = work(text, ...settings);
    answers.set(text, answer);
    return answer;
  };
}

/** The same for a finder. Each caller gets matches of its own, since two lines may have the same text. */
export function memoisedFinder<Settings extends unknown[], Found extends object>(
  find: (text: string, ...settings: Settings) => Found[],
): (text: string, ...settings: Settings) => Found[] {
  const known = memoised(find);
  return (text, ...settings) => known(text, ...settings).map((found) => ({ ...found }));
}

/** Called after each file, so that a worker holds nothing of a document that it has finished. */
export function forgetTexts(): void {
  for (const memo of memos) memo.clear();
}
