import { execFileSync, spawnSync } from 'node:child_process';
import { existsSync, mkdirSync, readdirSync, symlinkSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { dirname, join, resolve } from 'node:path';
import { expect, test } from 'vitest';
import { readJson, scratch } from '../testing/cli.ts';
import { packedArchive } from '../testing/packed.ts';

/** A project with the packed package unpacked in it. Dependencies are linked, so no registry is needed. */
function consumerProject() {
  const project = scratch();
  const installed = join(project, 'node_modules', 'quadric-oracle');
  mkdirSync(installed, { recursive: true });
  execFileSync('tar', ['xzf', packedArchive(), '--strip-components=1', '-C', installed]);
  for (const name of [...Object.keys(readJson('package.json').dependencies), 'vitest']) {
    mkdirSync(dirname(join(project, 'node_modules', name)), { recursive: true });
    symlinkSync(resolve('node_modules', name), join(project, 'node_modules', name));
  }
  writeFileSync(join(project, 'package.json'), '{"type":"module"}');
  const run = (...args) =>
    spawnSync(process.execPath, args, {
      cwd: project,
      encoding: 'utf8',
      env: { PATH: process.env.PATH, NO_COLOR: '1' },
    });
  return { project, installed, run };
}

test('the packed package works elsewhere: command, types and Vitest', () => {
  const { project, installed, run } = consumerProject();
  expect(existsSync(join(installed, 'dist/scripts/dev'))).toBe(false);
  const bin = join(installed, readJson(installed, 'package.json').bin['quadric-oracle']);
  expect(run(bin, 'certify', '--family', 'canonical', '--', process.execPath, bin, 'serve').status).toBe(0);

  const templatesIn = (root) => readdirSync(join(root, 'scripts/init/templates'), { recursive: true }).sort();
  expect(templatesIn(installed)).toEqual(templatesIn('.'));
  expect(run(bin, 'init', '--suite', 'motion', '--language', 'js').status).toBe(0);
  expect(run(bin, 'certify', '--', process.execPath, 'adapter.mjs').status).toBe(0);

  for (const name of readdirSync('corpus/schemas'))
    expect(createRequire(join(project, 'any.js'))(`quadric-oracle/schemas/${name}`).$id).toBe(name);

  writeFileSync(
    join(project, 'typed.ts'),
    `import { classify, type TypeId } from 'quadric-oracle';
     import { readCorpus } from 'quadric-oracle/corpus';
     import { quadricPair } from 'quadric-oracle/generators';
     import { implementationOf, laws } from 'quadric-oracle/properties';
     import { type ClassifierOptions, describeClassifier, describeImplementation } from 'quadric-oracle/vitest';
     const options: ClassifierOptions = { runs: 1 };
     for (const register of [describeClassifier, describeImplementation]) {
       register('types', (a, b) => classify(a, b).type, options);
       register('solids', (a, b) => ({ overlap: a.kind === b.kind }), { suite: 'solids' });
     }
     export const type: TypeId = classify(readCorpus().vectors[0].a, 'x').type;
     laws(implementationOf((a, b) => classify(a, b).type));
     // @ts-expect-error
     quadricPair({ type: 'no-such-type' });`,
  );
  const typed = run(
    resolve('node_modules/typescript/bin/tsc'),
    '--noEmit',
    '--strict',
    '--module',
    'nodenext',
    'typed.ts',
  );
  expect([typed.status, typed.stdout]).toEqual([0, '']);

  writeFileSync(
    join(project, 'mine.test.js'),
    `import { classify } from 'quadric-oracle';
     import { describeClassifier, describeImplementation } from 'quadric-oracle/vitest';
     const options = { types: ['double-conic', 'same-cone'], maxBits: 200, runs: 20 };
     describeImplementation('right', (a, b) => classify(a, b).type, options);
     describeImplementation('wrong', (a, b) => classify(a.map(Number), b.map(Number)).number, options);
     describeClassifier('right by the earlier name', (a, b) => classify(a, b).type, options);`,
  );
  const { testResults } = JSON.parse(
    run(resolve('node_modules/vitest/vitest.mjs'), 'run', '--reporter=json').stdout,
  );
  const named = (status) =>
    testResults[0].assertionResults
      .filter((result) => result.status === status)
      .map(({ fullName }) => fullName);
  expect(named('passed')).toEqual(
    expect.arrayContaining([
      'right corpus: large',
      'right intersection: swap',
      'right regressions',
      'right by the earlier name corpus: large',
      'wrong corpus: canonical',
    ]),
  );
  expect(named('failed')).toContain('wrong corpus: large');
  expect(named('failed').filter((name) => name.startsWith('right'))).toEqual([]);
});
