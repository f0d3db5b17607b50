import { cpSync } from 'node:fs';
import { expect, test } from 'vitest';
import { schemaProblem } from '../../../corpus/schemas.ts';
import { cli, cliJson, mock, readJson, scratch } from '../../testing/cli.ts';

const SMALL = ['--suite', 'intersection', '--max-bits', '64', '--jobs', '1'];
const fuzz = (options, program = []) =>
  cliJson(['fuzz', ...SMALL, '--seed', 's', ...options, '--', ...program]);
const total = (counts) => Object.values(counts).reduce((sum, count) => sum + count);
test('the oracle passes, in every suite', async () => {
  const result = await cliJson(['fuzz', '--seed', '1', '--runs', '600', '--jobs', '1']);
  expect(result).toMatchObject({ code: 0, passed: true, counts: { correct: 600 }, counterexamples: [] });
  expect(new Set(result.cells.map(({ suite }) => suite))).toEqual(new Set(result.implementation.suites));
  expect(schemaProblem('result', result)).toBeUndefined();
});

test('--time ends a run', async () => {
  const result = await fuzz(['--time', '1.5s']);
  expect([result.code, result.counts.correct > 0]).toEqual([0, true]);
});

test('cases stay within the declared limits', async () => {
  const result = await fuzz(['--runs', '300'], mock('greeting', '{"maxBits":16,"pencils":["singular"]}'));
  expect(result.counts.correct).toBe(300);
  expect(new Set(result.cells.map(({ type }) => type)).size).toBe(14);
});

test('what version 1 of each format stored still opens', async () => {
  const out = scratch();
  cpSync('scripts/fixtures/format-1/fuzz', out, { recursive: true });
  expect(await cliJson(['merge', out])).toMatchObject({ code: 1, counts: { correct: 2, wrong: 2 } });
  expect(await cliJson(['regress', out])).toMatchObject({ code: 0, counts: { correct: 1 } });
  const resumed = await cliJson(['fuzz', '--resume', '--runs', '6', '--out', out, '--', ...mock('wrong')]);
  expect(total(resumed.counts)).toBe(6);
  expect((await cliJson(['corpus', 'verify', 'scripts/fixtures/format-1/corpus'])).code).toBe(0);
  expect(schemaProblem('result', readJson('scripts/fixtures/format-1/certificate.json'))).toBeUndefined();
  const known = ['--known-failures', 'scripts/fixtures/format-1/failures.txt'];
  expect(
    (await cli(['certify', '--type', '19', '--family', 'canonical', ...known, '--', ...mock('wrong')])).code,
  ).toBe(0);
});

// Each folder has the checkpoint of a short run of that commit, and the cells of its run of 1,920 cases. This shard has
// cases in every row of a block, where later generators would draw variants.
