import type { TypeId } from '../catalogue/index.ts';
import { withoutLongFactor } from '../exact/gcd.ts';
import { abs } from '../exact/integers.ts';
import { pivotColumns } from '../exact/matrices.ts';
import type { Quadric } from '../exact/quadric.ts';
import { type BinaryForm, vanishes } from './binary-forms.ts';
import { characteristicForm, type Pencil, pencilOf, restrict } from './characteristic.ts';
import { gatherFacts } from './facts.ts';
import { type Facts, matchingRow, type Roots } from './tables.ts';

export interface DupontAnalysis {
  readonly type: TypeId;
  /** The variables left once the common kernel is taken out. */
  readonly variables: number;
  readonly roots: Roots;
  /** The conditions of the row that matched. */
  readonly row: Facts;
}

/** Section 5.2. The pivot variables span a complement of the common kernel, so no change of frame is needed. */
const withoutCommonKernel = (pencil: Pencil): Pencil =>
  restrict(pencil, pivotColumns([...pencil.s, ...pencil.t]));

const LONG = 1n << 512n;

/** A congruence P puts the factor det(P)² on D, which is often most of its length. */
const shortened = (form: BinaryForm): BinaryForm => (abs(form[1]) < LONG ? form : withoutLongFactor(form));

/** Section 5 of Dupont, Lazard, Lazard and Petitjean (2008). */
export function analyseDupont(a: Quadric, b: Quadric): DupontAnalysis {
  let pencil = pencilOf(a, b);
  let form = characteristicForm(pencil);
  if (vanishes(form)) {
    pencil = withoutCommonKernel(pencil);
    if (pencil.s.length === 2 || pencil.s.length === 3) form = characteristicForm(pencil);
  }
  const variables = pencil.s.length;
  const [roots, facts]: [Roots, Facts] = vanishes(form)
    ? ['vanishing', {}]
    : gatherFacts(pencil, shortened(form));
  const [row, type] = matchingRow(variables, roots, facts);
  return { type, variables, roots, row };
}

export const classifyDupont = (a: Quadric, b: Quadric): TypeId => analyseDupont(a, b).type;
