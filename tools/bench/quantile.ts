import { quantile as anyQuantile } from '../../src/model/quantile';

/** A measure of nothing shows as NaN. */
export const quantile = (values: number[], share: number): number => anyQuantile(values, share) ?? NaN;

export const median = (values: number[]): number => quantile(values, 0.5);
