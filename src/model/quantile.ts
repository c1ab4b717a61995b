/** The value that `share` of the values lie below, or undefined where there are none. */
export const quantile = (values: readonly number[], share: number): number | undefined =>
  new Float64Array(values).sort()[Math.min(values.length - 1, Math.floor(share * values.length))];

export const median = (values: readonly number[]): number | undefined => quantile(values, 0.5);
