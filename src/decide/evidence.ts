import type { FieldCandidate, LineCandidate, TaxCandidate } from '../model/candidate';

/** All that the proposers have put forward for one invoice. */
export interface Evidence {
  candidates: FieldCandidate[];
  lineSets: LineCandidate[][];
  spareLines: LineCandidate[];
  taxes: TaxCandidate[];
  rates: string[];
}
