import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, onTestFinished, test } from 'vitest';
import {
  cliJson,
  eventually,
  expectRefusal,
  isAlive,
  jsonLines,
  mock,
  readJson,
  scratch,
  start,
} from '../testing/cli.ts';

/** Starts a run, and waits until each of its programs hangs, with a child. */
async function hangingRun(args, { mode = 'family', programs = 1, ...options } = {}) {
  const [file, out] = [join(scratch(), 'pids'), scratch()];
  const pids = () => (existsSync(file) ? jsonLines(readFileSync(file, 'utf8')) : []);
  const selection = ['--type', 'double-conic', '--timeout', '10m', '--out', out];
  const run = start([...args, ...selection, '--', ...mock(mode, file)], { detached: true, ...options });
  onTestFinished(() => {
    run.child.kill('SIGKILL');
    for (const pid of pids().filter(isAlive)) process.kill(pid, 'SIGKILL');
  });
  await eventually(() => pids().length === 2 * programs);
  return { ...run, out, allDead: () => eventually(() => !pids().some(isAlive)) };
}

test('a SIGKILL leaves none of several hanging programs, nor their children', async () => {
  const { child, allDead } = await hangingRun(['fuzz', '--jobs', '2'], { programs: 2 });
  child.kill('SIGKILL');
  await allDead();
});

test('a SIGKILL of our whole process group leaves no program that was restarted', async () => {
  const { child, allDead } = await hangingRun(['certify'], { mode: 'relapse' });
  process.kill(-child.pid, 'SIGKILL');
  await allDead();
});

/** Node options that run `code` when the signal first comes, before the command's own handler. */
const onFirst = (signal, code) => [
  '--import',
  `data:text/javascript,process.once("${signal}",()=>{${code}})`,
];

test.each([
  ['SIGINT', 130],
  ['SIGTERM', 143],
])('a %s that a launcher repeats still lets the reports be written', async (signal, code) => {
  const node = onFirst(
    signal,
    `process.kill(process.pid,"${signal}");setImmediate(()=>process.emit("${signal}"))`,
  );
  const { child, done, out } = await hangingRun(['fuzz', '--jobs', '1'], { node });
  child.kill(signal);
  expect(await done).toMatchObject({
    code,
    stdout: expect.stringMatching(/To resume the run:\n.*&&\n.* fuzz --resume/),
  });
  expect(readJson(out, 'result.json').problems).toContain(`interrupted by ${signal}`);
  expect(existsSync(join(out, 'report.html'))).toBe(true);
});

test('a later signal ends a run that does not stop', async () => {
  const node = onFirst('SIGINT', 'setInterval(()=>process.kill(process.pid,"SIGTERM"),100)');
  const { child, done } = await hangingRun(['certify'], { node });
  child.kill('SIGINT');
  expect((await done).code).toBe(143);
});

test("zx's settings do not reach the program", async () => {
  const env = { ...process.env, ZX_TIMEOUT: '1ms', ZX_VERBOSE: 'true' };
  const result = await cliJson(['certify', '--type', 'double-conic', '--', ...mock('right')], { env });
  expect(result).toMatchObject({ code: 0, passed: true, stderr: '' });
});

test.each([
  ['', /cannot run.*empty/],
  ['package.json/adapter', /cannot run package.json\/adapter: /],
])('the program "%s", which spawn refuses at once, is bad input', (file, cause) =>
  expectRefusal(['certify', '--type', 'double-conic', '--', file], cause),
);
