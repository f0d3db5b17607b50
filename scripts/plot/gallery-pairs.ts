const BALL = 'x^2 + y^2 + z^2 = 1';
const BIG_BALL = 'x^2 + y^2 + z^2 = 4';
const RESTING_BALL = 'x^2 + y^2 + z^2 = 2z';
const CONE = 'x^2 + y^2 = z^2';
const NARROW_CONE = '4x^2 + 4y^2 = z^2';
const HYPERBOLOID = 'x^2 + y^2 - z^2 = 1';
const SADDLE = 'z = xy';

const twice = (equation: string, radius: number) => [equation, equation, radius] as const;

/**
 * For each type in order: a pair with no component at infinity, and the radius and the height of a ball that shows it.
 * Each is turned so that, as far as possible, the first view shows no corner or crossing that the curve does not have.
 * `npm run gallery` redraws the manual's picture of a pair that has changed.
 */
// biome-ignore format: a table
export const GALLERY_PAIRS: readonly (readonly [a: string, b: string, radius: number, height?: number])[] = [
  [BIG_BALL, '(x - 0.3)^2 + y^2 = 1', 3],
  [BALL, '(x - 1)^2 + (y - 1.3)^2 = 0.1', 2.3],
  [BIG_BALL, '(x + 2)^2 + y^2 = 1', 3.3],
  ['y = xz', 'y^2 + z^2 - x^2 = 2', 3],
  [BIG_BALL, '(x - 0.8)^2 + (y + 0.6)^2 = 1', 3],
  [BALL, '4y^2 + 3z^2 = (x + 1)^2', 1.6],
  [BALL, '(y - 1.4)^2 + x^2 = 0.16', 2.1],
  ['y^2 + xz = 0', 'y + z^2 = x^2', 2],
  [BALL, '2y^2 = (1 - x)(x + 2z - 1)', 1.4],
  ['2x = yz', 'xy = z^2 + z', 3],
  ['2x = yz', 'xy = z^2 - z', 3.5],
  ['2x = yz', 'xy = z^2', 3],
  ['x^2 + y^2 = 1', 'x^2 + z^2 = 1', 2.3],
  [BIG_BALL, 'x^2 + y^2 = 2', 3],
  [BALL, '2x^2 + 4y^2 + z^2 = 1', 1.3],
  [BALL, 'x^2 + y^2 = 1.6', 2],
  [BALL, 'x^2 + y^2 + (z - 1)^2 = 0.6', 1.7, 0.4],
  [HYPERBOLOID, 'yz = 0', 3],
  [BALL, 'x^2 + y^2 = 1', 1.8],
  [BALL, 'x^2 + y^2 + z^2 = 0.4', 1.3],
  [BALL, '(x - 1)^2 = 2z^2', 1.6],
  [BALL, '2x^2 + y^2 + z^2 + (z - 1)^2 = 1', 1.3],
  [CONE, 'x(z - 1) = 0', 2.4],
  [RESTING_BALL, '2x^2 + 2y^2 = z^2', 1.8, 0.7],
  [BALL, 'x^2 + y^2 + (z - 1.5)^2 = 0.25', 1.7, 0.5],
  [HYPERBOLOID, '(x - 1)z = 0', 2.6],
  [BALL, '(x - 1)z = 0', 1.7],
  ['y^2 = (2x + 1)^2', 'z^2 = (2x - 1)^2', 2.7],
  [HYPERBOLOID, 'x^2 + y^2 - 4z^2 = 4', 3.5],
  [BALL, '3x^2 + 3y^2 + z^2 = 1', 1.3],
  ['y = xz', 'y^2 + z^2 - x^2 = 1', 3],
  ['z = x^2 - y^2', 'z + z^2 = x^2 - y^2', 1.5],
  [RESTING_BALL, 'x^2 + y^2 + 2z^2 = 2z', 1.3, 1],
  [SADDLE, 'z = xy + y^2 + z^2', 2],
  [SADDLE, 'z^2 = 4x^2', 3.5],
  ['x^2 + y^2 = 2x', 'x^2 + y^2 = xz', 3.5, 1],
  ['x^2 + 8y^2 = z^2', '8x^2 + y^2 = z^2', 1],
  [NARROW_CONE, '(2x - z)^2 + 4y^2 = z^2', 1],
  [NARROW_CONE, '4x^2 + 4z^2 = y^2', 1],
  [CONE, '4x^2 + y^2 - yz = 2z^2', 1],
  [NARROW_CONE, '4x^2 + 4(y - z)^2 = z^2', 1],
  [CONE, '4x^2 + y^2 = z^2', 1],
  [CONE, NARROW_CONE, 1],
  [CONE, 'x^2 + y^2 + y(x - z) = z^2', 1],
  [CONE, 'x^2 + y^2 + (y - z)^2 = z^2', 1],
  ['zx = 0', 'zy = 0', 1],
  ['x^2 = y^2', 'x^2 = 9y^2', 1],
  ['xy = 0', 'x^2 = y^2', 1],
  ['zx = 0', 'z(x - z) = 0', 1],
  twice('x^2 + y^2 + z^2 = -1', 1),
  twice(BALL, 1.3),
  twice(HYPERBOLOID, 3),
  twice('x^2 + y^2 + z^2 = 0', 1),
  twice(CONE, 1),
  twice('x^2 + y^2 = 0', 1),
  twice('x^2 = z^2', 1),
  twice('z^2 = 0', 1),
  twice('0 = 0', 1),
];
