// Finds an area that two quadrics share. That happens only if they have a common factor: either they are the same
// quadric, or both contain a plane. Lines through the box give exact points of the area.
import { homogeneousOfDoubles } from '../../../exact/fractions.ts';
import { inertia } from '../../../exact/inertia.ts';
import { kernel, rank } from '../../../exact/matrices.ts';
import { degree } from '../../../exact/polynomials.ts';
import { dot, type Vector } from '../../../exact/vectors.ts';
import { boxCentre, boxSides } from '../../../float/boxes.ts';
import { add3 } from '../../../float/vectors.ts';
import { matrixOf, type Quadric, quadricOfPlane } from '../../../geometry/quadric.ts';
import type { CheckedQuestion, TruePoint } from '../setting/checker.ts';
import {
  combinePoints,
  commonFactor,
  exactPoint,
  type RationalLine,
  truePointsOnLine,
  witnessCoordinates,
} from './lines.ts';

/** The other factor of a quadric that contains the plane, if it does. */
function cofactor(quadric: Quadric, plane: Vector): Vector | undefined {
  const matrix = matrixOf(quadric);
  const i = plane.findIndex((entry) => entry !== 0n);
  const other = combinePoints(2n * plane[i], matrix[i], -matrix[i][i], plane);
  const fits = matrix.every((row, j) =>
    row.every((entry, k) => 2n * plane[i] * plane[i] * entry === plane[j] * other[k] + plane[k] * other[j]),
  );
  return fits ? other : undefined;
}

// These are independent, and none is a direction that a model is likely to be aligned with.
const PROBE_DIRECTIONS: readonly Vector[] = [
  [97n, 13n, -29n, 0n],
  [-17n, 89n, 23n, 0n],
  [31n, -11n, 101n, 0n],
];
const OFFSETS = [0, -5 / 16, 5 / 16];

/** Lines through the middle of the box, then through the quadric's own centre, then all over the box. */
function* probes({ a, b, box }: CheckedQuestion): Generator<RationalLine> {
  const sides = boxSides(box);
  const middle = boxCentre(box).map((x, i) => x + (sides[i] * (i + 1)) / 64);
  const through = (base: Vector) => PROBE_DIRECTIONS.map((direction) => ({ base, direction }));
  yield* through(homogeneousOfDoubles(middle));
  for (const centre of kernel([...matrixOf(a).slice(0, 3), ...matrixOf(b).slice(0, 3)])) {
    if (centre[3] !== 0n) yield* through(centre);
  }
  for (const x of OFFSETS)
    for (const y of OFFSETS)
      for (const z of OFFSETS)
        yield* through(homogeneousOfDoubles(add3(middle, [x * sides[0], y * sides[1], z * sides[2]])));
}

export interface SharedArea {
  /** Points of the area in the box. They are sought only on demand, since a reply that says coincident needs none. */
  findPoints(): TruePoint[];
  /** Quadrics that meet in the rest of the intersection. */
  readonly rest: Quadric[];
}

/** A few points are stored, since one may be on a nappe that a program does not have. */
const SHARED_POINTS = 6;

function sample(question: CheckedQuestion, pointsOn: (line: RationalLine) => TruePoint[]): TruePoint[] {
  const found = new Map<string, TruePoint>();
  for (const line of probes(question)) {
    // A vertex is on both, but has no area around it.
    for (const point of pointsOn(line))
      if (question.checker.isSharedPoint(question, point)) found.set(String(point.at), point);
    if (found.size >= SHARED_POINTS) break;
  }
  return [...found.values()];
}

/** Nothing, unless the quadrics have a common factor. */
export function findSharedArea(question: CheckedQuestion): SharedArea | undefined {
  const { a, b } = question;
  const form = matrixOf(a.some(Boolean) ? a : b);
  const isOneQuadric = rank([a, b]) < 2;
  const onPlane = (plane: Vector) => {
    const directions = kernel([plane, [0n, 0n, 0n, 1n]]).map(witnessCoordinates);
    if (directions.length !== 2) return [];
    return sample(question, ({ base, direction }) =>
      exactPoint(question.box, combinePoints(dot(plane, direction), base, -dot(plane, base), direction)).map(
        ({ at, on = [] }) => ({ at, on: [...on, ...directions] }),
      ),
    );
  };
  if (isOneQuadric) {
    const [positive, negative] = inertia(form);
    if (positive * negative > 0)
      return {
        findPoints: () => sample(question, (line) => truePointsOnLine(question, line, true)),
        rest: [],
      };
    if (positive + negative < 2) {
      const middle = boxCentre(question.box).map(Math.fround);
      const [x, , , w] = homogeneousOfDoubles(middle);
      return {
        findPoints: () => onPlane(form.find((row) => row.some(Boolean)) ?? [w, 0n, 0n, -x]),
        rest: [],
      };
    }
    // A real line at most, which two planes through it give as well.
    const real = kernel(form);
    return { findPoints: () => [], rest: real.length === 2 ? kernel(real).map(quadricOfPlane) : [] };
  }
  // A common plane meets every line in a common point. Such points are collected until they span a plane, which is then
  // divided out of both quadrics exactly.
  const onBoth: Vector[] = [];
  for (const line of probes(question)) {
    const factor = commonFactor(question, line);
    if (degree(factor) === 0 || onBoth.length > 8) return undefined;
    onBoth.push(
      degree(factor) === 1
        ? combinePoints(factor[1], line.base, -factor[0], line.direction)
        : [0n, 0n, 0n, 0n],
    );
    const planes = kernel(onBoth);
    if (planes.length > 1) continue;
    const others = [a, b].flatMap((quadric) => planes.map((plane) => cofactor(quadric, plane)));
    if (others[0] === undefined || others[1] === undefined) return undefined;
    return {
      findPoints: () => onPlane(planes[0]),
      rest: [quadricOfPlane(others[0]), quadricOfPlane(others[1])],
    };
  }
  return undefined;
}
