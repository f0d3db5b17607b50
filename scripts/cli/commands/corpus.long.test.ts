import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { readCorpus } from '../../../corpus/index.ts';
import { writeCorpus } from '../../../corpus/manifest.ts';
import { cli, cliJson, expectRefusal, jsonLines, SERVE, scratch } from '../../testing/cli.ts';

const SOME = ['--type', 'skew-quadrilateral', '--family', 'irrational', '--max-bits', '53'];

test('an export verifies and certifies, and a changed byte is caught', async () => {
  const folder = scratch();
  const { vectors, files } = await cliJson(['corpus', 'export', folder, ...SOME]);
  expect(jsonLines((await cli(['corpus', 'export', ...SOME])).stdout)).toHaveLength(vectors);
  expect(await cliJson(['corpus', 'verify', folder])).toMatchObject({ code: 0, proved: vectors });
  expect(await cliJson(['certify', '--corpus', folder, '--', ...SERVE])).toMatchObject({
    code: 0,
    counts: { correct: vectors },
  });

  const path = join(folder, files[0].path);
  writeFileSync(path, readFileSync(path, 'utf8').replace('"bits":', '"bits":-'));
  const { code, problems } = await cliJson(['corpus', 'verify', folder]);
  expect([code, problems]).toEqual([
    1,
    [expect.stringMatching(/line 1: not a valid vector: bits/), expect.stringContaining('hash')],
  ]);
  await expectRefusal(['certify', '--corpus', folder, '--', ...SERVE], /does not match its hash/);
});

test('changes are caught even when the hashes are made to match', async () => {
  const folder = scratch();
  const [one, two, three, four] = readCorpus({ types: ['double-conic'], families: ['transformed'] }).vectors;
  writeCorpus(folder, '1.0.0', [
    { ...one, a: one.a.with(0, one.a[0] + 1n) },
    { ...two, type: 'imaginary-double-conic' },
    { ...three, witness: four.witness },
    four,
    four,
  ]);
  const { code, problems, proved } = await cliJson(['corpus', 'verify', folder]);
  expect([code, proved]).toEqual([1, 1]);
  expect(problems).toEqual([one, two, three, four].map(({ id }) => expect.stringContaining(id)));
});

test('stored counts that are partial stop a certification before it fails a correct reply', async () => {
  const { vectors } = readCorpus({ types: ['conic-and-isolated-point'], families: ['example'] });
  for (const [affine, message] of [
    [{ empty: false }, /vector \w+: the oracle says that affine is/],
    [{ ellipses: 1 }, /vector \w+: the oracle says that affine is .*"points":1/],
  ]) {
    const folder = scratch();
    writeCorpus(folder, '1.0.0', [{ ...vectors[0], facts: { affine } }]);
    await expectRefusal(['certify', '--corpus', folder, '--', ...SERVE], message);
  }
});

test('a folder without a corpus is refused', () =>
  expectRefusal(['corpus', 'verify', scratch()], /manifest.json: no such file/));

test('an export of motion has later kinds only on request', async () => {
  const kindsIn = async (...flags) =>
    jsonLines(
      (await cli(['corpus', 'export', '--suite', 'motion', '--family', 'behind', ...flags])).stdout,
    ).flatMap(({ solids }) => solids.map(({ kind }) => kind));
  const [byDefault, onRequest] = await Promise.all([kindsIn(), kindsIn('--all-kinds')]);
  expect(byDefault).toContain('capsule');
  expect(byDefault).not.toContain('hull');
  expect(onRequest).toContain('hull');
});
