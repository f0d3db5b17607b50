import { cpSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { readRegressions } from '../../../corpus/index.ts';
import { cli, cliJson, SERVE, scratch } from '../../testing/cli.ts';
import { spoiledAdapter } from '../../testing/manual.ts';

test("the page's adapter, made to lose the way out, gets a shrunk counterexample that is drawn and replayed", async () => {
  const spheres = spoiledAdapter('rays', '(closest - half, closest + half)', '[closest - half]');
  const out = scratch();
  const found = await cliJson(['certify', '--family', 'from-inside', '--out', out, '--', ...spheres]);
  const [{ actual, equations }] = found.counterexamples;
  expect([found.code, actual]).toEqual([1, 'wrong hit']);
  expect(equations.join()).not.toContain('.');
  expect(readFileSync(join(out, 'report.html'), 'utf8')).toContain('wrong hit');
  expect(readRegressions(out, { suites: ['rays'] })).toHaveLength(1);
  const codes = await Promise.all(
    [
      ['regress', out, '--', ...SERVE, '--from-inside', 'entry'],
      ['check', '--suite', 'rays', ...equations, '--', ...spheres],
    ].map(async (words) => (await cli(words)).code),
  );
  expect(codes).toEqual([0, 1]);
});

test('a run of a release whose serve had fewer suites goes on with the cases that it would have drawn', async () => {
  const out = scratch();
  cpSync('scripts/fixtures/format-1/serve-begun', out, { recursive: true });
  const resumed = await cliJson([
    'fuzz',
    '--resume',
    '--runs',
    12,
    '--jobs',
    1,
    '--out',
    out,
    '--',
    ...SERVE,
  ]);
  const released = await cliJson(['merge', 'scripts/fixtures/format-1/serve-finished']);
  expect([resumed.code, resumed.counts.correct]).toEqual([0, 12]);
  expect(resumed.cells).toEqual(released.cells);
});
