// Numbers, directions and rotations with few binary digits, and ways to draw them. Only operations that every machine
// rounds alike are used, so that a seed gives the same doubles everywhere.
import { dotN, type Floats, normaliseN, normN, scaleN } from '../oracle/float/vectors.ts';
import type { Random } from './random.ts';

const commonFactor = (a: number, b: number): number => (b === 0 ? Math.abs(a) : commonFactor(b, a % b));

export const dividedByCommonFactor = (u: Floats): Floats =>
  u.map((entry) => entry / u.reduce(commonFactor) + 0);

/** The power of two that brings a positive value to at least 1, and below 2. */
export function binaryScale(value: number): number {
  let scale = 1;
  while (value * scale >= 2) scale /= 2;
  while (value * scale < 1) scale *= 2;
  return scale;
}

/** A positive value, rounded down to three binary digits. */
export const withFewDigits = (value: number): number =>
  Math.floor(4 * value * binaryScale(value)) / (4 * binaryScale(value));

/**
 * A quaternion of small integers, scaled to unit length but for rounding, such that it is exactly the same rotation.
 * The factor is rounded to so few digits that its product with each entry fits the 53 bits of a double.
 */
export function exactlyUnit(q: Floats): Floats {
  const oddParts = q.map((entry) => (entry === 0 ? 1 : Math.abs(entry / (entry & -entry))));
  const factor = 1 / normN(q);
  const grid = binaryScale(factor) * binaryScale(2 * Math.max(...oddParts) - 1) * 0x10000000000000;
  return scaleN(q, Math.round(factor * grid) / grid);
}

/** The quaternion at unit length. One that has it already but for rounding keeps its digits. */
export const nearlyUnit = (q: Floats): Floats => (Math.abs(normN(q) - 1) < 1e-15 ? q : normaliseN(q));

/** All quaternions of integers up to a size, in lowest terms and with both signs. */
export function quaternionsUpTo(size: number): Floats[] {
  const entries = Array.from({ length: 2 * size + 1 }, (_, i) => i - size);
  return entries
    .flatMap((w) => entries.flatMap((x) => entries.flatMap((y) => entries.map((z) => [w, x, y, z]))))
    .filter((q) => Math.abs(q.reduce(commonFactor)) === 1);
}

/** The 24 rotations that take axes to axes, each with both signs. */
export const AXIS_ALIGNED_ROTATIONS = quaternionsUpTo(1).filter((q) => dotN(q, q) !== 3);

export const drawBetween = (random: Random, low: number, high: number): number =>
  low + ((high - low) * random.int(0, 0x3fffffff)) / 0x40000000;

/** Evenly spread over the unit sphere of this many dimensions. */
export function drawDirection(random: Random, dimensions = 3): Floats {
  for (;;) {
    const u = Array.from({ length: dimensions }, () => drawBetween(random, -1, 1));
    if (normN(u) > 0.1 && normN(u) < 1) return normaliseN(u);
  }
}

/** The double nearest to a power of ten. The operator `**` need not round alike on every machine. */
export const tenTo = (exponent: number): number => Number(`1e${exponent}`);

/** Whether no scaling that a variant uses can make the number overflow or underflow. */
export const isScalable = (value: number): boolean =>
  value === 0 || (Math.abs(value) > 1e-100 && Math.abs(value) < 1e100);
