import { type Floats, maxNorm } from '../../../float/vectors.ts';

/** One direction in which a reply is proved wrong, and where. */
export interface CurveFlaw {
  readonly kind: 'a stray part' | 'a missing part' | 'a lost contact' | 'a false coincidence';
  readonly at: Floats;
  readonly detail: string;
  readonly size?: number;
  /** For a true point that the reply leaves out: how near to it the reply had to come. */
  readonly radius?: number;
}

/** What one rule makes of a reply. */
export interface RuleResult {
  readonly flaw?: CurveFlaw;
  /** Whether something looked wrong, or could not be cleared, and was not proved. */
  readonly isUnproved: boolean;
}

/** A length to two digits. */
export const formatLength = (value: number): string => {
  const rounded = Number(value.toPrecision(2));
  return rounded < 1e-3 ? rounded.toExponential() : String(rounded);
};

/** A point to nine digits. A coordinate that is only rounding noise beside the others shows as 0. */
export const formatPoint = (p: Floats, digits = 9): string => {
  const noise = maxNorm(p) * 1e-13;
  return `(${p.map((value) => (Math.abs(value) < noise ? 0 : Number(value.toPrecision(digits)))).join(', ')})`;
};
