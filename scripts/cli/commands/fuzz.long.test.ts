// The tests of `fuzz` that start many runs.
import { cpSync, existsSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { classify } from '../../../oracle/index.ts';
import { recoverCheckpoint } from '../../fuzz/recovery.ts';
import {
  cli,
  cliJson,
  eventually,
  expectRefusal,
  mock,
  PYTHON,
  readJson,
  SERVE,
  scratch,
  start,
} from '../../testing/cli.ts';

const SMALL = ['--suite', 'intersection', '--max-bits', '64', '--jobs', '1'];
const fuzz = (options, program = []) =>
  cliJson(['fuzz', ...SMALL, '--seed', 's', ...options, '--', ...program]);
const total = (counts) => Object.values(counts).reduce((sum, count) => sum + count);
const saved = (out) => readdirSync(join(out, 'regressions')).filter((name) => name.endsWith('.json'));
const tallies = ({ counts, cells, decided, counterexamples }) => ({
  counts,
  cells,
  decided,
  groups: counterexamples.map(({ expected, actual, count }) => [expected, actual, count]),
});

test('--time ends a run whose program hangs, and its checkpoint has the replies that came before', async () => {
  const out = scratch();
  const result = await fuzz(['--time', '3s', '--timeout', '10m', '--out', out], mock('hang'));
  const { next, open } = readJson(out, 'checkpoint.json');
  expect([result.counts.timeout, open]).toEqual([0, [{ from: total(result.counts), to: next }]]);
});

test('counts are the same for any --jobs, and separate shards merge into the whole run', async () => {
  const folder = scratch();
  const run = (...options) => fuzz(['--runs', '700', ...options], mock('wrong'));
  const shards = [1, 2, 3].map((index) => join(folder, String(index)));
  const [whole, parallel] = await Promise.all([
    run(),
    run('--jobs', '3'),
    ...shards.map((out, i) => run('--shard', `${i + 1}/3`, '--out', out)),
  ]);
  expect([total(whole.counts), whole.counts.wrong > 1]).toEqual([700, true]);
  expect(tallies(parallel)).toEqual(tallies(whole));
  const merged = await cliJson(['merge', ...shards, '--out', join(folder, 'all')]);
  expect([merged.code, tallies(merged)]).toEqual([1, tallies(whole)]);
  expect(saved(join(folder, 'all'))).toHaveLength(1);

  await expectRefusal(['merge', shards[0], shards[2]], /missing shard 2\/3/);
  await expectRefusal(['merge', ...shards, shards[1]], /repeated shard 2\/3/);
  await expectRefusal(['merge', ...shards, '--out', shards[0]], /is one of the shards/);
  await expectRefusal(['merge', folder], /checkpoint.json: no such file/);
  const last = readJson(shards[2], 'checkpoint.json');
  const rewrite = (change) =>
    writeFileSync(join(shards[2], 'checkpoint.json'), JSON.stringify({ ...last, ...change }));
  rewrite({ seed: 'other' });
  await expectRefusal(['merge', ...shards], /mismatched shard 3\/3 .* seed is "other", not "s"/);
  rewrite({ formatVersion: 2 });
  await expectRefusal(['merge', ...shards], /format version 2 needs a newer/);
  rewrite({ generators: undefined });
  expect(await cli(['merge', ...shards])).toMatchObject({
    code: 1,
    stdout: expect.stringMatching(
      /--generators 1 for\s+shard\s+3;\s+--generators\s+2\s+for\s+shard\s+1,\s+2/,
    ),
  });
  rewrite({ finished: false });
  expect((await cliJson(['merge', ...shards])).problems).toEqual([
    expect.stringContaining('shard 3/3 is unfinished'),
  ]);
});

test('a run killed by SIGKILL leaves small counterexamples, and resumes to the result of an unbroken one', async () => {
  const out = scratch();
  const { child, done } = start([
    'fuzz',
    ...SMALL,
    '--seed',
    's',
    '--runs',
    '1000000',
    '--out',
    out,
    '--',
    ...mock('wrong'),
  ]);
  const checkpoint = () => readJson(out, 'checkpoint.json');
  await eventually(() => existsSync(join(out, 'checkpoint.json')) && checkpoint().findings[0]?.shrunk);
  child.kill('SIGKILL');
  await done;
  const [file, ...others] = saved(out).map((name) => readJson(out, 'regressions', name));
  expect([file, others]).toMatchObject([{ expected: 'double-conic', shrunk: true }, []]);
  expect([...file.a, ...file.b].filter((c) => !/^-?\d$/.test(c))).toEqual([]);
  const [replayed, merged] = await Promise.all([
    cliJson(['regress', out, '--', ...mock('wrong')]),
    cliJson(['merge', out]),
  ]);
  expect(replayed.code).toBe(1);
  expect(merged.counterexamples).toMatchObject([{ a: file.a, b: file.b, shrunk: true }]);

  // Shrinking that runs out of time would depend on the machine's load.
  const runs = ['--runs', checkpoint().next + 300, '--shrink-time', '1h'];
  await expectRefusal(['fuzz', '--out', out], /unfinished run; add --resume/);
  await expectRefusal(['fuzz', '--resume', '--out', out], /cannot resume .* implementation/);
  await expectRefusal(
    ['fuzz', '--resume', '--seed', 't', '--out', out, '--', ...mock('wrong')],
    /seed is "s", not "t"/,
  );
  const [resumed, unbroken] = await Promise.all([
    cliJson(['fuzz', '--resume', ...runs, '--out', out, '--', ...mock('wrong')]),
    fuzz([...runs, '--jobs', '2'], mock('wrong')),
  ]);
  expect(tallies(resumed)).toEqual(tallies(unbroken));
  expect(resumed.counterexamples).toEqual(unbroken.counterexamples);
  expect(saved(out)).toHaveLength(1);
});

test('a program that cannot run is bad input, and one that never greets fails and keeps its log', async () => {
  await expectRefusal(['fuzz', '--', './no-such-program'], /cannot run .*no such file/);
  const out = scratch();
  const { code, stdout } = await cli(['fuzz', '--out', out, '--', 'sh', '-c', 'echo no licence >&2']);
  expect([code, stdout]).toEqual([1, expect.stringMatching(/^FAILED/)]);
  expect(readFileSync(join(out, 'stderr.log'), 'utf8')).toBe('no licence\n');
});

describe('shrinking', () => {
  test.each([
    ['wrong', 'two-tangent-conics'],
    ['crash', 'crash'],
    ['hang', 'timeout'],
  ])('%s: one entry, smaller, of the same type and kind', async (mode, actual) => {
    const options = [
      '--runs',
      '2',
      '--type',
      '19',
      '--family',
      'large',
      '--timeout',
      mode === 'hang' ? '0.4' : '10',
      '--shrink-time',
      '2',
    ];
    const [found, ...others] = (await fuzz(options, mock(mode))).counterexamples;
    expect([found, others]).toMatchObject([{ expected: 'double-conic', actual, count: 2, shrunk: true }, []]);
    expect(classify(found.a, found.b).type).toBe('double-conic');
    expect([...found.a, ...found.b].filter((c) => !/^-?\d$/.test(c))).toEqual([]);
  });
});

test('real faults of the Python example are saved, fail again on it, and pass on serve', async () => {
  const out = scratch();
  const run = () => fuzz(['--runs', '12', '--type', '12', '--shrink-time', '2', '--out', out], PYTHON);
  const { code, counterexamples } = await run();
  expect([code, saved(out).length]).toEqual([1, counterexamples.length]);
  expect(await cliJson(['regress', out, '--shrink-time', '0', '--', ...PYTHON])).toMatchObject({
    code: 1,
    counts: { correct: 0 },
  });
  expect(await cliJson(['regress', out, '--', ...SERVE])).toMatchObject({
    code: 0,
    counts: { correct: counterexamples.length },
  });
  const [{ equations, actual }] = counterexamples;
  expect((await cliJson(['check', ...equations, '--', ...PYTHON])).counterexamples).toMatchObject([
    { actual },
  ]);
});

describe('regress', () => {
  test('the packaged regressions pass on the oracle, and not on the Python example', async () => {
    expect(await cliJson(['regress'])).toMatchObject({
      code: 0,
      counts: { correct: readdirSync('corpus/regressions').length },
    });
    expect((await cli(['regress', '--', ...PYTHON])).code).toBe(1);
  });

  test('a second run in one folder adds no duplicate, and a clean run replays as a pass', async () => {
    const [out, clean] = [scratch(), scratch()];
    const run = () => fuzz(['--runs', '3', '--type', '19', '--out', out], mock('wrong'));
    await Promise.all([run().then(run), fuzz(['--runs', '3', '--out', clean])]);
    expect([saved(out).length, existsSync(join(out, 'checkpoint.1.json'))]).toEqual([1, true]);
    expect((await cli(['regress', clean])).code).toBe(0);
  });

  test('a damaged or mislabelled file is named', async () => {
    const folder = scratch();
    await expectRefusal(['regress', folder], /holds no saved counterexample/);
    const good = {
      format: 'quadric-oracle/regression',
      formatVersion: 1,
      suite: 'intersection',
      a: new Array(10).fill('0'),
    };
    const write = (change) =>
      writeFileSync(join(folder, 'mine.json'), JSON.stringify({ ...good, b: good.a, ...change }));
    write({});
    await expectRefusal(['regress', folder], /mine.json: not a valid regression: .*'expected'/);
    write({ expected: 'same-cone' });
    await expectRefusal(
      ['regress', folder, '--', ...SERVE],
      /mine.json: it expects same-cone, but the type is all-space/,
    );
    expect((await cli(['regress', folder])).code).toBe(1);
  });
});

describe('a run of earlier generators', () => {
  const FIXTURES = 'scripts/fixtures/earlier-generators';
  const VERSIONS = { c608ac3: 0, d7dcc31: 1, '15b932e': 1 };
  const RUNS = ['--runs', 1920, '--jobs', 1];
  const copyOf = (commit) => {
    const out = scratch();
    cpSync(join(FIXTURES, commit), out, { recursive: true });
    return out;
  };
  function expectCasesOf(commit, { generators, cells }) {
    const lines = cells.map(
      ({ suite, type, families, counts }) => `${suite} ${type} ${families}: ${counts.correct}\n`,
    );
    expect([generators, lines.join('')]).toEqual([
      VERSIONS[commit],
      readFileSync(join(FIXTURES, commit, 'cells.txt'), 'utf8'),
    ]);
  }

  test.each([
    ['c608ac3', []],
    ['d7dcc31', []],
    ['15b932e', [...SERVE, '--all-kinds']],
  ])('of %s resumes with the cases that it would have drawn', async (commit, program) => {
    const out = copyOf(commit);
    expectCasesOf(commit, await cliJson(['fuzz', '--resume', ...RUNS, '--out', out, '--', ...program]));
    expect(readJson(out, 'checkpoint.json').generators).toBe(VERSIONS[commit]);
  });

  function cutOffBefore(commit, field) {
    const out = copyOf(commit);
    const text = readFileSync(join(out, 'checkpoint.json'), 'utf8');
    writeFileSync(join(out, 'checkpoint.json'), text.slice(0, text.indexOf(`"${field}"`)));
    return out;
  }

  test('keeps its cases when its checkpoint is cut off, or is told how to repeat them', async () => {
    for (const [commit, generators] of Object.entries(VERSIONS)) {
      for (const field of ['cells', 'findings'])
        expect(recoverCheckpoint(cutOffBefore(commit, field)).checkpoint).toMatchObject({
          generators,
          next: 0,
        });
    }
    const out = cutOffBefore('c608ac3', 'cells');
    expectCasesOf('c608ac3', await cliJson(['fuzz', '--resume', ...RUNS, '--out', out]));
    expect(() => recoverCheckpoint(cutOffBefore('d7dcc31', 'shard'))).toThrow(
      /with --generators 1 --seed=old:/,
    );
  });

  test('is repeated by --generators 1, and is not resumed with another version', async () => {
    const options = ['--seed', 'old', '--shard', '1/60', '--suite', 'solids,motion,curves', ...RUNS];
    expectCasesOf('d7dcc31', await cliJson(['fuzz', '--generators', 1, ...options]));
    await expectRefusal(
      ['fuzz', '--resume', '--generators', 2, '--out', copyOf('d7dcc31')],
      /its generator version is 1, not 2/,
    );
  });
});

test.each([
  [['--generators', '3'], /generator version 3 needs a newer quadric-oracle/],
  [['--shard', '3/2'], /--shard.*Expected i\/n/],
  [['--shard', '1/2'], /--shard needs a --seed/],
  [['--runs', '0'], /--runs.*whole number above 0/],
  [['--time', '8 hours'], /--time.*such as/],
  [['--resume'], /--resume needs the --out/],
  [['--jobs', '9999'], /--jobs is past the limit/],
  [['--type', '9', '--family', 'irrational'], /no generator fits/],
])('fuzz %j is refused', (args, cause) => expectRefusal(['fuzz', ...args], cause));
