// Cubics in the three weights β of a triangle, in the Bernstein basis βᵢ³, 3·βᵢ²·βⱼ and 6·β₀·β₁·β₂. Those are not
// negative and add up to 1, so an error in the coefficients changes a value by no more than the largest such error.
import { NEXT, PREVIOUS } from './triangle.ts';

/** One coefficient for each corner, then two along each edge, then one for the middle. */
export type Cubic = Float64Array;

export const COEFFICIENTS = 10;
const MIDDLE = 9;
const nearStartOf = (edge: number): number => 3 + 2 * edge;
const nearEndOf = (edge: number): number => 4 + 2 * edge;

export const newCubic = (): Cubic => new Float64Array(COEFFICIENTS);

/** Makes it the linear function with these values at the corners. */
export function setLinear(cubic: Cubic, a: number, b: number, c: number): void {
  cubic[0] = a;
  cubic[1] = b;
  cubic[2] = c;
  for (let edge = 0; edge < 3; edge++) {
    const third = (cubic[NEXT[edge]] - cubic[edge]) / 3;
    cubic[nearStartOf(edge)] = cubic[edge] + third;
    cubic[nearEndOf(edge)] = cubic[NEXT[edge]] - third;
  }
  cubic[MIDDLE] = (a + b + c) / 3;
}

/** Adds βᵢ·βⱼ·(atStart·βᵢ + atEnd·βⱼ + opposite·βₖ), for the edge from i to j. */
export function addOnEdge(
  cubic: Cubic,
  edge: number,
  atStart: number,
  atEnd: number,
  opposite: number,
): void {
  cubic[nearStartOf(edge)] += atStart / 3;
  cubic[nearEndOf(edge)] += atEnd / 3;
  cubic[MIDDLE] += opposite / 6;
}

/**
 * What is left of the coefficient `own` within an edge, once it has made up for the other one there. If that is a
 * negative b, beside a corner with the coefficient c, then βᵢ·(c/2·βᵢ² + 3b·βᵢ·βⱼ + 3x·βⱼ²) is a square times βᵢ for
 * x = 3b²/2c. The other half of c is for the corner's other edge.
 */
function spare(own: number, other: number, cornerOfOther: number): number {
  if (other >= 0) return Math.max(own, 0);
  return own - (1.5 * other * other) / cornerOfOther;
}

const spareNearStart = (cubic: Cubic, edge: number) =>
  spare(cubic[nearStartOf(edge)], cubic[nearEndOf(edge)], cubic[NEXT[edge]]);

const spareNearEnd = (cubic: Cubic, edge: number) =>
  spare(cubic[nearEndOf(edge)], cubic[nearStartOf(edge)], cubic[edge]);

export const holdsAtCorners = (cubic: Cubic): boolean => cubic[0] > 0 && cubic[1] > 0 && cubic[2] > 0;

/** Whether the terms of an edge are shown not to be negative. Its corners' coefficients must be positive. */
export const holdsOnEdge = (cubic: Cubic, edge: number): boolean =>
  spareNearStart(cubic, edge) >= 0 && spareNearEnd(cubic, edge) >= 0;

/**
 * Whether the cubic is shown to be nowhere negative. What the edges have to spare makes up for a negative middle, since
 * βₖ·(3p·βᵢ² + 3q·βⱼ²) is at least 6·√(pq)·β₀·β₁·β₂. That lets a triangle lie along a narrow valley.
 */
export function isNowhereNegative(cubic: Cubic): boolean {
  if (!holdsAtCorners(cubic)) return false;
  if (!(holdsOnEdge(cubic, 0) && holdsOnEdge(cubic, 1) && holdsOnEdge(cubic, 2))) return false;
  let middle = cubic[MIDDLE];
  for (let corner = 0; corner < 3 && middle < 0; corner++)
    middle += Math.sqrt(spareNearEnd(cubic, corner) * spareNearStart(cubic, PREVIOUS[corner]));
  return middle >= 0;
}

/** How far the coefficients within an edge hang below the chord between its corners. */
export function sagOf(cubic: Cubic, edge: number): number {
  const [start, end] = [cubic[edge], cubic[NEXT[edge]]];
  const third = (end - start) / 3;
  return Math.max(start + third - cubic[nearStartOf(edge)], end - third - cubic[nearEndOf(edge)]);
}

/** The share of the way along an edge at which the cubic has a local minimum. It is not from 0 to 1 if there is none. */
export function lowestOnEdge(cubic: Cubic, edge: number): number {
  // The derivative is a quadratic with these three Bernstein coefficients, and this is the root at which it rises.
  const first = cubic[nearStartOf(edge)] - cubic[edge];
  const second = cubic[nearEndOf(edge)] - cubic[nearStartOf(edge)];
  const third = cubic[NEXT[edge]] - cubic[nearEndOf(edge)];
  return -first / (second - first + Math.sqrt(second * second - first * third));
}
