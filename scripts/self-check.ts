// `npm start`: verifies the corpus, then certifies each method of the oracle through the protocol.
import { spawnSync } from 'node:child_process';
import { join } from 'node:path';
import { PACKAGE_ROOT } from '../corpus/package-files.ts';
import { SUITES } from '../properties/suites/index.ts';
import { print } from './terminal.ts';

const cli = join(PACKAGE_ROOT, 'dist', 'scripts', 'cli.js');
const methods = new Set(SUITES.flatMap((suite) => Object.keys(suite.methods)));
const steps = [
  ['corpus', 'verify'],
  ...[...methods].map((method) => ['certify', '--', process.execPath, cli, 'serve', '--method', method]),
];

for (const step of steps) {
  print('');
  if (spawnSync(process.execPath, [cli, ...step], { stdio: 'inherit' }).status !== 0) process.exitCode = 1;
}
