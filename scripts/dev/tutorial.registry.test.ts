import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { scratch } from '../testing/cli.ts';
import { textOf } from '../testing/manual.ts';
import { copyPackage } from '../testing/packed.ts';
import { blocksOfStep, catchTheBug, fixTheBug, runCommands } from '../testing/tutorial.ts';

test('the whole tutorial works in a new project, with the packed package', () => {
  const home = scratch();
  const [clone, project] = [join(home, 'quadric-oracle'), join(home, 'my-project')];

  // `npm run test:registry` has just run the first command, so a copy of its result stands for the clone.
  const [setup, ...install] = blocksOfStep(1)[0].split('\n');
  expect(setup).toBe('npm run setup');
  copyPackage(clone);
  runCommands(install.join('\n'), clone);

  catchTheBug(project);
  fixTheBug(project);

  // What the last step says of the workflow.
  const workflow = textOf(join(project, '.github/workflows/quadric-oracle.yml'));
  expect(workflow).toMatch(/^ +TIME: 10m$/m);
  expect(workflow).toMatch(/^ +- cron: "\d+ \d+ \* \* \*"$/m);
  expect(workflow).toContain('vendor/quadric-oracle-*.tgz');
  expect(readdirSync(join(project, 'vendor'))).toEqual([expect.stringMatching(/^quadric-oracle-.*\.tgz$/)]);
});
