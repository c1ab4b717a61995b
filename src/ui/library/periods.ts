export interface Period {
  from: string;
  to: string;
}

/** Months are counted from January of the year 0. */
export const monthNumber = (iso: string): number => Number(iso.slice(0, 4)) * 12 + Number(iso.slice(5, 7)) - 1;

const day = (month: number, date: number): string =>
  new Date(Date.UTC(1970, month - 1970 * 12, date)).toISOString().slice(0, 10);

export const months = (first: number, count = 1): Period => ({ from: day(first, 1), to: day(first + count, 0) });

export type PeriodName = `${'this' | 'last'}${'Month' | 'Quarter' | 'Year'}`;

export function periodsAround(today: string): Record<PeriodName, Period> {
  const month = monthNumber(today);
  const [quarter, year] = [month - (month % 3), month - (month % 12)];
  return {
    thisMonth: months(month),
    lastMonth: months(month - 1),
    thisQuarter: months(quarter, 3),
    lastQuarter: months(quarter - 3, 3),
    thisYear: months(year, 12),
    lastYear: months(year - 12, 12),
  };
}

/** Every month from the first to the last of these. If that is more than `most`, the latest of these alone. */
export function monthAxis(given: string[], most: number): string[] {
  const [first, last] = [given[0], given.at(-1)];
  if (!first || !last) return [];
  const length = monthNumber(last) - monthNumber(first) + 1;
  if (length > most) return given.slice(-most);
  return Array.from({ length }, (_, at) => day(monthNumber(first) + at, 1).slice(0, 7));
}
