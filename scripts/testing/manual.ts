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

/** The words after `quadric-oracle` in the command that a suite's page says its adapter passes. */
export function certifyCommandOfSuite(suite) {
  const page = pageOfSuite(suite);
  const afterAdapter = page.slice(page.indexOf('```python'));
  return /^npx quadric-oracle (certify .* -- python3 adapter\.py)$/m.exec(afterAdapter)[1].split(/ +/);
}

/** A page without its fenced blocks, in which a line that starts with # is no heading. */
export const withoutCodeBlocks = (markdown) => markdown.replace(/^ *(```+|~~~+).*?^ *\1 *$/gms, '');

/** The headings of a page, each with the # signs that give its level. */
export const headingsOf = (markdown) => withoutCodeBlocks(markdown).match(/^#{1,6} .*/gm) ?? [];
