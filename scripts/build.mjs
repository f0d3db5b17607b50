import { spawnSync } from 'node:child_process';
import { chmodSync, rmSync } from 'node:fs';

rmSync('dist', { recursive: true, force: true });
if (spawnSync('tsc', { stdio: 'inherit', shell: true }).status !== 0) process.exit(1);
chmodSync('dist/scripts/cli.js', 0o755);
