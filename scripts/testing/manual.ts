// Reads the pages of the manual for the tests that keep them true.
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect } from 'vitest';

export const PAGES = [
  'README.md',
  ...readdirSync('docs', { recursive: true, encoding: 'utf8' })
    .filter((name) => name.endsWith('.md'))
    .map((name) => join('docs', name)),
];

export const textOf = (path) => readFileSync(path, 'utf8');

export const pageOfSuite = (suite) => textOf(`docs/suites/${suite}.md`);

/** The adapter that a suite's page gives to copy. */
export const adapterOfSuite = (suite) => /```python\n(.*?)```/s.exec(pageOfSuite(suite))[1];

/** The command that runs that adapter, after a fault has been planted in it by replacing some of its text. */
export function spoiledAdapter(suite, right, wrong) {
  const adapter = adapterOfSuite(suite);
  expect(adapter).toContain(right);
  return ['python3', '-c', adapter.replace(right, wrong)];
}
