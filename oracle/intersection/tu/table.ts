// Tables 1 to 3 of Tu et al. (2009), which give the types that have each class of signature sequences. docs/methods/errata.md
// lists where they differ from the print.

import type { TypeId } from '../../catalogue/index.ts';
import {
  formatSequence,
  parseSequence,
  type SignatureSequence,
} from '../../geometry/signatures/signature-sequence.ts';
import { equivalenceClass } from './equivalence.ts';

type Row = readonly [rank: number, sequence: string, ...candidates: TypeId[]];

/** One sequence of each class, and the types that have it. */
export const TABLE: readonly Row[] = [
  [4, '(1,(1,2),2,(1,2),1,(1,2),2,(2,1),3)', 'smooth-quartic-two-loops'],
  [4, '(0,(0,3),1,(1,2),2,(2,1),3,(3,0),4)', 'smooth-quartic-empty'],
  [4, '(1,(1,2),2,(2,1),3)', 'smooth-quartic-one-loop'],
  [4, '(2)', 'smooth-quartic-two-open-branches', 'cubic-and-non-secant-line', 'two-skew-lines'],
  [4, '(2,((2,1)),2,(2,1),3,(2,1),2)', 'nodal-quartic-convex'],
  [4, '(1,((1,2)),1,(1,2),2,(2,1),3)', 'nodal-quartic-isolated-node'],
  [4, '(1,((0,3)),1,(1,2),2,(2,1),3)', 'nodal-quartic-point'],
  [4, '(2,((2,1)),2)', 'nodal-quartic-concave'],
  [4, '(1,(((1,2))),2,(2,1),3)', 'cuspidal-quartic'],
  [4, '(2,((2,1)),2,((2,1)),2)', 'cubic-and-secant-line'],
  [4, '(2,((((2,1)))),2)', 'cubic-and-tangent-line'],
  [4, '(2,((1,1)),2,(1,2),1,(1,2),2)', 'two-secant-conics-convex'],
  [4, '(1,((1,1)),3,(2,1),2,(2,1),3)', 'two-non-secant-conics'],
  [4, '(1,((0,2)),1,(1,2),2,(2,1),3)', 'imaginary-conics-two-points'],
  [4, '(0,((0,2)),2,(2,1),3,(3,0),4)', 'imaginary-conics-empty'],
  [4, '(1,((1,1)),3,(3,0),4,(3,0),3)', 'imaginary-conics-empty'],
  [4, '(1,((1,1)),3)', 'conic-and-imaginary-conic'],
  [4, '(2,((1,1)),2)', 'two-secant-conics-concave'],
  [4, '(1,(((0,1))),2,(2,1),3)', 'double-conic'],
  [4, '(0,(((0,1))),3,(3,0),4)', 'imaginary-double-conic'],
  [4, '(1,(((1,1))),2,(2,1),3)', 'two-tangent-conics'],
  [4, '(1,(((0,2))),2,(2,1),3)', 'imaginary-tangent-conics-point'],
  [4, '(2,((2,1)),2,((1,1)),2)', 'conic-and-two-lines-triangle'],
  [4, '(1,((1,2)),1,((1,1)),3)', 'conic-and-isolated-point'],
  [4, '(1,((0,3)),1,((1,1)),3)', 'imaginary-conic-and-lines-point'],
  [4, '(2,((((1,1)))),2)', 'conic-and-two-lines-concurrent', 'double-line-and-two-skew-lines'],
  [4, '(1,((((1,1)))),3)', 'conic-and-imaginary-lines-concurrent'],
  [4, '(2,((1,1)),2,((1,1)),2)', 'skew-quadrilateral'],
  [4, '(0,((0,2)),2,((2,0)),4)', 'imaginary-quadrilateral-empty'],
  [4, '(1,((0,2)),1,((1,1)),3)', 'imaginary-quadrilateral-two-points'],
  [4, '(2,((((1,0)))),2)', 'two-double-lines'],
  [4, '(1,((((1,0)))),3)', 'imaginary-double-lines-point'],
  [4, '(2,((((2,0)))),2)', 'double-line-and-imaginary-skew-lines'],
  // Beyond the paper: coincident pencils, and singular ones by the rank of a general member.
  [4, '(0,((((0,0)))),4)', 'same-imaginary-quadric'],
  [4, '(1,((((0,0)))),3)', 'same-oval-quadric'],
  [4, '(2,((((0,0)))),2)', 'same-ruled-quadric'],
  [3, '(1,(1,1),2)', 'conic-and-double-line', 'apex-two-lines'],
  [3, '(1,(1,1),2,(1,1),1,(1,1),2)', 'apex-four-lines'],
  [3, '(0,(0,2),1,(1,1),2,(2,0),3)', 'apex-imaginary-lines-point'],
  [3, '(1,((1,1)),1,(1,1),2)', 'apex-double-line-and-two-lines'],
  [3, '(1,((0,2)),1,(1,1),2)', 'apex-double-line'],
  [3, '(1,((0,1)),1,(1,1),2)', 'apex-two-double-lines'],
  [3, '(0,((0,1)),2,(2,0),3)', 'apex-imaginary-double-lines-point'],
  [3, '(1,(((1,1))),2)', 'apex-line-and-triple-line'],
  [3, '(1,(((0,1))),2)', 'apex-quadruple-line'],
  [3, '(0,(((0,0))),3)', 'same-imaginary-cone'],
  [3, '(1,(((0,0))),2)', 'same-cone'],
  [2, '(1)', 'line-and-plane', 'axis-quadruple-line-complex-roots'],
  [2, '(0,(0,1),1,(1,0),2)', 'axis-quadruple-line-real-roots'],
  [2, '(1,((0,1)),1)', 'common-plane'],
  [2, '(0,((0,0)),2)', 'same-imaginary-planes'],
  [2, '(1,((0,0)),1)', 'same-plane-pair'],
  [1, '(0,(0,0),1)', 'same-double-plane'],
  [0, '(0)', 'all-space'],
];

const rowOfSequence = new Map<string, Row>();

// The rank need not be in the key: it is the sum of the first and the last index.
function indexTable(): void {
  for (const row of TABLE) {
    for (const text of equivalenceClass(parseSequence(row[1], row[0]))) rowOfSequence.set(text, row);
  }
}

/** The canonical form of a sequence, which is the table's member of its class, and its types. */
export function lookUp(sequence: SignatureSequence): { canonical: string; candidates: readonly TypeId[] } {
  if (rowOfSequence.size === 0) indexTable();
  const text = formatSequence(sequence);
  const row = rowOfSequence.get(text);
  if (row === undefined) throw new Error(`the signature sequence ${text} is in no table`);
  const [, canonical, ...candidates] = row;
  return { canonical, candidates };
}

/** The first sequence that the table lists for a type. */
export const sequenceOf = (type: TypeId): string | undefined => TABLE.find((row) => row.includes(type))?.[1];
