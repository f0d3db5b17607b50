import type { TypeId } from '../../oracle/catalogue/index.ts';
import type { Quadric } from '../../oracle/geometry/quadric.ts';
import { type Explanation, explain } from '../../oracle/intersection/explain.ts';
import { type NearDegenerate, nearDegenerate } from '../../oracle/intersection/near/nearness.ts';

function nearnessLines(near?: NearDegenerate): string[] {
  if (near === undefined) return [];
  return [`  estimate: ${near.description}, after a change of about ${near.distance}`];
}

function explanationLines(found: Explanation): string[] {
  const { definiteMember: member } = found;
  const roots = found.roots.map(
    ({ value, multiplicity, positive, negative }) =>
      `    ${value}: multiplicity ${multiplicity}, signature (${positive},${negative})`,
  );
  const proof = member && [
    `  empty, because this member is positive definite: (${member.lambda})·A + (${member.mu})·B = ${member.quadric}`,
    `    the leading minors of twice its matrix are ${member.leadingMinors.join(', ')}`,
  ];
  return [
    `  characteristic polynomial det(λA − B), up to a positive factor: ${found.characteristicPolynomial}`,
    `  real roots, where the rank drops:${roots.length === 0 ? ' none' : ''}`,
    ...roots,
    `  signature sequence: ${found.signatureSequence}`,
    `  index sequence: ${found.indexSequence}`,
    `  Tu et al.: ${found.rows.tu}`,
    `  Dupont et al.: ${found.rows.dupont}`,
    ...(proof ?? []),
  ];
}

/** What to add to an answer, as JSON fields and as lines: all the evidence, or only the warning about rounding. */
export function evidenceFor(
  a: Quadric,
  b: Quadric,
  type: TypeId,
  full?: boolean,
): { fields: object; lines: string[] } {
  if (full) {
    const found = explain(a, b);
    return { fields: found, lines: [...nearnessLines(found.nearDegenerate), ...explanationLines(found)] };
  }
  const near = nearDegenerate(a, b, type);
  return { fields: { nearDegenerate: near }, lines: nearnessLines(near) };
}
