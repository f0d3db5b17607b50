// The tables of Dupont et al. (2008) as data. Each row gives the type of the pencils that have certain facts.
// docs/methods/errata.md lists where they differ from the print.

import type { TypeId } from '../../catalogue/index.ts';

/** What the tables ask about a pencil. An inertia has its larger number first, as in the paper. */
export interface PencilFacts {
  /** The number of distinct real roots of D. */
  realRoots?: number;
  /** The inertia of the member at the multiple root; of the cone, where there are two. */
  inertia?: string;
  /** The ranks at two double roots. */
  ranks?: string;
  /** The sign of D beside a root of even multiplicity. */
  s?: number;
  /** The inertia at the remaining simple root, or of a general member if the first is zero. */
  otherInertia?: string;
  /** Finsler's test: whether some member is definite. */
  definite?: boolean;
  /** Lemmas 5 and 6: whether the singular line of the plane pair lies on every member. */
  lineShared?: boolean;
}

export type RootMultiplicities = 'simple' | 'double' | 'triple' | 'quadruple' | 'two double' | 'vanishing';
export type DupontRow = readonly [facts: PencilFacts, type: TypeId];
type Table = Partial<Record<RootMultiplicities, readonly DupontRow[]>>;

/** Table 1, which refines Table 3, and the first row of Tables 2 and 4. */
const FOUR_VARIABLES: Table = {
  simple: [
    [{ realRoots: 4, definite: false }, 'smooth-quartic-two-loops'],
    [{ realRoots: 4, definite: true }, 'smooth-quartic-empty'],
    [{ realRoots: 2 }, 'smooth-quartic-one-loop'],
    [{ realRoots: 0 }, 'smooth-quartic-two-open-branches'],
  ],
  double: [
    [{ inertia: '3,0', realRoots: 3 }, 'nodal-quartic-point'],
    [{ inertia: '2,1', realRoots: 3, s: -1 }, 'nodal-quartic-isolated-node'],
    [{ inertia: '2,1', realRoots: 3, s: 1 }, 'nodal-quartic-convex'],
    [{ inertia: '2,1', realRoots: 1 }, 'nodal-quartic-concave'],
    [{ inertia: '2,0', realRoots: 3, s: 1 }, 'imaginary-conics-empty'],
    [{ inertia: '2,0', realRoots: 3, s: -1 }, 'imaginary-conics-two-points'],
    [{ inertia: '1,1', realRoots: 3, s: -1, definite: false }, 'two-non-secant-conics'],
    [{ inertia: '1,1', realRoots: 3, s: -1, definite: true }, 'imaginary-conics-empty'],
    [{ inertia: '1,1', realRoots: 3, s: 1 }, 'two-secant-conics-convex'],
    [{ inertia: '1,1', realRoots: 1, s: -1 }, 'conic-and-imaginary-conic'],
    [{ inertia: '1,1', realRoots: 1, s: 1 }, 'two-secant-conics-concave'],
  ],
  triple: [
    [{ inertia: '2,1' }, 'cuspidal-quartic'],
    [{ inertia: '2,0' }, 'imaginary-tangent-conics-point'],
    [{ inertia: '1,1' }, 'two-tangent-conics'],
    [{ inertia: '1,0', otherInertia: '2,1' }, 'double-conic'],
    [{ inertia: '1,0', otherInertia: '3,0' }, 'imaginary-double-conic'],
  ],
  quadruple: [
    [{ inertia: '2,1' }, 'cubic-and-tangent-line'],
    [{ inertia: '1,1', s: -1 }, 'conic-and-imaginary-lines-concurrent'],
    [{ inertia: '1,1', s: 1, lineShared: false }, 'conic-and-two-lines-concurrent'],
    [{ inertia: '2,0' }, 'double-line-and-imaginary-skew-lines'],
    [{ inertia: '1,1', s: 1, lineShared: true }, 'double-line-and-two-skew-lines'],
    [{ inertia: '1,0', s: -1 }, 'imaginary-double-lines-point'],
    [{ inertia: '1,0', s: 1 }, 'two-double-lines'],
    [{ inertia: '0,0', otherInertia: '4,0' }, 'same-imaginary-quadric'],
    [{ inertia: '0,0', otherInertia: '3,1' }, 'same-oval-quadric'],
    [{ inertia: '0,0', otherInertia: '2,2' }, 'same-ruled-quadric'],
  ],
  'two double': [
    [{ ranks: '3,3', realRoots: 2 }, 'cubic-and-secant-line'],
    [{ ranks: '3,3', realRoots: 0 }, 'cubic-and-non-secant-line'],
    [{ ranks: '3,2', inertia: '3,0' }, 'imaginary-conic-and-lines-point'],
    [{ ranks: '3,2', inertia: '2,1', s: 1 }, 'conic-and-two-lines-triangle'],
    [{ ranks: '3,2', inertia: '2,1', s: -1 }, 'conic-and-isolated-point'],
    [{ ranks: '2,2', realRoots: 2, s: 1, definite: true }, 'imaginary-quadrilateral-empty'],
    [{ ranks: '2,2', realRoots: 2, s: -1 }, 'imaginary-quadrilateral-two-points'],
    [{ ranks: '2,2', realRoots: 2, s: 1, definite: false }, 'skew-quadrilateral'],
    [{ ranks: '2,2', realRoots: 0 }, 'two-skew-lines'],
  ],
  vanishing: [[{}, 'conic-and-double-line']],
};

