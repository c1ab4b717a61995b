import type { Document } from '../annotate/document';
import type { Proposal } from '../model/candidate';

/** It aims at recall, and gives facts: no score, status or sentence. */
export type Proposer = (document: Document) => Proposal;
