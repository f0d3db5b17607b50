import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { coefficientBits } from '../../../oracle/geometry/quadric.ts';
import type { QuadricPair } from '../../../oracle/geometry/quadric-pair.ts';
import { classify } from '../../../oracle/index.ts';
import { classifyBy } from '../../../oracle/intersection/methods.ts';
import { classifyTu } from '../../../oracle/intersection/tu/classify.ts';
import { print, table } from '../../terminal/print.ts';
import { baselineWork } from './baseline.ts';
import { timeInPari } from './pari.ts';
import { builtRelease, RELEASE } from './release.ts';
import { timeEach } from './timing.ts';
import { closeRootPairs, movedExamples, randomPairs, typedPair, typedPairs } from './workloads.ts';

export const againstTarget = (ratio: number, most?: number): string =>
  most === undefined ? '' : `${most}: ${ratio <= most ? 'met' : 'MISSED'}`;

const onBaseline = ([a, b]: QuadricPair) => baselineWork(a, b);

/** Without a target, `classify` is to be no slower than the `released` one. */
function row(
  name: string,
  pairs: readonly QuadricPair[],
  released?: typeof classify,
  target?: number,
): string[] {
  const [f, fast, tu, before] = timeEach(
    pairs,
    onBaseline,
    ([a, b]) => classify(a, b),
    ([a, b]) => classifyTu(a, b),
    ...(released ? [([a, b]: QuadricPair) => released(a, b)] : []),
  );
  const pari = timeInPari(pairs);
  const inF = (time: number | string) => (typeof time === 'string' ? time : (time / f).toFixed(2));
  const bits = pairs.map((pair) => coefficientBits(...pair)).sort((left, right) => left - right)[
    pairs.length >> 1
  ];
  const most = target ?? (released && Number(inF(before)));
  const verdict = againstTarget(Number(inF(fast)), most);
  return [name, String(bits), f.toFixed(1), inF(fast), inF(tu), inF(pari), inF(before ?? ''), verdict];
}

const HEADER = [
  'pairs',
  'bits',
  'F in µs',
  'classify / F',
  'Tu-style / F',
  'PARI/GP / F',
  `${RELEASE} / F`,
  'target',
];

export async function benchLibrary(): Promise<void> {
  const release = builtRelease();
  const released: typeof classify | undefined =
    'dist' in release
      ? (await import(pathToFileURL(join(release.dist, 'oracle', 'index.js')).href)).classify
      : undefined;
  print(
    ...table([
      HEADER,
      row('random', randomPairs(2000, 16), released),
      // V8 keeps bigints in machine words until one overflows, so F is at its least only before the longer pairs.
      row('the 58 examples', movedExamples(58 * 20, 8), released, 2),
      row('types 1 to 49', typedPairs(49 * 20, 8), released, 2),
      row('types 1 to 49', typedPairs(49 * 2, 330), released, 1.2),
    ]),
    ...('skipped' in release ? [release.skipped] : []),
  );
  const [f, whole] = timeEach(typedPairs(49 * 20, 8), onBaseline, (_, i) =>
    classifyBy('both', ...typedPair(i, 8)),
  );
  print('', `generate and classify both ways: ${(whole / f).toFixed(1)} F, F = ${f.toFixed(1)} µs`);
}

/** F is a fixed number of multiplications, so a flat ratio means that time grows as multiplication does. */
export function benchGrowth(): void {
  const rows = [400, 4000, 40_000].flatMap((bits) => [
    row(
      'every fourth type',
      Array.from({ length: 13 }, (_, i) => typedPair(4 * i, Math.round(bits / 3))),
    ),
    row('close roots', closeRootPairs(6, bits)),
  ]);
  print(
    ...table(
      [HEADER, ...rows.sort(([left], [right]) => right.localeCompare(left))].map((cells) =>
        cells.slice(0, -2),
      ),
    ),
  );
}
