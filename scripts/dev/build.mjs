import { chmodSync, readFileSync, rmSync } from 'node:fs';
import { buildSync } from 'esbuild';
import { $, quote } from 'zx/core';

// The system's own shell, as installing from Git builds too, and there may be no bash.
const run = $({ shell: true, prefix: '', quote, preferLocal: true, stdio: 'inherit', nothrow: true });

rmSync('dist', { recursive: true, force: true });
// Checking the types would double the time of every start and test. `npm run typecheck` does it.
if (!(await run`tsc --noCheck`).ok) process.exit(1);

// Loading fifty small modules takes longer than Node's own start-up, so the command is one file.
// A command's modules, and the packages they need, are still run only when it is called.
buildSync({
  entryPoints: ['scripts/cli/main.ts'],
  outfile: 'dist/cli.cjs',
  bundle: true,
  packages: 'external',
  platform: 'node',
  target: 'node20',
  define: { 'import.meta.dirname': '__dirname' },
  logLevel: 'warning',
});
chmodSync('dist/cli.cjs', 0o755);

// Every thread of the fuzzer loads this anew, so it is one file too.
buildSync({
  entryPoints: ['scripts/fuzz/worker.ts'],
  outfile: 'dist/fuzz-worker.js',
  bundle: true,
  packages: 'external',
  platform: 'node',
  format: 'esm',
  target: 'node20',
  logLevel: 'warning',
});

// Pages carry these inline, with the licence notice of three.js, so that they work offline.
buildSync({
  entryPoints: { viewer: 'scripts/plot/viewer/main.ts', 'playground/app': 'scripts/playground/app/main.ts' },
  outdir: 'dist',
  bundle: true,
  minify: true,
  banner: { js: `/* three.js:\n${readFileSync('node_modules/three/LICENSE', 'utf8')}*/` },
  logLevel: 'warning',
});

// The rest of the playground's page: its two workers and its style.
buildSync({
  entryPoints: {
    oracle: 'scripts/playground/workers/oracle.ts',
    images: 'scripts/playground/workers/images.ts',
    style: 'scripts/playground/style.css',
  },
  outdir: 'dist/playground',
  bundle: true,
  minify: true,
  logLevel: 'warning',
});
