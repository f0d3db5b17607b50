// If both cores are solids of revolution with parallel axes, the least value of h is taken on one half-meridian.
//
// Then h(u) = g(u) + w·u, where w is the offset between the axes, and g does not change as u turns about them. On each
// parallel, w·u is least at the longitude of −w. If the cores differ from such solids by η, then h differs from that
// form by at most η, and so is nowhere more than 2η below its least value on the half-meridian.
import {
  add3,
  addScaled3,
  applyMat3,
  applyTransposeMat3,
  dot3,
  type Mat3,
  norm3,
  normalise3,
  orthonormalFrameAbout,
  subtract3,
  type Vec3,
  ZERO3,
} from '../../../float/vectors.ts';
import type { Core, Cores } from '../../cores/cores.ts';

export interface Meridian {
  readonly pole: Vec3;
  /** Where it crosses the equator. */
  readonly outwards: Vec3;
  /** How far h may be below its least value on the meridian: 2η. */
  readonly loss: number;
}

/** The largest loss, as a share of the size. It allows for rounded rotations, and is a fifth of the target width. */
const MAX_LOSS = 1e-14;

/** A bound on how far the core is from a solid of revolution about a line through its first copy, along the frame's z. */
function asymmetryOf({ copies, segments, stretch }: Core, [x, y, z]: Mat3): number {
  const offAxis = (vector: Vec3) => norm3([dot3(vector, x), dot3(vector, y), 0]);
  const [across, along] = [dot3(x, applyMat3(stretch, x)), dot3(z, applyMat3(stretch, z))];
  const misfit = (axis: Vec3, radius: number) => norm3(addScaled3(applyMat3(stretch, axis), -radius, axis));
  let asymmetry = 0;
  for (const { centre } of copies)
    asymmetry = Math.max(asymmetry, offAxis(subtract3(centre, copies[0].centre)));
  for (const segment of segments) asymmetry += offAxis(segment);
  // The Frobenius norm of the difference from a spheroid's matrix bounds how far that moves any unit vector.
  return asymmetry + norm3([misfit(x, across), misfit(y, across), misfit(z, along)]);
}

/** The only axis about which the core could be symmetric. A point has every axis, and gives none. */
function possibleAxisOf({ copies, segments, axes, radii }: Core): Vec3 | undefined {
  if (norm3(radii) > 0) {
    const differences = [radii[1] - radii[2], radii[2] - radii[0], radii[0] - radii[1]].map(Math.abs);
    return axes[differences.indexOf(Math.min(...differences))];
  }
  return [...segments, ...copies.slice(1, 2).map(({ centre }) => subtract3(centre, copies[0].centre))]
    .map(normalise3)
    .find((axis) => axis !== ZERO3);
}

export function meridianOf({ pair: [first, second], size }: Cores): Meridian | undefined {
  const offset = add3(first.copies[0].centre, second.copies[0].centre);
  for (const pole of [possibleAxisOf(first), possibleAxisOf(second) ?? first.axes[2]]) {
    if (pole === undefined) continue;
    const frame = orthonormalFrameAbout(pole);
    const loss = 2 * (asymmetryOf(first, frame) + asymmetryOf(second, frame));
    if (!(loss <= MAX_LOSS * size)) continue;
    const inFrame = normalise3([-dot3(offset, frame[0]), -dot3(offset, frame[1]), 0]);
    const outwards = inFrame === ZERO3 ? frame[0] : normalise3(applyTransposeMat3(frame, inFrame));
    return { pole, outwards, loss };
  }
  return undefined;
}
