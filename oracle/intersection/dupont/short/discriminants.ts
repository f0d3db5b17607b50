// The signs of the discriminants of quadratics and cubics whose coefficients are known up to an error.
//
// Let L be the largest coefficient plus the error e, so that it bounds the true coefficients too. A product of two
// coefficients is then off by at most 2·L·e. It passes through at most 3 roundings on its way into a sum, which add
// less than 4·u·L². A sum of such products with integer weights of total size W is off by less than W·(2·L·e + 4·u·L²).

import type { Sign } from '../../../exact/integers.ts';
import { COEFFICIENT_ERROR, U } from '../rounded-form.ts';

/** The bound above. The factor 1.01 covers the roundings made in computing it. */
function errorOfProducts(weight: number, largestCoefficient: number, error: number): number {
  const size = largestCoefficient + error;
  return 1.01 * weight * size * (2 * error + 4 * U * size);
}

/** The sign of b² − 4ac, or 0 if it is uncertain. */
export function quadraticSign(a: number, b: number, c: number, error = COEFFICIENT_ERROR): Sign {
  const bound = errorOfProducts(1 + 4, Math.max(Math.abs(a), Math.abs(b), Math.abs(c)), error);
  const discriminant = b * b - 4 * a * c;
  return discriminant > bound ? 1 : discriminant < -bound ? -1 : 0;
}

/** The Hessian of a cubic, up to a factor. It is a quadratic whose discriminant is −3 times that of the cubic. */
export const hessianOfCubic = (a: number, b: number, c: number, d: number): number[] => [
  b * b - 3 * a * c,
  b * c - 9 * a * d,
  c * c - 3 * b * d,
];

/** The sign of a cubic's discriminant, which is positive for three distinct real roots, or 0 if it is uncertain. */
export function cubicSign(a: number, b: number, c: number, d: number): number {
  const largest = Math.max(Math.abs(a), Math.abs(b), Math.abs(c), Math.abs(d));
  const hessian = hessianOfCubic(a, b, c, d);
  return -quadraticSign(
    hessian[0],
    hessian[1],
    hessian[2],
    errorOfProducts(1 + 9, largest, COEFFICIENT_ERROR),
  );
}
