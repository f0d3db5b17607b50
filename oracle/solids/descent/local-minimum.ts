// A local minimum of the support function of A − B over unit directions, which is a local maximum of the gap. Where
// the solids are apart it is the global one. This is a search in floating point, and proves nothing by itself.
import { addScaled3, cross3, dot3, normalise3, scale3, type Vec3, ZERO3 } from '../../float/vectors.ts';
import type { Core, CorePair, Cores } from '../cores/cores.ts';
import { type SupportSample, sampleSupport } from '../cores/support.ts';
import { descend } from './centres-of-gravity.ts';
import { SUPPORT_NOISE, type WitnessPoints, witnessPoints } from './witness-points.ts';

export interface LocalMinimum extends WitnessPoints {
  readonly sample: SupportSample;
}

/** The searches aim for bounds that are this share of the size apart. It is a few times their rounding errors. */
export const TARGET_WIDTH = 5e-14;
/** A descent that ends this near to its start has only wandered by rounding. */
const SAME_DIRECTION = 1e-12;
/** The spreads of further descents. The first goes on from the edge of the last one's region, and the others refine. */
const RESTART_SPREADS = [1, 1e-3, 1e-3 ** 2];

/** The samples of a descent, and the index of the best. */
export interface Descent {
  readonly samples: SupportSample[];
  readonly index: number;
}

/** One descent from a start, over the directions within `spread` of it. */
export function descentFrom(cores: Cores, start: SupportSample, spread: number): Descent {
  const samples = descend(cores.pair, start, spread);
  const asGoodAsBest = Math.min(...samples.map(({ support }) => support)) + SUPPORT_NOISE * cores.size;
  // Near a smooth minimum the values differ by less than their noise, but later directions are still closer to it.
  const last = samples.findLastIndex(({ support }) => support <= asGoodAsBest);
  // In a special position the start is often exact, and then it is kept.
  const staysAtStart =
    start.support <= asGoodAsBest &&
    addScaled3(start.direction, -1, samples[last].direction).every((step) => Math.abs(step) < SAME_DIRECTION);
  return { samples, index: staysAtStart ? 0 : last };
}

/** Where a descent ended, with the witness points there. Those can cost more than the descent did. */
export const minimumOf = (cores: Cores, { samples, index }: Descent): LocalMinimum => ({
  sample: samples[index],
  ...witnessPoints(cores, samples, index),
});

const localMinimumNear = (cores: Cores, start: SupportSample, spread: number) =>
  minimumOf(cores, descentFrom(cores, start, spread));

/** Whether the mismatch, which is at right angles to the direction, adds little to the distance of the points. */
const isConverged = ({ size }: Cores, { mismatch, sample }: LocalMinimum) =>
  Math.hypot(mismatch, sample.support) - Math.abs(sample.support) <= (TARGET_WIDTH / 8) * size;

/** Descends again for as long as the witness points do not match the direction. */
export function polishMinimum(cores: Cores, start: LocalMinimum): LocalMinimum {
  let best = start;
  for (const spread of RESTART_SPREADS) {
    if (isConverged(cores, best)) break;
    const next = localMinimumNear(cores, best.sample, spread);
    const isLower = next.sample.support < best.sample.support - TARGET_WIDTH * cores.size;
    if (next.mismatch < best.mismatch || isLower) best = next;
  }
  return best;
}

const middleOf = ({ copies }: Core): Vec3 =>
  scale3(
    copies.map(({ centre }) => centre).reduce((sum, centre) => addScaled3(sum, 1, centre)),
    1 / copies.length,
  );

/**
 * The directions of a separating axis test: the solids' axes, the line of their centres, its parts at right angles to
 * an axis of revolution, and the cross products of edges. In most special positions one of them is the exact answer.
 */
function candidateDirections([first, second]: CorePair): Vec3[] {
  const offset = addScaled3(middleOf(first), 1, middleOf(second));
  const radial = [first, second].map(({ axes }) => addScaled3(offset, -dot3(offset, axes[2]), axes[2]));
  const acrossEdges = first.segments.flatMap((edge) => second.segments.map((other) => cross3(edge, other)));
  return [...first.axes, ...second.axes, offset, ...radial, ...acrossEdges]
    .map(normalise3)
    .filter((direction) => direction !== ZERO3)
    .flatMap((direction) => [direction, scale3(direction, -1)]);
}

/** A descent with a mismatch below this share of the size has come close to a local minimum. */
const NEAR_MINIMUM = 1e-6;

/** Descends from the best of the candidate directions. */
export function findLocalMinimum(cores: Cores): LocalMinimum {
  const start = candidateDirections(cores.pair)
    .map((direction) => sampleSupport(cores.pair, direction))
    .reduce((best, sample) => (sample.support < best.support ? sample : best));
  const minimum = localMinimumNear(cores, start, 1);
  // In overlap the global search comes next, and only its result is worth polishing.
  const showsOverlap =
    minimum.sample.support > NEAR_MINIMUM * cores.size && minimum.mismatch < NEAR_MINIMUM * cores.size;
  return showsOverlap ? minimum : polishMinimum(cores, minimum);
}
