// Moves and scales a shape in doubles. The result is exact if the rotation is a quaternion of small integers, the factor
// is a binary fraction times its squared length, and the numbers are short. Otherwise it is right but for rounding.
import { homogeneousOfDoubles } from '../../oracle/exact/fractions.ts';
import { primitivePart } from '../../oracle/exact/gcd.ts';
import type { Matrix } from '../../oracle/exact/matrices.ts';
import { dot, maxBitLength, scaleVector } from '../../oracle/exact/vectors.ts';
import { commonUnitOf } from '../../oracle/float/common-unit.ts';
import { nearestDouble } from '../../oracle/float/conversions.ts';
import { IDENTITY_QUATERNION, multiplyQuaternions } from '../../oracle/float/quaternions.ts';
import { type Floats, maxNorm, ZERO3 } from '../../oracle/float/vectors.ts';
import { MONOMIALS, type Quadric, substitute } from '../../oracle/geometry/quadric.ts';
import { rotationOfQuaternion } from '../../oracle/geometry/rotations.ts';
import { mapPrimitives, type PlacedPrimitive, type PlacedShape } from '../../oracle/shapes/shape.ts';
import { exactlyUnit, nearlyUnit } from '../numbers.ts';
import { mapOwnLengths } from './numbers.ts';

/** Rotates about the origin, then scales about it, and then translates. What is absent changes nothing. */
export interface Similarity {
  /** A quaternion of any length but zero. */
  readonly rotation?: Floats;
  /** Positive. */
  readonly factor?: number;
  readonly offset?: Floats;
}

/**
 * The offset plus a multiple of q·u·q*. A construction moves dozens of points, so the two products are written
 * out. Their operations are in the order of `rotateByQuaternion`, on which the cases of a seed depend.
 */
function turnedAndScaled(u: Floats, q: Floats, factor: number, offset: Floats): Floats {
  const w = q[0];
  const x = q[1];
  const y = q[2];
  const z = q[3];
  const s = -(x * u[0] + y * u[1] + z * u[2]);
  const a = y * u[2] - z * u[1] + w * u[0];
  const b = z * u[0] - x * u[2] + w * u[1];
  const c = x * u[1] - y * u[0] + w * u[2];
  const scale = factor / (w * w + x * x + y * y + z * z);
  return [
    offset[0] + scale * (c * y - b * z - s * x + w * a) + 0,
    offset[1] + scale * (a * z - c * x - s * y + w * b) + 0,
    offset[2] + scale * (b * x - a * y - s * z + w * c) + 0,
  ];
}

export const movedPoint = (
  point: Floats,
  { rotation = IDENTITY_QUATERNION, factor = 1, offset = ZERO3 }: Similarity,
): Floats => turnedAndScaled(point, rotation, factor, offset);

/** A difference of two points, which the offset does not change. */
export const movedVector = (
  vector: Floats,
  { rotation = IDENTITY_QUATERNION, factor = 1 }: Similarity,
): Floats => turnedAndScaled(vector, rotation, factor, ZERO3);

/** The matrix of integers that takes x, y, z, w back to where they were before the similarity, exactly. */
export function inverseMatrixOf(similarity: Similarity): Matrix {
  const { rotation = IDENTITY_QUATERNION, factor = 1, offset = ZERO3 } = similarity;
  const { axes, length } = rotationOfQuaternion(primitivePart(homogeneousOfDoubles(rotation).slice(0, 4)));
  const [x, y, z, scale, denominator] = homogeneousOfDoubles([...offset, factor]);
  return [
    ...axes.map((axis) => [...scaleVector(axis, denominator), -dot(axis, [x, y, z])]),
    [0n, 0n, 0n, length * scale],
  ];
}

/** A positive multiple of the coefficients, exactly. */
export const integerQuadricOf = (coefficients: Floats): Quadric =>
  homogeneousOfDoubles(coefficients).slice(0, 10);

const DEGREES = MONOMIALS.map((pair) => pair.filter((variable) => variable < 3).length);

/** The largest coefficient of the highest degree is brought between 1 and 2, as people write an equation. */
function movedCoefficients(coefficients: Floats, similarity: Similarity): Floats {
  if (maxNorm(coefficients) === 0) return coefficients;
  const moved = primitivePart(substitute(integerQuadricOf(coefficients), inverseMatrixOf(similarity)));
  const ofDegree = (degree: number) => moved.filter((_, k) => DEGREES[k] === degree);
  const bits = maxBitLength(ofDegree(2)) || maxBitLength(ofDegree(1)) || 1;
  return moved.map((coefficient) => nearestDouble(coefficient, 1n, 1 - bits) + 0);
}

/** With larger integers, `exactlyUnit` would be further from unit length than a request allows. */
const LARGEST_EXACT_ENTRY = 31;

/** The quaternion as small integers, if it is a multiple of such. */
function wholeQuaternion(rotation: Floats): Floats | undefined {
  const unit = commonUnitOf(rotation, LARGEST_EXACT_ENTRY);
  return unit === undefined ? undefined : rotation.map((entry) => entry / unit + 0);
}

/** The second rotation after the first, at unit length. Two rotations of small integers give theirs exactly. */
export function composedRotation(second: Floats, first: Floats): Floats {
  const product = multiplyQuaternions(wholeQuaternion(second) ?? second, wholeQuaternion(first) ?? first);
  const whole = wholeQuaternion(product);
  return whole ? exactlyUnit(whole) : nearlyUnit(product);
}

export function movedPrimitive(primitive: PlacedPrimitive, similarity: Similarity): PlacedPrimitive {
  if (primitive.kind === 'quadric')
    return { kind: 'quadric', coefficients: movedCoefficients(primitive.coefficients, similarity) };
  const { rotation, factor = 1 } = similarity;
  return mapOwnLengths(primitive, (length) => length * factor, {
    centre: movedPoint(primitive.centre, similarity),
    rotation: rotation ? composedRotation(rotation, primitive.rotation) : primitive.rotation,
  });
}

export const movedShape = (shape: PlacedShape, similarity: Similarity): PlacedShape =>
  mapPrimitives<PlacedPrimitive, PlacedPrimitive>(shape, (primitive) =>
    movedPrimitive(primitive, similarity),
  );
