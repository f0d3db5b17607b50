// The pieces of a reply as the protocol has them, and what makes one malformed.
import { type Floats, maxNorm } from '../../../float/vectors.ts';

type Range = readonly [number, number] | null;

export interface ReplyConic {
  readonly kind: 'ellipse' | 'parabola' | 'hyperbola';
  readonly origin: Floats;
  readonly u: Floats;
  readonly v: Floats;
  readonly range?: Range;
}

export interface ReplyLine {
  readonly kind: 'line';
  readonly origin: Floats;
  readonly u: Floats;
  readonly range?: Range;
}

export interface ReplyNurbs {
  readonly kind: 'nurbs';
  readonly degree: number;
  readonly points: readonly Floats[];
  readonly knots: readonly number[];
  readonly weights?: readonly number[] | null;
}

export type ReplyPiece =
  | { readonly kind: 'point'; readonly at: Floats }
  | { readonly kind: 'circle'; readonly centre: Floats; readonly normal: Floats; readonly radius: number }
  | { readonly kind: 'polyline'; readonly points: readonly Floats[] }
  | ReplyLine
  | ReplyConic
  | ReplyNurbs;

// These limits are stated in docs/reference/curves-suite.md. The first two bound the time that grading takes.
const MAX_POINTS = 50_000;
export const MAX_REPLY_DEGREE = 25;
/** Squares of coordinates must stay well within the range of doubles. */
const MAX_NUMBER = 1e100;
/** Each doubling of the ratio of the weights costs about one more subdivision. */
const MAX_WEIGHT_RATIO = 1e12;

const NUMERIC_FIELDS: Readonly<Record<ReplyPiece['kind'], readonly string[]>> = {
  point: ['at'],
  circle: ['centre', 'normal', 'radius'],
  polyline: ['points'],
  line: ['origin', 'u', 'range'],
  ellipse: ['origin', 'u', 'v', 'range'],
  parabola: ['origin', 'u', 'v', 'range'],
  hyperbola: ['origin', 'u', 'v', 'range'],
  nurbs: ['points', 'knots', 'weights'],
};
const OPTIONAL_FIELDS = ['range', 'weights'];

/** JSON has no NaN, and many libraries write null for it. */
function numberProblem(value: unknown, limit: number): string | undefined {
  if (!Array.isArray(value)) {
    if (!Number.isFinite(value)) return ` is ${value}, which is not a finite number`;
    return Math.abs(value as number) > limit ? ` is past the limit of ${limit}` : undefined;
  }
  for (let i = 0; i < value.length; i++) {
    const problem = numberProblem(value[i], limit);
    if (problem !== undefined) return `/${i}${problem}`;
  }
  return undefined;
}

function nurbsProblem({ degree, points, knots, weights }: ReplyNurbs): string | undefined {
  const count = points.length;
  if (degree > MAX_REPLY_DEGREE) return `its degree ${degree} is past the limit of ${MAX_REPLY_DEGREE}`;
  if (count <= degree) return `degree ${degree} needs at least ${degree + 1} points, not ${count}`;
  if (knots.length !== count + degree + 1)
    return `${count} points of degree ${degree} need ${count + degree + 1} knots, with their repeats, not ${knots.length}`;
  const falling = knots.findIndex((knot, i) => knot < knots[i - 1]);
  if (falling >= 0) return `its knots decrease, from ${knots[falling - 1]} to ${knots[falling]}`;
  const repeated = knots.find((knot, i) => knot === knots[i + degree + 1]);
  if (repeated !== undefined) return `the knot ${repeated} stands more than ${degree + 1} times`;
  if (knots[degree] === knots[count]) return 'its knots leave no range for the parameter';
  if (!weights) return undefined;
  if (weights.length !== count) return `${count} points need as many weights, not ${weights.length}`;
  const least = weights.reduce((low, weight) => Math.min(low, weight));
  if (least <= 0) return `a weight is ${least}, and each must be above 0`;
  return maxNorm(weights) > MAX_WEIGHT_RATIO * least
    ? `its weights differ by more than the limit, a factor of ${MAX_WEIGHT_RATIO.toExponential()}`
    : undefined;
}

function shapeProblem(piece: ReplyPiece): string | undefined {
  switch (piece.kind) {
    case 'nurbs':
      return nurbsProblem(piece);
    case 'circle':
      if (piece.radius < 0) return `its radius is ${piece.radius}`;
      return maxNorm(piece.normal) === 0 ? 'its normal is zero' : undefined;
    case 'line':
      return maxNorm(piece.u) === 0 ? 'its u is zero' : undefined;
    case 'parabola':
    case 'hyperbola':
      return maxNorm([...piece.u, ...piece.v]) === 0 ? 'its u and v are zero' : undefined;
    case 'point':
    case 'polyline':
    case 'ellipse':
      return undefined;
  }
}

/** The first fault of pieces that fit the schema, if any. */
export function problemWithPieces(pieces: readonly ReplyPiece[]): string | undefined {
  const points = pieces.reduce(
    (sum, piece) => sum + ('points' in piece ? (piece.points?.length ?? 1) : 1),
    0,
  );
  if (points > MAX_POINTS) return `it has ${points} points, past the limit of ${MAX_POINTS}`;
  for (const [i, piece] of pieces.entries()) {
    for (const field of NUMERIC_FIELDS[piece.kind]) {
      const value = Reflect.get(piece, field) ?? (OPTIONAL_FIELDS.includes(field) ? [] : null);
      // Kernels end an endless range with some huge number.
      const problem = numberProblem(value, field === 'range' ? Number.MAX_VALUE : MAX_NUMBER);
      if (problem !== undefined) return `curves/${i}/${field}${problem}`;
    }
    const problem = shapeProblem(piece);
    if (problem !== undefined) return `curves/${i}, a ${piece.kind}: ${problem}`;
  }
  return undefined;
}
