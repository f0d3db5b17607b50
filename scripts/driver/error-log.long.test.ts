import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { cli, mock, scratch } from '../testing/cli.ts';
import { ErrorLog, KEPT } from './error-log.ts';

const DOUBLE_CONIC = ['x^2 + y^2 + z^2 = 1', 'x^2 + y^2 = 1'];
const logIn = (out) => readFileSync(join(out, 'stderr.log'), 'utf8');
const noisy = (text) => ['sh', '-c', 'printf "$0" >&2; exec "$@"', text, ...mock('right')];

test('a log keeps its start and its end, within a bound, and no escapes', () => {
  const log = new ErrorLog();
  log.write('first\tline\r\n');
  for (let i = 0; i < 50; i++) log.write(`${'\u0001'.repeat(5000)}\u001b[2J\u009b\n`);
  log.write('\u001b[31mlast\u001b[0m');
  expect(log.text).toMatch(/^first\tline\n.*left out the middle.*\nlast\n$/s);
  expect(log.text).not.toMatch(/[^\P{Cc}\n\t]/u);
  expect(log.text.length).toBeLessThan(2 * KEPT + 50);
});

test('a log that fits loses nothing', () => {
  const [log, text] = [new ErrorLog(), '0123456789abcde\n'.repeat(KEPT / 8)];
  for (const part of [text.slice(0, 7), text.slice(7)]) log.write(part);
  expect(log.text).toBe(text);
});

test('check passes standard error through, as plain text and within the bound', async () => {
  const [short, flood] = await Promise.all([
    cli(['check', ...DOUBLE_CONIC, '--', ...noisy('\\033[31mred\\033[0m\\n\\007no end')]),
    cli(['check', '--timeout', '2m', ...DOUBLE_CONIC, '--', ...mock('flood')]),
  ]);
  expect(short).toMatchObject({ code: 0, stderr: 'red\n\\u0007no end\n' });
  expect([flood.code, flood.stderr.replace(/x+/g, 'x')]).toEqual([
    0,
    'x\n[quadric-oracle left out the middle]\nx\n',
  ]);
  expect(flood.stderr.length).toBeLessThan(2 * KEPT + 50);
});

test('--out keeps the log of a program that never greets', async () => {
  const out = scratch();
  const program = ['sh', '-c', 'echo no licence >&2'];
  const { code, stdout } = await cli(['certify', '--family', 'example', '--out', out, '--', ...program]);
  expect([code, stdout, logIn(out)]).toEqual([1, expect.stringMatching(/^FAILED/), 'no licence\n']);
});

test('a resumed run adds to its log', async () => {
  const out = scratch();
  const fuzz = (...options) =>
    cli(['fuzz', '--jobs', '1', '--out', out, ...options, '--', ...noisy('hello\\n')]);
  expect((await fuzz('--runs', '1')).stdout).toContain('stderr.log');
  await fuzz('--runs', '2', '--resume');
  expect(logIn(out)).toBe('hello\nhello\n');
});
