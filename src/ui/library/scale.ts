interface Place {
  /** Both are percentages of the axis, which starts at the lowest amount or at zero. */
  start: string;
  length: string;
  isNegative: boolean;
}

/** Places amounts on one axis that holds zero. Only lengths on the screen are floating point. */
export function scaleOf(amounts: string[]): (amount: string) => Place {
  const [low, high] = [Math.min(0, ...amounts.map(Number)), Math.max(0, ...amounts.map(Number))];
  const share = (size: number): string => `${(100 * size) / (high - low || 1)}%`;
  return (amount) => {
    const size = Number(amount);
    return { start: share(Math.min(0, size) - low), length: share(Math.abs(size)), isNegative: size < 0 };
  };
}
