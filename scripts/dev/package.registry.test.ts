import { spawnSync } from 'node:child_process';
import { cpSync, existsSync, readFileSync, writeFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { expect, test } from 'vitest';
import { readJson, scratch } from '../testing/cli.ts';
import { packedArchive } from '../testing/packed.ts';

/** Node's own package picks its binary in an install script, which npm may not run. */
const NODE = `node-${process.platform === 'darwin' && process.arch === 'arm64' ? 'bin-' : ''}${process.platform}-${process.arch}`;

const EXAMPLES = [...readFileSync('docs/reference/library.md', 'utf8').matchAll(/```js\n([^`]*)```/g)].map(
  ([, code]) => code,
);

const TYPED = `import * as fc from 'fast-check';
  import { classify } from 'quadric-oracle';
  import { quadricPair } from 'quadric-oracle/generators';
  import { implementationOf, laws } from 'quadric-oracle/properties';
  await fc.assert(fc.property(quadricPair(), ({ a, b, type }) => classify(a, b).type === type));
  for (const { property } of laws(implementationOf((a, b) => classify(a, b).type))) await fc.assert(property);`;

function installedProject(...packages) {
  const project = scratch();
  const write = (name, text) => writeFileSync(join(project, name), text);
  const run = (file, ...args) => {
    const { status, stdout, stderr } = spawnSync(file, args, {
      cwd: project,
      encoding: 'utf8',
      timeout: 200_000,
      killSignal: 'SIGKILL',
    });
    expect(status, `${args.join(' ')}\n${stdout}${stderr}`).toBe(0);
  };
  write('package.json', '{"type":"module"}');
  cpSync('scripts/testing/fast-check-user.mjs', join(project, 'user.js'));
  run('npm', 'install', '--ignore-scripts', '--no-audit', '--prefer-offline', packedArchive(), ...packages);
  return { project, write, run };
}

test.each(['4.0.0', '4', '5'])('arbitraries, laws, types and examples work with fast-check %s', (version) => {
  const vitest = `vitest@${readJson('package.json').devDependencies.vitest}`;
  const { project, write, run } = installedProject(`fast-check@${version}`, `${NODE}@24`, vitest);
  const node = join(project, 'node_modules', NODE, 'bin/node');
  // With two copies, this would test ours and not the user's.
  expect(existsSync(join(project, 'node_modules/quadric-oracle/node_modules/fast-check'))).toBe(false);

  run(node, 'user.js');
  write('typed.ts', TYPED);
  run(
    node,
    resolve('node_modules/typescript/bin/tsc'),
    '--noEmit',
    '--strict',
    '--module',
    'nodenext',
    'typed.ts',
  );

  expect(EXAMPLES.filter((code) => code.includes('fast-check'))).not.toEqual([]);
  for (const code of EXAMPLES) {
    const [name, ...runner] = code.includes('quadric-oracle/vitest')
      ? ['example.test.js', 'node_modules/vitest/vitest.mjs', 'run']
      : ['example.js'];
    write(name, code);
    run(node, ...runner, name);
  }
});

test('installed alone, the package gets a fast-check that runs on this Node, and its command works', () => {
  const { run } = installedProject();
  run(process.execPath, 'user.js');
  const command = ['npx', '--no', '--', 'quadric-oracle'];
  run(...command, 'certify', '--family', 'canonical', '--', ...command, 'serve');
});
