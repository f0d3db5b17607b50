import { drawDirection } from '../../../generators/numbers.ts';
import { type Random, streamFor } from '../../../generators/random.ts';
import { REST_FAMILIES } from '../../../generators/solids/families/at-rest.ts';
import { drawInFamily, familySuits, orderedPairsOf } from '../../../generators/solids/families/family.ts';
import type { Floats } from '../../../oracle/float/vectors.ts';
import { collide } from '../../../oracle/index.ts';
import { MAX_HULL_POINTS } from '../../../oracle/shapes/common/definition.ts';
import { DEFAULT_KINDS, SHAPES } from '../../../oracle/shapes/index.ts';
import type { PlacedSolid } from '../../../oracle/shapes/solid.ts';
import { print, table } from '../../terminal/print.ts';
import { baselineWork } from './baseline.ts';
import { timesInFcl } from './fcl.ts';
import { againstTarget } from './library.ts';
import { typedPairs } from './workloads.ts';

const PAIRS = 2000;
const SEED = 'bench solids';
/** The tail is a few pairs, and so is measured on more than one sample. */
const OTHER_SEEDS = ['second sample', 'third sample'];
const HULL_PAIRS = 480;
/** A hull of the most points may cost this many times as much as a box. */
const HULL_TARGET = 10;
/** The 99th percentile and the worst case of `collide` may be this many times its median. */
const TAIL_TARGETS = [5, 100];
const ROUNDS = 3;

/** Every family of the suite in turn. */
function drawPairs(seed: string): (readonly PlacedSolid[])[] {
  const families = Object.values(REST_FAMILIES).filter(({ isLater }) => !isLater);
  return Array.from({ length: PAIRS }, (_, i) => {
    const [random, family] = [streamFor(seed, i), families[i % families.length]];
    return drawInFamily(family, random, random.pick(family.types)).solids;
  });
}

/** Microseconds for each item: the best of a few rounds. The clock counts other processes too, and CPU time other threads. */
function timesOf<T>(items: readonly T[], task: (item: T) => unknown): number[] {
  const best = items.map(() => Infinity);
  for (let round = 0; round < ROUNDS; round++) {
    for (const [i, item] of items.entries()) {
      const [before, start] = [process.cpuUsage(), performance.now()];
      task(item);
      const [end, { user, system }] = [performance.now(), process.cpuUsage(before)];
      best[i] = Math.min(best[i], (end - start) * 1000, user + system);
    }
  }
  return best;
}

/** F, from runs about as short as a call of `collide`, so that other processes disturb both alike. */
function timeOfBaseline(): number {
  const pairs = typedPairs(49 * 20, 8);
  const batches = Array.from({ length: 200 }, (_, i) => pairs.slice(49 * (i % 20)).slice(0, 49));
  const times = timesOf(batches, (batch) => batch.map(([a, b]) => baselineWork(a, b)));
  return times.sort((left, right) => left - right)[times.length >> 1] / 49;
}

