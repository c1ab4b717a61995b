/** What a document's own pages say of pages that it lacks. */
export interface Gaps {
  /** By their printed numbers: those before its last page, and those after it. */
  inside: number[];
  after: number[];
  of?: number;
  /** The carry-forward or "continued" that its last page ends with. */
  runsOn?: { page: number; text: string };
  /** They all stand next to it in its file, which is numbered through. */
  areInFile: boolean;
}