/** Table 2, which refines Table 4, and the first row of Table 5: one common singular point. */
const THREE_VARIABLES: Table = {
  simple: [
    [{ realRoots: 3, definite: false }, 'apex-four-lines'],
    [{ realRoots: 3, definite: true }, 'apex-imaginary-lines-point'],
    [{ realRoots: 1 }, 'apex-two-lines'],
  ],
  double: [
    [{ inertia: '1,1' }, 'apex-double-line-and-two-lines'],
    [{ inertia: '2,0' }, 'apex-double-line'],
    [{ inertia: '1,0', otherInertia: '1,1' }, 'apex-two-double-lines'],
    [{ inertia: '1,0', otherInertia: '2,0' }, 'apex-imaginary-double-lines-point'],
  ],
  triple: [
    [{ inertia: '1,1' }, 'apex-line-and-triple-line'],
    [{ inertia: '1,0' }, 'apex-quadruple-line'],
    [{ inertia: '0,0', otherInertia: '3,0' }, 'same-imaginary-cone'],
    [{ inertia: '0,0', otherInertia: '2,1' }, 'same-cone'],
  ],
  vanishing: [[{}, 'line-and-plane']],
};

/** Table 5: a common singular line. */
const TWO_VARIABLES: Table = {
  simple: [
    [{ realRoots: 2 }, 'axis-quadruple-line-real-roots'],
    [{ realRoots: 0 }, 'axis-quadruple-line-complex-roots'],
  ],
  double: [
    [{ inertia: '1,0' }, 'common-plane'],
    [{ inertia: '0,0', otherInertia: '2,0' }, 'same-imaginary-planes'],
    [{ inertia: '0,0', otherInertia: '1,1' }, 'same-plane-pair'],
  ],
};

/** By the number of variables left once the common kernel is taken out. */
export const TABLES: readonly Table[] = [
  { vanishing: [[{}, 'all-space']] },
  { vanishing: [[{}, 'same-double-plane']] },
  TWO_VARIABLES,
  THREE_VARIABLES,
  FOUR_VARIABLES,
];

function matches(wanted: PencilFacts, found: PencilFacts): boolean {
  for (const name in wanted) {
    if (wanted[name as keyof PencilFacts] !== found[name as keyof PencilFacts]) return false;
  }
  return true;
}

/** The first row all of whose conditions hold. The tables are complete, so this throws only at a fault of ours. */
export function matchingRow(variables: number, roots: RootMultiplicities, facts: PencilFacts): DupontRow {
  const row = TABLES[variables][roots]?.find(([wanted]) => matches(wanted, facts));
  if (row === undefined) {
    throw new Error(`no row for ${variables} variables, ${roots} roots and ${JSON.stringify(facts)}`);
  }
  return row;
}