/** The same pairs three times: with a box, with its corners among many inner points, and with the ellipsoid within it as a hull. */
function hullRows(): string[][] {
  const families = Object.values(REST_FAMILIES).filter(({ isLater }) => !isLater);
  const withBox = Array.from({ length: HULL_PAIRS }, (_, i) => {
    const [random, family] = [streamFor('bench hulls', i), families[i % families.length]];
    const kinds = random.pick(
      orderedPairsOf(DEFAULT_KINDS).filter((pair) => pair.includes('box') && familySuits(family, pair)),
    );
    return drawInFamily(family, random, random.pick(family.types), { kinds }).solids;
  });
  const withHull = (pointsOf: (random: Random) => Floats[]) =>
    withBox.map((solids, i) => {
      const side = solids.findIndex(({ kind }) => kind === 'box');
      const { centre, rotation, halfSizes = [] } = solids[side];
      const points = pointsOf(streamFor('bench points', i)).map((point) =>
        point.map((entry, axis) => entry * halfSizes[axis]),
      );
      return solids.with(side, { kind: 'hull', centre, rotation, points });
    });
  const onBall = (random: Random, count: number) =>
    Array.from({ length: count }, () => drawDirection(random));
  const corners = [-1, 1].flatMap((x) => [-1, 1].flatMap((y) => [-1, 1].map((z) => [x, y, z])));
  const workloads = {
    box: withBox,
    'the box as a hull of 256 points': withHull((random) =>
      random.shuffle([...corners, ...onBall(random, MAX_HULL_POINTS - 8)]),
    ),
    '256 points on an ellipsoid': withHull((random) => onBall(random, MAX_HULL_POINTS)),
  };
  const measured = Object.values(workloads).map((pairs) => {
    const times = timesOf(pairs, ([a, b]) => collide(a, b)).sort((left, right) => left - right);
    return [times[times.length >> 1], times.reduce((sum, time) => sum + time) / times.length];
  });
  return Object.keys(workloads).map((name, i) => {
    const ratios = measured[i].map((time, k) => time / measured[0][k]);
    return [
      name,
      measured[i][0].toFixed(0),
      ...ratios.map((ratio) => ratio.toFixed(1)),
      i === 0 ? '' : ratios.map((ratio) => againstTarget(ratio, HULL_TARGET)).join(', '),
    ];
  });
}

export function benchHulls(): void {
  print(...table([['one solid is', 'median µs', 'median / box', 'mean / box', 'targets'], ...hullRows()]));
}

function medianTailAndWorst(times: readonly number[]): number[] {
  const sorted = times.toSorted((left, right) => left - right);
  return [0.5, 0.99, 1].map((share) => sorted[Math.ceil(share * sorted.length) - 1]);
}

export async function benchCollide(): Promise<void> {
  const pairs = drawPairs(SEED);
  const times = timesOf(pairs, ([a, b]) => collide(a, b));
  const f = timeOfBaseline();
  const row = (name: string, all: readonly number[], targets: readonly number[] = []) => {
    const finite = all.filter(Number.isFinite);
    const [median, tail, worst] = medianTailAndWorst(finite).map((time) => time / f);
    const verdicts = targets.map((target, i) => againstTarget([median, tail][i], target));
    return [
      name,
      String(finite.length),
      ...[median, tail, worst].map((time) => time.toFixed(1)),
      verdicts.join(', '),
    ];
  };
  const ratioRow = (name: string, all: readonly number[]) => {
    const [median, ...slow] = medianTailAndWorst(all);
    const ratios = slow.map((time) => time / median);
    return [
      name,
      ...ratios.map((ratio) => ratio.toFixed(1)),
      ratios.map((ratio, i) => againstTarget(ratio, TAIL_TARGETS[i])).join(', '),
    ];
  };
  const ofOtherSeeds = OTHER_SEEDS.map((seed) =>
    ratioRow(
      seed,
      timesOf(drawPairs(seed), ([a, b]) => collide(a, b)),
    ),
  );
  // FCL has no signed distance for a half-space.
  const isBounded = (_: unknown, i: number) => pairs[i].every(({ kind }) => SHAPES[kind].isBounded);
  const fcl = await timesInFcl(pairs.filter(isBounded));
  print(
    ...table([
      ['signed distance', 'pairs', 'median / F', '99% / F', 'worst / F', 'targets'],
      row('collide', times, [100, 3000]),
      row('collide, bounded', times.filter(isBounded)),
      ...(fcl ? [row('FCL, bounded', fcl)] : []),
    ]),
    `F = ${f.toFixed(1)} µs; ${fcl ? `FCL failed on ${fcl.filter(Number.isNaN).length} more` : 'no FCL'}`,
    '',
    ...table([
      ['collide, by seed', '99% / median', 'worst / median', 'targets'],
      ratioRow(SEED, times),
      ...ofOtherSeeds,
    ]),
  );
}
