import { readFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { expect, test } from 'vitest';
import { readRegressions } from '../../../corpus/index.ts';
import { cli, cliJson, jsonLines, SERVE, scratch } from '../../testing/cli.ts';

const UNSIGNED = [process.execPath, resolve('scripts/testing/mock-collider.mjs')];

test('a fault is certified, drawn, saved, replayed and listed as known', async () => {
  const out = scratch();
  const found = await cliJson(['certify', '--shrink-time', 2, '--out', out, '--', ...UNSIGNED]);
  const [worst] = found.counterexamples;
  expect([found.code, worst.actual, worst.size >= 0.1]).toEqual([1, 'wrong distance', true]);
  expect(found.measurements.solids).toMatchObject({
    terms: { tolerance: 1e-5, precision: 'float64', kinds: ['sphere'] },
  });
  expect(readFileSync(join(out, 'report.html'), 'utf8')).toContain('wrong distance');

  expect(readRegressions(out)).toEqual([]);
  expect(readRegressions(out, { suites: ['solids'] })).toHaveLength(found.counterexamples.length);
  const codes = await Promise.all(
    [
      ['regress', out, '--shrink-time', 0, '--', ...UNSIGNED],
      ['regress', out, '--', ...SERVE],
      ['check', '--suite', 'solids', ...worst.equations, '--', ...UNSIGNED],
      ['certify', '--shrink-time', 0, '--known-failures', join(out, 'failures.txt'), '--', ...UNSIGNED],
    ].map(async (words) => (await cli(words)).code),
  );
  expect(codes).toEqual([1, 0, 1, 0]);
});

test('shards of a fuzz run merge, and their crashes are one finding', async () => {
  const folders = [scratch(), scratch()];
  for (const [i, out] of folders.entries())
    await cli([
      'fuzz',
      '--seed',
      1,
      '--runs',
      24,
      '--jobs',
      1,
      '--shard',
      `${i + 1}/2`,
      '--shrink-time',
      0,
      '--out',
      out,
      '--',
      ...UNSIGNED,
      'abort',
    ]);
  const { counts, counterexamples } = await cliJson(['merge', ...folders]);
  expect(counts.crash).toBeGreaterThan(1);
  expect(counterexamples.filter(({ actual }) => actual === 'crash')).toMatchObject([{ count: counts.crash }]);
});

test('serve states every field of both suites', async () => {
  const solids = [0, 4].map((x) => ({
    kind: 'sphere',
    centre: [x, 0, 0],
    rotation: [1, 0, 0, 0],
    radius: 1,
  }));
  const requests = [
    { suite: 'solids', solids },
    { suite: 'motion', solids, velocity: [-4, 0, 0] },
    { suite: 'motion', solids },
  ];
  const { stdout } = await cli(['serve'], {
    input: requests.map((request, seq) => JSON.stringify({ seq, ...request })).join('\n'),
  });
  expect(jsonLines(stdout)).toEqual([
    {
      seq: 0,
      overlap: false,
      distance: 2,
      points: [
        [1, 0, 0],
        [3, 0, 0],
      ],
      normal: [1, 0, 0],
    },
    { seq: 1, hit: true, time: 0.5, impact: { point: [1, 0, 0], normal: [1, 0, 0] } },
    { seq: 2, error: expect.stringContaining('velocity') },
  ]);
});

test('serve is certified on hulls and frustums only once it lists them, and skips none', async () => {
  const certify = (...flags) =>
    cliJson(['certify', '--suite', 'motion', '--family', 'tunnelling', '--', ...SERVE, ...flags]);
  const [silent, listing] = [await certify(), await certify('--all-kinds')];
  for (const { code, corpus, counts } of [silent, listing])
    expect([code, counts.correct]).toEqual([0, corpus.vectors]);
  expect(listing.corpus.vectors).toBeGreaterThan(silent.corpus.vectors);
});
