import { cpSync, existsSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { readCorpus } from '../../corpus/index.ts';
import { recoverCheckpoint } from '../fuzz/recovery.ts';
import { cli, cliJson, expectRefusal, inShell, mock, readJson, scratch } from '../testing/cli.ts';

const FUZZ = ['fuzz', '--seed', 's', '--type', '19', '--max-bits', '64', '--jobs', '1', '--shrink-time', '0'];
const { vectors } = readCorpus({ suites: ['intersection'] });
const textOf = (...path) => readFileSync(join(...path), 'utf8');

test('a list that is updated in place loses only what passed, and keeps its comments', async () => {
  const out = scratch();
  const idOf = (type) => vectors.find((v) => v.type === type && v.families.includes('canonical')).id;
  const [passing, unasked, fresh] = ['same-cone', 'all-space', 'double-conic'].map(idOf);
  const list = join(out, 'failures.txt');
  writeFileSync(list, `# ours\n${passing}  # mended\n${unasked}  # ticket 7\n`);
  const selection = ['--family', 'canonical', '--type', 'same-cone,double-conic', '--shrink-time', '0'];
  const { stdout } = await cli([
    'certify',
    ...selection,
    '--known-failures',
    list,
    '--out',
    out,
    '--',
    ...mock('wrong'),
  ]);
  expect(stdout).toContain('0 of 2 failed again; 1 were not asked');
  expect(textOf(list).split('\n').slice(1)).toEqual([
    '# ours',
    `${unasked}  # ticket 7`,
    `${fresh}  # the reply says two-tangent-conics, but the truth is double-conic`,
    '',
  ]);
});

test('a run that is cut short keeps the known failures that it did not reach', async () => {
  const out = scratch();
  const ids = vectors
    .filter(({ type }) => type === 'double-conic')
    .map(({ id }) => id)
    .sort();
  const list = join(out, 'failures.txt');
  writeFileSync(list, JSON.stringify(ids.slice(1)));
  const options = ['--type', '19', '--max-fail', '1', '--shrink-time', '0', '--known-failures', list];
  expect((await cliJson(['certify', ...options, '--out', out, '--', ...mock('wrong')])).counts.wrong).toBe(1);
  expect(
    textOf(list)
      .match(/^[0-9a-f]{16}/gm)
      .sort(),
  ).toEqual(ids);
});

test('a passing run mentions the counterexamples of an earlier one, and clears what a kill left', async () => {
  const out = scratch();
  cpSync('scripts/fixtures/format-1/fuzz', out, { recursive: true });
  for (const name of ['checkpoint.json.7.tmp', 'mine.7.tmp']) writeFileSync(join(out, name), '');
  const { code, stdout } = await cli([...FUZZ, '--runs', '1', '--out', out]);
  expect(code).toBe(0);
  for (const text of [stdout, textOf(out, 'summary.md')])
    expect(text).toMatch(/earlier runs.* 1 counterexample\.\s+To\s+replay:\s+npx quadric-oracle regress /);
  expect(readdirSync(out).filter((name) => /\.tmp$|^\.lock/.test(name))).toEqual(['mine.7.tmp']);
});

describe('when files cannot grow', () => {
  const limited = (kibibytes, ...words) => inShell(`ulimit -f ${kibibytes}; oracle "$@"`, ...words);
  const temporaries = (out) => readdirSync(out, { recursive: true }).filter((name) => name.endsWith('.tmp'));

  test('certify prints its result, and names what it did not save', () => {
    const out = scratch();
    const { code, stdout, stderr } = limited(
      2,
      'certify',
      '--family',
      'canonical',
      '--out',
      out,
      '--',
      ...mock('right'),
    );
    expect([code, temporaries(out), existsSync(join(out, 'summary.md'))]).toEqual([2, [], true]);
    expect(stdout).toContain('PASSED');
    expect(stdout).not.toContain('Saved in');
    expect(stderr).toMatch(/size limit.*there: certificate.json, junit.xml, report.html\n$/);
  });

  test('fuzz stops, prints what it has, and leaves a checkpoint to resume', () => {
    const out = scratch();
    const { code, stdout } = limited(2, 'fuzz', '--time', '10m', '--jobs', '1', '--out', out);
    expect([code, temporaries(out), readJson(out, 'checkpoint.json').finished]).toEqual([2, [], false]);
    expect(stdout).toMatch(/[1-9]\d* correct.*stopped early: cannot write .*--resume/s);
    expect(stdout).not.toContain('Saved in');
  });
});

test('a checkpoint that is cut off resumes from its copy, or else from its plan', async () => {
  const out = scratch();
  const run = (...options) => cliJson([...options, '--out', out, '--', ...mock('wrong')]);
  const whole = await run(...FUZZ, '--runs', '5');
  const [path, text] = [join(out, 'checkpoint.json'), textOf(out, 'checkpoint.json')];
  for (const length of [0, 90, text.length - 9]) {
    writeFileSync(path, text.slice(0, length));
    expect(recoverCheckpoint(out)).toMatchObject({
      checkpoint: { next: 5 },
      damage: expect.stringContaining('.bak'),
    });
  }
  await expectRefusal(['fuzz', '--out', out], /cut off or damaged; add --resume/);

  writeFileSync(`${path}.bak`, text.replace('"seed":"s"', '"seed":"another run"'));
  const resumed = await run('fuzz', '--resume', '--jobs', '1', '--shrink-time', '0');
  expect(resumed).toMatchObject({ seed: 's', cells: whole.cells, counterexamples: whole.counterexamples });
  expect(resumed.stderr).toContain('from the first case again');
  expect(textOf(out, 'checkpoint.1.damaged')).toBe(text.slice(0, -9));

  rmSync(`${path}.bak`);
  writeFileSync(path, text.slice(0, text.indexOf('"shard"')));
  expect(() => recoverCheckpoint(out)).toThrow(/Rename it.* --seed=s:/);
});
