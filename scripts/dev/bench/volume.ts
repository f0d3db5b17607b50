// `volume` for two parts, beside Open CASCADE and the grading of a right reply, and its growth with the number of parts.
import { drawBoolean } from '../../../generators/booleans/draw.ts';
import { streamFor } from '../../../generators/random.ts';
import { volume } from '../../../oracle/index.ts';
import { OPERATIONS, type PlacedShape, primitivesOf } from '../../../oracle/shapes/shape.ts';
import { gradeBoolean } from '../../../properties/suites/booleans/grade.ts';
import { MeasuredShape } from '../../../properties/suites/booleans/measured-shape.ts';
import { print, table } from '../../terminal/print.ts';
import { timesInOcct } from './occt.ts';
import { processorTime } from './timing.ts';

const PAIRS = 200;
/** Other pairs come first, and are not counted, since V8's compiler works in this process and Open CASCADE's does not. */
const WARM_UP = 300;
const UPRIGHT = [1, 0, 0, 0];

function timed<Result>(task: () => Result): [milliseconds: number, result: Result] {
  const start = processorTime();
  const result = task();
  return [(processorTime() - start) / 1000, result];
}

interface TimedPair {
  readonly shape: PlacedShape;
  readonly measuring: number;
  readonly estimating: number;
  readonly grading: number;
}

function timesOfPairs(): TimedPair[] {
  const times: TimedPair[] = [];
  for (let i = 0; times.length < WARM_UP + PAIRS; i++) {
    const random = streamFor('bench volume', i);
    const item = { suite: 'booleans', ...drawBoolean(random, random.pick(OPERATIONS)) };
    if (primitivesOf(item.shape).length !== 2) continue;
    const [measuring, { volume: found, centroid }] = timed(() => volume(item.shape));
    const reply = { volume: found, centroid, inside: item.witness.inside };
    const [grading] = timed(() => gradeBoolean(item, reply, { name: '', suites: [] }));
    const [estimating] = timed(() => new MeasuredShape(item.shape).estimate);
    times.push({ shape: item.shape, measuring, estimating, grading });
  }
  return times.slice(WARM_UP);
}

function plateWithHoles(columns: number, rows: number): PlacedShape {
  const holes = Array.from({ length: columns * rows }, (_, i): PlacedShape => {
    const centre = [2 * (i % columns) - columns + 1, 2 * Math.floor(i / columns) - rows + 1, 0];
    return { kind: 'cylinder', centre, rotation: UPRIGHT, radius: 0.5, halfHeight: 1 };
  });
  const plate: PlacedShape = {
    kind: 'box',
    centre: [0, 0, 0],
    rotation: UPRIGHT,
    halfSizes: [columns, rows, 0.5],
  };
  return { kind: 'difference', parts: [plate, ...holes] };
}

/** Each ball overlaps its neighbours, and those of the turns above and below. */
const coilOfBalls = (count: number): PlacedShape => ({
  kind: 'union',
  parts: Array.from({ length: count }, (_, i) => ({
    kind: 'sphere',
    centre: [3 * Math.cos(0.4 * i), 3 * Math.sin(0.4 * i), 0.1 * i],
    rotation: UPRIGHT,
    radius: 1,
  })),
});

const quantile = (times: readonly number[], share: number) =>
  [...times].sort((a, b) => a - b)[Math.ceil(share * times.length) - 1];

function printQuantiles(heading: string, timesByName: Readonly<Record<string, readonly number[]>>): void {
  const rows = Object.entries(timesByName).map(([name, times]) => [
    name,
    ...[0.5, 0.9, 1].map((share) => quantile(times, share).toFixed(1)),
  ]);
  print(...table([[heading, 'median', '90%', 'most'], ...rows]), '');
}

async function compareWithOcct(pairs: readonly TimedPair[]): Promise<void> {
  const times = await timesInOcct(pairs.map(({ shape }) => shape));
  if (times === undefined) return;
  const theirs = times.filter(Number.isFinite);
  const answered = pairs.filter((_, i) => Number.isFinite(times[i]));
  const ours = answered.map(({ measuring }) => measuring);
  printQuantiles(`ms for the ${theirs.length} that Open CASCADE answers`, {
    volume: ours,
    'its estimate alone': answered.map(({ estimating }) => estimating),
    "Open CASCADE's boolean and adaptive volume": theirs,
  });
  const ratio = quantile(ours, 0.5) / quantile(theirs, 0.5);
  print(
    `The median of volume is ${ratio.toFixed(2)} times that of Open CASCADE. The target is at most 1.`,
    '',
  );
}

export async function benchVolume(): Promise<void> {
  const pairs = timesOfPairs();
  printQuantiles(`ms for ${pairs.length} shapes of two parts`, {
    volume: pairs.map(({ measuring }) => measuring),
    'grading a right reply': pairs.map(({ grading }) => grading),
  });
  await compareWithOcct(pairs);
  const seconds = (shape: PlacedShape) => (timed(() => volume(shape))[0] / 1000).toFixed(1);
  print(
    ...table([
      ['seconds', '10 parts', '100 parts'],
      ['a plate with holes', seconds(plateWithHoles(3, 3)), seconds(plateWithHoles(11, 9))],
      ['a coil of overlapping balls', seconds(coilOfBalls(10)), seconds(coilOfBalls(100))],
    ]),
  );
}
