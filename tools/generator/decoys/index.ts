export const DECOY_NAMES = ['none'] as const;
export type DecoyName = (typeof DECOY_NAMES)[number];
