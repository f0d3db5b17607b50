import { spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { readFileSync, writeFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { expect, onTestFinished, test } from 'vitest';
import { howToResume } from '../fuzz/resuming.ts';
import { adviceLine, adviceLines } from '../report/advice.ts';
import { shellLine } from '../terminal/print.ts';
import { CLI, mock, readJson, scratch } from '../testing/cli.ts';

/** Fuzzes on a real terminal, which closes while the program holds back a reply. */
async function hungUpRun(...options) {
  const folder = scratch();
  const [waiting, go] = ['waiting', 'go'].map((name) => join(folder, name));
  const out = "it's $(a) run";
  const args = ['fuzz', '--type', 'double-conic', '--runs', '5', '--jobs', '1', '--timeout', '10m'];
  const command = [
    process.execPath,
    CLI,
    ...args,
    '--out',
    out,
    ...options,
    '--',
    ...mock('wait', waiting, go),
  ];
  const terminal = spawn('python3', [resolve('scripts/testing/terminal.py'), waiting, ...command], {
    cwd: folder,
  });
  onTestFinished(() => terminal.kill('SIGKILL'));
  const ended = once(terminal, 'close');
  await once(terminal.stdout, 'data');
  const release = () => writeFileSync(go, '');
  return { out: join(folder, out), release, code: async () => (await ended)[0] };
}

const withOurCommand = (text) => text.replace('npx quadric-oracle', shellLine([process.execPath, CLI]));

test('with --ignore-hangup, the run and its program outlive the terminal', async () => {
  const { out, release, code } = await hungUpRun('--ignore-hangup');
  release();
  expect(await code()).toBe(0);
  expect(readJson(out, 'result.json')).toMatchObject({ passed: true, counts: { correct: 5, crash: 0 } });
});

test('without it a hang-up stops the run, and its report has a command that resumes it from anywhere', async () => {
  const { out, release, code } = await hungUpRun();
  expect(await code()).toBe(129);
  expect(readJson(out, 'result.json').problems).toContain('interrupted by SIGHUP');
  release();
  const [, command] = /To resume the run: (.*)/.exec(readFileSync(join(out, 'summary.md'), 'utf8'));
  expect(command).toContain('--jobs 1 --timeout 600 --ignore-hangup --');
  expect(spawnSync('sh', ['-c', withOurCommand(command)], { cwd: '/' }).status).toBe(0);
  expect(readJson(out, 'result.json')).toMatchObject({ passed: true, counts: { correct: 5 } });
});

const PLAN = {
  generators: 2,
  seed: 'my seed',
  implementation: { command: ['my adapter', '$(no)', 'x'.repeat(200)] },
};
const DEFAULTS = { timeout: 10, shrinkTime: 30 };

test('the closing message, pasted into a shell, gives the same words back', () => {
  const [, ...lines] = adviceLines(howToResume(PLAN, { ...DEFAULTS, out: '-a b' }, 'SIGINT'));
  const script = lines.join('\n').replace('npx quadric-oracle', `printf '%s|' "$PWD"`);
  expect(spawnSync('sh', ['-c', script], { cwd: '/', encoding: 'utf8' }).stdout).toBe(
    [process.cwd(), 'fuzz', '--resume', '--out', './-a b', '--', ...PLAN.implementation.command, ''].join(
      '|',
    ),
  );
});

test('a run without --out says that it cannot be resumed, and how to repeat it', () => {
  expect(adviceLine(howToResume(PLAN, DEFAULTS, 'SIGINT'))).toMatch(
    /cannot be resumed, because it has no --out folder.* '--seed=my seed' /,
  );
  expect(adviceLine(howToResume({ ...PLAN, generators: 1 }, DEFAULTS))).toContain(
    "add --generators 1 '--seed=my seed' ",
  );
});
