import { appendFileSync, existsSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { cli, mock, readJson, scratch } from '../testing/cli.ts';

/** The mock program misbehaves on this pair, whose intersection is a double conic. */
const PAIR = ['x^2 + y^2 + z^2 = 1', 'x^2 + y^2 = 1'];
const check = (out, mode, ...options) =>
  cli(['check', ...options, ...PAIR, '--out', out, '--', ...mock(mode)]);
const textOf = (...path) => readFileSync(join(...path), 'utf8');
const bugReportsIn = (out) => readdirSync(join(out, 'findings')).sort();

test('check --out saves a failure, and then the pass, without the old bug report', async () => {
  const out = scratch();
  const failed = await check(out, 'wrong');
  expect(failed.code).toBe(1);
  expect(failed.stdout).toMatch(/test code to paste:\s+\S+findings\/1\.md\nFAILED/);
  expect(textOf(out, 'findings/1.md')).toMatch(/^# Wrong type for .*```rust.*\(\.\.\/playground\.html#/s);
  expect(textOf(out, 'report.html')).toMatch(/<canvas.*href="playground.html#.*Test in Rust/s);
  expect(existsSync(join(out, 'playground.html'))).toBe(true);

  writeFileSync(join(out, 'findings/notes.md'), 'mine');
  const passed = await check(out, 'right');
  expect([passed.code, readJson(out, 'result.json').passed]).toEqual([0, true]);
  expect(passed.stdout).not.toMatch(/earlier runs|to paste/);
  expect(bugReportsIn(out)).toEqual(['notes.md']);
  expect(textOf(out, 'report.html')).toMatch(/PASSED.*<canvas.*Correct in type/s);
});

test('a question that passes is saved as a regression, and regress --out reports on it in place', async () => {
  const out = scratch();
  await check(out, 'right');
  const { code, stdout } = await cli(['regress', out, '--out', out, '--', ...mock('crash')]);
  expect(code).toBe(1);
  expect(stdout).not.toContain('earlier runs');
  expect(textOf(out, 'findings/1.md')).toMatch(/^# Crash for .*without a reply:\n\n {4}.*out of cheese/s);

  appendFileSync(join(out, 'findings/1.md'), 'mine');
  const again = await cli(['regress', out, '--out', out, '--', ...mock('right')]);
  expect(again.stderr).toMatch(/kept as \S+1\.kept-1\.md/);
  expect(bugReportsIn(out)).toEqual(['1.kept-1.md']);
  expect(existsSync(join(out, 'playground.html'))).toBe(false);
});

test('a timeout has a report whose command waits as long', async () => {
  const out = scratch();
  await check(out, 'hang', '--timeout', '2');
  expect(textOf(out, 'findings/1.md')).toMatch(/^# No reply in time for .*check --timeout 2 /s);
});

test('a file in the way of findings/ stays, and the rest is saved', async () => {
  const out = scratch();
  writeFileSync(join(out, 'findings'), 'mine');
  expect((await check(out, 'right')).code).toBe(0);
  const { code, stdout, stderr } = await check(out, 'wrong');
  expect([code, textOf(out, 'findings')]).toEqual([2, 'mine']);
  expect(stderr).toMatch(/a file is in the way. Missing or out of date there: findings\/\n/);
  expect(stdout).not.toContain('to paste');
  expect(textOf(out, 'report.html')).toContain('FAILED');
});

test('a checkpoint of the first release gives a bug report', async () => {
  const out = scratch();
  await cli(['merge', 'scripts/fixtures/format-1/fuzz', '--out', out]);
  expect(bugReportsIn(out)).toEqual(['1.md']);
  expect(textOf(out, 'findings/1.md')).toMatch(/proved wrong:.*```cpp/s);
});
