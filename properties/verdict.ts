import type { Case } from '../corpus/questions/case.ts';

export const OUTCOMES = ['correct', 'wrong', 'skipped', 'error', 'crash', 'timeout'] as const;
export type Outcome = (typeof OUTCOMES)[number];

/** The right and the stated value of one fact, in like words. */
export interface Contrast {
  readonly right: string;
  readonly stated: string;
  /** What `detail` says beyond these. */
  readonly note?: string;
}

/** The one way in which a finding sets two values against each other, so that nobody has to guess whose is which. */
export const replyAndTruth = ({ stated, right }: Contrast): string =>
  `the reply says ${stated}, but the truth is ${right}`;

export interface Verdict {
  readonly outcome: Outcome;
  /** The type that was stated, the coarser fact that was wrong, or the outcome. Failures group by it. */
  readonly actual: string;
  /** For people. It names each value in it as the reply's or as the truth's, and is no part of any key. */
  readonly detail?: string;
  /** For people, where what was wrong is not the type. */
  readonly contrast?: Contrast;
  /** How wrong the reply is, where that can be measured. Failures are grouped by its decade and ranked by it. */
  readonly size?: number;
  /** The facts on which the reply was graded. */
  readonly decided: readonly string[];
  /** For each quantity that was stated, how far off it is, whether or not that is allowed. */
  readonly errors?: Readonly<Record<string, number>>;
  /** Reasons to count the reply apart, such as "unproved". */
  readonly remarks?: readonly string[];
  /** What the figure of a failure needs beside the question, as JSON. */
  readonly evidence?: object;
  /** For a failure: what the implementation replied, as JSON that is cut short if it is long. Older checkpoints lack it. */
  readonly reply?: string;
}

export interface Failure<Question extends object = object> {
  readonly item: Case<Question>;
  readonly verdict: Verdict;
}

export const isFailure = (outcome: Outcome): boolean => outcome !== 'correct' && outcome !== 'skipped';

export const MAX_DETAIL = 500;

export function undecided(outcome: Outcome, detail: string): Verdict {
  return { outcome, actual: outcome, detail: detail.slice(0, MAX_DETAIL), decided: [] };
}
