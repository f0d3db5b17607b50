// Follows `init` from an installed package: its printed commands, and the commands of the workflow that it writes.
import { spawnSync } from 'node:child_process';
import { cpSync, existsSync, readFileSync } from 'node:fs';
import { basename, delimiter, join } from 'node:path';
import { expect, test } from 'vitest';
import { CLI, readJson, scratch } from '../testing/cli.ts';
import { packedArchive } from '../testing/packed.ts';
import { CARGO_SETTINGS, printedCommands, projectWith, succeed } from './testing/projects.ts';

const QUICK_NPM = { npm_config_audit: 'false', npm_config_prefer_offline: 'true' };

test('in a project that installed the package, the printed commands work when pasted', () => {
  const cwd = projectWith({ ...CARGO_SETTINGS, 'package.json': '{}' });
  const options = { cwd, env: { ...process.env, ...QUICK_NPM } };
  succeed(['npm', 'install', '--ignore-scripts', packedArchive()], options);
  const init = ['npx', '--no', '--', 'quadric-oracle', 'init', '--suite', 'rays', '--language', 'rust'];
  const commands = printedCommands(succeed([...init, '--out', 'my tests'], options).stdout);
  expect(commands.map((line) => line.split(' --')[0])).toEqual([
    'cargo build',
    'npx quadric-oracle certify',
    'npx quadric-oracle fuzz',
  ]);
  succeed(['sh', '-ec', commands.join('\n').replace('--time 30s', '--runs 2000')], options);
  for (const folder of ['results', 'nightly'])
    expect(existsSync(join(cwd, 'my tests', folder, 'report.html'))).toBe(true);
});

test("the workflow's commands install the packed file, build, fuzz and summarise", () => {
  const [cwd, temporary] = [projectWith(), scratch()];
  succeed([process.execPath, CLI, 'init', '--suite', 'rays', '--language', 'cpp'], { cwd });
  const workflow = readFileSync(join(cwd, '.github/workflows/quadric-oracle.yml'), 'utf8');
  const [install, ...later] = [...workflow.matchAll(/run: \|\n((?: {10}.*\n)+)/g)].map(
    ([, script]) => script,
  );
  const [paths, summary] = [join(temporary, 'paths'), join(temporary, 'summary')];
  const env = {
    ...process.env,
    ...QUICK_NPM,
    RUNNER_TEMP: temporary,
    GITHUB_PATH: paths,
    GITHUB_STEP_SUMMARY: summary,
    TIME: '5s',
    SEED: '',
  };

  const withoutFile = spawnSync('bash', ['-ec', install], { cwd, env, encoding: 'utf8' });
  expect([withoutFile.status, withoutFile.stdout]).toEqual([1, expect.stringContaining('vendor/')]);

  const archive = packedArchive();
  cpSync(archive, join(cwd, 'vendor', basename(archive)));
  succeed(['bash', '-ec', install], { cwd, env });
  env.PATH = readFileSync(paths, 'utf8').trim() + delimiter + env.PATH;
  for (const script of later) succeed(['bash', '-ec', script], { cwd, env });
  expect(readJson(cwd, 'nightly/result.json')).toMatchObject({
    passed: true,
    seed: expect.stringMatching(/^\d{4}-\d\d-\d\d$/),
  });
  expect(readFileSync(summary, 'utf8')).toBe(readFileSync(join(cwd, 'nightly/summary.md'), 'utf8'));
});
