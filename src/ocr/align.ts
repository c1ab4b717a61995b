interface Said {
  text: string;
  confidence: number;
}

/** `distances[i][j]` is the number of edits between the first `i` characters of `a` and the first `j` of `b`. */
function editTable(a: string[], b: string[]): number[][] {
  const table = [Array.from({ length: b.length + 1 }, (_, j) => j)];
  a.forEach((character, i) => {
    const [above = [], row] = [table[i], [i + 1]];
    b.forEach((other, j) =>
      row.push(Math.min((above[j] ?? 0) + Number(character !== other), (above[j + 1] ?? 0) + 1, (row[j] ?? 0) + 1)),
    );
    table.push(row);
  });
  return table;
}

export const editDistance = (a: string, b: string): number =>
  editTable([...a], [...b])
    .at(-1)
    ?.at(-1) ?? 0;

/**
 * For each of the `first` reader's words, what the `second` read in its place. The two may part a line at different
 * spaces, so they are matched character by character. A word that the second left out gets an empty text.
 */
export function alignWords(first: Said[], second: Said[]): Said[] {
  const spelt = (words: Said[]): (Said & { word: number })[] =>
    words.flatMap(({ text, confidence }, word) =>
      [...text].map((character) => ({ text: character, confidence, word })),
    );
  const [ours, theirs] = [spelt(first), spelt(second)];
  const table = editTable(
    ours.map(({ text }) => text),
    theirs.map(({ text }) => text),
  );
  const shares = first.map((): Said[] => []);
  // The word of ours that the last match lay in, and the word of theirs.
  let matched: { ours: number; theirs: number } | undefined;
  for (let [i, j] = [ours.length, theirs.length]; j > 0;) {
    const [mine, other, here] = [ours[i - 1], theirs[j - 1], table[i]?.[j]];
    if (!other) break;
    if (mine && here === (table[i - 1]?.[j - 1] ?? 0) + Number(mine.text !== other.text)) {
      matched = { ours: mine.word, theirs: other.word };
      shares[mine.word]?.unshift(other);
      [i, j] = [i - 1, j - 1];
    } else if (mine && here === (table[i - 1]?.[j] ?? 0) + 1) i--;
    else {
      shares[matched?.theirs === other.word ? matched.ours : (mine?.word ?? 0)]?.unshift(other);
      j--;
    }
  }
  return shares.map((share) => ({
    text: share.map(({ text }) => text).join(''),
    confidence: share.length && Math.min(...share.map(({ confidence }) => confidence)),
  }));
}
