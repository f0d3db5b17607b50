// The tests of `certify` that wait for timeouts or start many runs.
import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { readCorpus } from '../../../corpus/index.ts';
import {
  cli,
  cliJson,
  eventually,
  expectRefusal,
  isAlive,
  jsonLines,
  mock,
  readJson,
  SERVE,
  scratch,
  scratchFile,
  start,
} from '../../testing/cli.ts';

const CANONICAL = ['certify', '--suite', 'intersection', '--family', 'canonical', '--shrink-time', '0'];
const certify = (program, options = [], spawnOptions = {}) =>
  cliJson([...CANONICAL, ...options, '--', ...program], spawnOptions);
const NONE = { correct: 0, wrong: 0, skipped: 0, error: 0, crash: 0, timeout: 0 };
const [doubleConic] = readCorpus({ families: ['canonical'], types: ['double-conic'] }).vectors;

describe('outcomes', () => {
  test.each([
    [['wrong'], 'wrong', undefined],
    [['reply', '{"error":"no pivot"}'], 'error', 'no pivot'],
    [['reply', '{"type":"blob"}'], 'error', 'unknown type "blob"'],
    [['reply', '{"seq":999,"number":19}'], 'error', 'no "seq" of an open request'],
    [['crash'], 'crash', 'exited with code 3; standard error ended with: out of cheese'],
    [['signal'], 'crash', 'killed by SIGSEGV'],
    [['garbage'], 'error', '"Segmentation fault?" is not a JSON object'],
    [['endless'], 'error', 'more than a million characters'],
  ])('%j is one %s, and the run goes on', async (words, outcome, detail) => {
    const result = await certify(mock(...words));
    expect(result).toMatchObject({ code: 1, passed: false, counts: { ...NONE, correct: 57, [outcome]: 1 } });
    expect(result.failures).toMatchObject([{ id: doubleConic.id, outcome }]);
    if (detail) expect(result.failures[0].detail).toContain(detail);
    if (outcome === 'crash') expect(result.stderr).toContain(doubleConic.id);
  });

  test('a hang names its vector, and neither the program nor its children survive', async () => {
    const pids = scratchFile('pids', '');
    const result = await certify(mock('family', pids), ['--timeout', '2']);
    expect(result).toMatchObject({ code: 1, counts: { ...NONE, correct: 57, timeout: 1 } });
    expect(result.stderr).toContain(doubleConic.id);
    expect(jsonLines(readFileSync(pids, 'utf8')).map(isAlive)).toEqual([false, false]);
  });

  test.each([
    ['SIGINT', 130],
    ['SIGTERM', 143],
  ])('%s leaves no process, and keeps what was found', async (signal, code) => {
    const [pids, out] = [scratchFile('pids', ''), scratch()];
    const { child, done } = start([
      ...CANONICAL,
      '--timeout',
      '10m',
      '--out',
      out,
      '--',
      ...mock('family', pids),
    ]);
    await eventually(() => readFileSync(pids, 'utf8') !== '');
    child.kill(signal);
    expect((await done).code).toBe(code);
    await eventually(() => !jsonLines(readFileSync(pids, 'utf8')).some(isAlive));
    expect(readJson(out, 'certificate.json')).toMatchObject({
      passed: false,
      problems: expect.arrayContaining([`interrupted by ${signal}`]),
    });
  });

  test('400 MB on standard error are not kept', async () => {
    const report =
      'data:text/javascript,process.on("exit",()=>console.error(process.resourceUsage().maxRSS))';
    const result = await certify(mock('flood'), ['--timeout', '2m'], { node: ['--import', report] });
    expect(result.passed).toBe(true);
    expect(Number(result.stderr)).toBeLessThan(350_000);
  });

  test('a skip passes, but a run that decides nothing does not', async () => {
    const skipping = mock('reply', '{"skip":"later"}');
    expect(await certify(skipping)).toMatchObject({ code: 0, counts: { correct: 57, skipped: 1 } });
    expect(await certify(skipping, ['--type', '19'])).toMatchObject({
      code: 1,
      problems: ['the run decided nothing'],
    });
  });

  test('a coarse implementation is graded on what it states', async () => {
    const result = await certify(mock('only', 'empty'));
    expect([result.code, result.decided]).toEqual([0, { empty: 58 }]);
  });

  test('--max-fail stops the run', async () => {
    const result = await cliJson(['certify', '--type', '19', '--max-fail', '3', '--', ...mock('wrong')]);
    expect(result).toMatchObject({
      code: 1,
      counts: { ...NONE, wrong: 3 },
      problems: [expect.stringContaining('stopped after 3')],
    });
  });
});

describe('the greeting and flushing', () => {
  test.concurrent.each([
    [mock('mute'), /no greeting .* nothing came within 5 s.*flush/],
    [mock('unflushed'), /no greeting .* not flushed/],
    [mock('greeting', '{"protocol":2}'), /no greeting .* protocol must be equal to constant \(1\)/],
    [['cat'], /no greeting .* required property 'name'/],
    [['echo', 'hello'], /no greeting .* "hello", not a JSON object/],
    [['false'], /no greeting .* exited with code 1/],
  ])('program %# is told what is missing', async (program, message) => {
    expect(await cli([...CANONICAL, '--timeout', '1', '--', ...program])).toMatchObject({
      code: 1,
      stderr: expect.stringMatching(message),
    });
  });

  test.concurrent('unflushed replies end the run with that diagnosis', async () => {
    const result = await certify(mock('unflushed-replies'), ['--timeout', '0.5']);
    expect(result).toMatchObject({
      code: 1,
      problems: expect.arrayContaining([expect.stringContaining('not flushed')]),
    });
  });
});

test('known failures pass while they fail, and fail once they pass', async () => {
  const out = scratch();
  await certify(mock('wrong'), ['--out', out]);
  const known = ['--known-failures', join(out, 'failures.txt')];
  expect(await certify(mock('wrong'), known)).toMatchObject({
    code: 0,
    counts: { wrong: 1 },
    knownFailures: { failed: 1 },
  });
  expect(await certify(mock('right'), known)).toMatchObject({
    code: 1,
    knownFailures: { stale: [doubleConic.id] },
  });
  writeFileSync(known[1], '0123456789abcdef\n');
  await expectRefusal([...CANONICAL, ...known, '--', ...SERVE], /has no vector 0123456789abcdef/);
});
