// The vector fields whose flux is taken. At the point p, the first is p/3, which has the divergence 1. The next three are
// p·x/4, p·y/4 and p·z/4, which have the divergences x, y and z. The last three have none, so their flux through a closed
// surface is 0. They are unlike enough that a patch which is missing or counted twice shows in one of them.
import type { Integrals } from '../numerics/quadrature.ts';

export const noFluxes = (): Integrals => [0, 0, 0, 0, 0, 0, 0];

/** Adds the fluxes through a bit of surface at (x, y, z), whose outward normal times its area is (nx, ny, nz). */
export function addFluxes(
  x: number,
  y: number,
  z: number,
  nx: number,
  ny: number,
  nz: number,
  fluxes: Integrals,
): void {
  const radial = x * nx + y * ny + z * nz;
  fluxes[0] += radial / 3;
  fluxes[1] += (radial * x) / 4;
  fluxes[2] += (radial * y) / 4;
  fluxes[3] += (radial * z) / 4;
  fluxes[4] += 0.31 * (x * nx - y * ny) + (0.43 + 0.19 * x) * nz;
  fluxes[5] += 0.37 * (y * ny - z * nz) + (0.41 + 0.23 * y) * nx;
  fluxes[6] += 0.29 * (y * nz - 0.7 * z * nx) + (0.47 + 0.17 * x) * ny;
}

/** How far the surface is from being closed. */
export const leakOf = (fluxes: Integrals): number =>
  Math.max(Math.abs(fluxes[4]), Math.abs(fluxes[5]), Math.abs(fluxes[6]));
