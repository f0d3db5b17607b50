// The real roots of a polynomial in doubles. Those of its derivative part them, and Newton's method, kept within a bracket,
// finds each (Yuksel, "High-performance polynomial root finding for graphics", 2022). Coefficients start at the constant.

const MAX_DEGREE = 16;
const derivatives = Array.from({ length: MAX_DEGREE }, () => new Float64Array(MAX_DEGREE));
const turningPoints = Array.from({ length: MAX_DEGREE }, () => new Float64Array(MAX_DEGREE));

type Coefficients = ArrayLike<number>;

export function hornerValue(coefficients: Coefficients, degree: number, at: number): number {
  let value = coefficients[degree];
  for (let i = degree - 1; i >= 0; i--) value = value * at + coefficients[i];
  return value;
}

/** Newton's method doubles the digits, so after a step of this share of the bracket the root is as good as it can be. */
const LAST_STEP = 1e-9;
const MAX_STEPS = 60;

function rootBetween(
  coefficients: Coefficients,
  degree: number,
  from: number,
  to: number,
  isRising: boolean,
): number {
  let low = from;
  let high = to;
  let at = (from + to) / 2;
  for (let steps = 0; steps < MAX_STEPS; steps++) {
    let value = coefficients[degree];
    let slope = 0;
    for (let i = degree - 1; i >= 0; i--) {
      slope = slope * at + value;
      value = value * at + coefficients[i];
    }
    if (value > 0 === isRising) high = at;
    else low = at;
    const next = at - value / slope;
    if (!(next >= low && next <= high)) at = (low + high) / 2;
    else if (Math.abs(next - at) <= LAST_STEP * Math.min(next - from, to - next)) return next;
    else at = next;
    if (high - low <= Number.EPSILON * Math.abs(at)) break;
  }
  return at;
}

function rootsOfQuadratic(coefficients: Coefficients, from: number, to: number, roots: Float64Array): number {
  const discriminant = coefficients[1] * coefficients[1] - 4 * coefficients[2] * coefficients[0];
  if (!(discriminant > 0)) return 0;
  const sum = -(coefficients[1] + (coefficients[1] < 0 ? -1 : 1) * Math.sqrt(discriminant)) / 2;
  const first = Math.min(sum / coefficients[2], coefficients[0] / sum);
  const second = Math.max(sum / coefficients[2], coefficients[0] / sum);
  let count = 0;
  if (first > from && first < to) roots[count++] = first;
  if (second > from && second < to) roots[count++] = second;
  return count;
}

/**
 * Writes the points between `from` and `to` at which the sign changes into `roots`, in order, and returns their number.
 * A turning point counts too if the value there is smaller than `touch`, as rounding may hide a double root.
 */
export function floatRootsBetween(
  coefficients: Coefficients,
  degree: number,
  from: number,
  to: number,
  roots: Float64Array,
  touch = 0,
): number {
  if (degree === 0) return 0;
  if (degree === 1) {
    roots[0] = -coefficients[0] / coefficients[1];
    return roots[0] > from && roots[0] < to ? 1 : 0;
  }
  if (degree === 2 && touch === 0) return rootsOfQuadratic(coefficients, from, to, roots);
  const derivative = derivatives[degree - 1];
  const turns = turningPoints[degree - 1];
  for (let i = 1; i <= degree; i++) derivative[i - 1] = i * coefficients[i];
  const turnCount = floatRootsBetween(derivative, degree - 1, from, to, turns);
  let count = 0;
  let start = from;
  let isPositive = hornerValue(coefficients, degree, from) > 0;
  for (let i = 0; i <= turnCount; i++) {
    const end = i < turnCount ? turns[i] : to;
    const value = hornerValue(coefficients, degree, end);
    if (value > 0 !== isPositive) roots[count++] = rootBetween(coefficients, degree, start, end, !isPositive);
    if (i < turnCount && Math.abs(value) < touch) roots[count++] = end;
    start = end;
    isPositive = value > 0;
  }
  return count;
}
