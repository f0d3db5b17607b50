import { spawnSync } from 'node:child_process';
import { join } from 'node:path';
import { toJson } from '../../../corpus/json.ts';
import { PACKAGE_ROOT } from '../../../corpus/package-files.ts';
import type { Facts } from '../../../corpus/questions/case.ts';
import type { CurveCase } from '../../../corpus/questions/curves.ts';
import { readVectors } from '../../../corpus/read.ts';
import { intersect } from '../../../oracle/curves/index.ts';
import { affine } from '../../../oracle/index.ts';
import { declarationOf } from '../../../properties/declaration.ts';
import { grade, requestFor } from '../../../properties/grading/grade.ts';
import { nappePlanes } from '../../../properties/suites/curves/terms.ts';
import { SUITES } from '../../../properties/suites/index.ts';
import { print, table } from '../../terminal/print.ts';
import { build, OCCT } from '../libraries/programs/cpp.ts';

const TOLERANCE = 1e-7;
const ROUNDS = 3;
const TIME_LIMIT_MS = 30_000;
const DECLARED = declarationOf({
  name: 'kernel',
  suites: ['curves'],
  nappes: 1,
  tangentPoints: false,
  tolerance: TOLERANCE,
});

/** The kernel's fastest reply of a few, or nothing if it fails or hangs. Each pair has a process, to survive that. */
function askKernel(path: string, item: CurveCase): Facts | undefined {
  const request = `${toJson({ seq: 1, suite: 'curves', ...requestFor(SUITES, item, DECLARED) })}\n`;
  const { stdout, status } = spawnSync(join(PACKAGE_ROOT, path), ['intss'], {
    input: request.repeat(ROUNDS),
    encoding: 'utf8',
    timeout: TIME_LIMIT_MS,
    killSignal: 'SIGKILL',
    maxBuffer: 2 ** 26,
  });
  const replies: Facts[] =
    status === 0
      ? stdout
          .trim()
          .split('\n')
          .map((line) => JSON.parse(line))
      : [];
  return replies
    .filter(({ curves }) => curves)
    .sort((p, q) => Number(p.milliseconds) - Number(q.milliseconds))[0];
}

/** The best of a few rounds over all items, in milliseconds for each. */
function timesOf<T>(items: readonly T[], task: (item: T) => unknown): number[] {
  const best = items.map(() => Number.POSITIVE_INFINITY);
  for (let round = 0; round < ROUNDS; round++) {
    for (const [i, item] of items.entries()) {
      const start = performance.now();
      task(item);
      best[i] = Math.min(best[i], performance.now() - start);
    }
  }
  return best;
}

function row(name: string, times: readonly number[]): string[] {
  const sorted = times.toSorted((p, q) => p - q);
  const mean = sorted.reduce((sum, time) => sum + time, 0) / sorted.length;
  const [median, high] = [0.5, 0.9].map((share) => sorted[Math.floor(share * sorted.length)]);
  return [name, ...[median, high, mean].map((time) => time.toFixed(2))];
}

/** On the natural vectors whose curve is a quartic, with one nappe of each cone, as the kernel has it. */
export async function benchCurves(): Promise<void> {
  const vectors = readVectors({ suites: ['curves'], families: ['natural'] })
    .vectors as readonly object[] as CurveCase[];
  const quartics = vectors.filter(({ a, b }) => affine(a, b).quartics > 0);
  const { path, problem } = await build(OCCT, 'curves');
  const answered = quartics
    .map((item) => ({ item, reply: problem === undefined ? askKernel(path, item) : {} }))
    .filter((entry): entry is { item: CurveCase; reply: Facts } => entry.reply !== undefined);
  const ours = timesOf(answered, ({ item: { a, b, box, shapes } }) =>
    intersect(a, b, {
      box,
      tolerance: TOLERANCE,
      halfSpaces: nappePlanes(shapes, 1).flatMap((plane) =>
        plane ? [{ plane, side: 'positive' as const }] : [],
      ),
    }),
  );
  const kernelRows = () => [
    row(
      'GeomAPI_IntSS',
      answered.map(({ reply }) => Number(reply.milliseconds)),
    ),
    row(
      "grading the kernel's reply",
      timesOf(answered, ({ item, reply }) => grade(SUITES, item, { reply }, DECLARED)),
    ),
  ];
  print(
    `${answered.length} natural pairs that meet in a quartic, at a tolerance of ${TOLERANCE}`,
    ...table([
      ['ms for a pair', 'median', '90th percentile', 'mean'],
      row('intersect', ours),
      ...(problem ? [] : kernelRows()),
    ]),
    problem ??
      `The kernel failed or took over a second on ${quartics.length - answered.length} more, which are left out.`,
  );
}
