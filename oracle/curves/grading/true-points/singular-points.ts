// Finds the isolated points of the intersection, which no sweep meets. At such a point the two gradients are
// dependent, so it is a singular point of some member of the pencil.
import { realRoots } from '../../../algebraic/root-isolation.ts';
import type { Fraction } from '../../../exact/fractions.ts';
import { applyMatrix, determinant, kernel, transpose } from '../../../exact/matrices.ts';
import { degree, type Polynomial, trim } from '../../../exact/polynomials.ts';
import { addVectors, dot, subtractVectors, type Vector } from '../../../exact/vectors.ts';
import { combineQuadrics, matrixOf, type Quadric } from '../../../geometry/quadric.ts';
import type { CheckedQuestion, TruePoint } from '../setting/checker.ts';
import { exactPoint, rationalLineThrough, rationalRoots, truePointsOnLine } from './lines.ts';

/** The quartic det(s·A + B), interpolated from its values at s = 0, 1, −1 and 2, and its leading coefficient. */
function determinantOfPencil(a: Quadric, b: Quadric): Polynomial {
  const determinantOf = (quadric: Quadric) => determinant(matrixOf(quadric));
  const sum = addVectors(b, a);
  const [c0, c4] = [determinantOf(b), determinantOf(a)];
  const [one, minusOne, two] = [sum, subtractVectors(b, a), addVectors(sum, a)].map(determinantOf);
  const [c2, odd] = [(one + minusOne) / 2n - c0 - c4, (one - minusOne) / 2n];
  const c3 = (two - c0 - 4n * c2 - 16n * c4 - 2n * odd) / 6n;
  return trim([c0, odd - c3, c2, c3, c4]);
}

/** The members s·A + t·B at the rational multiple roots of the determinant, which must not be zero. */
function repeatedMembers(a: Quadric, b: Quadric, quartic: Polynomial): Quadric[] {
  const factors = realRoots(quartic)
    .filter((root) => root.multiplicity > 1)
    .map((root) => root.polynomial);
  const roots: Fraction[] = [...new Set(factors)].flatMap((factor) => rationalRoots(factor) ?? []);
  return [...roots.map(([s, t]) => combineQuadrics(s, a, t, b)), ...(degree(quartic) < 3 ? [a] : [])];
}

/** Every isolated point is among these: it is a vertex of both quadrics, or of a repeated member of their pencil. */
export function singularPoints(question: CheckedQuestion): TruePoint[] {
  const [a, b] = [matrixOf(question.a), matrixOf(question.b)];
  const inSpan = (span: readonly Vector[]): TruePoint[] => {
    if (span.length === 1) {
      const isOnBoth = [a, b].every((matrix) => dot(applyMatrix(matrix, span[0]), span[0]) === 0n);
      return isOnBoth ? exactPoint(question.box, span[0]) : [];
    }
    if (span.length === 3) {
      const conics = [a, b].flatMap((m) => span.map((p) => span.map((q) => dot(applyMatrix(m, p), q))));
      const vertex = kernel(conics).map((weights) => applyMatrix(transpose(span), weights));
      return vertex.length === 1 ? inSpan(vertex) : [];
    }
    const line = span.length === 2 ? rationalLineThrough(span[0], span[1]) : undefined;
    return line === undefined ? [] : truePointsOnLine(question, line);
  };
  const quartic = determinantOfPencil(question.a, question.b);
  // A vertex of both quadrics makes every member singular.
  if (quartic.length === 0) return inSpan(kernel([...a, ...b]));
  return repeatedMembers(question.a, question.b, quartic).flatMap((member) =>
    inSpan(kernel(matrixOf(member))),
  );
}
