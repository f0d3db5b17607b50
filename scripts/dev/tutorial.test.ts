// The quick checks of the newcomer's pages. tutorial.registry.test.ts follows the whole tutorial.
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { shellLine } from '../terminal/print.ts';
import { CLI, scratch } from '../testing/cli.ts';
import { localLinksOf } from '../testing/links.ts';
import { PAGES, textOf } from '../testing/manual.ts';
import { catchTheBug } from '../testing/tutorial.ts';

test("the tutorial's bug is caught and reported as the page shows", () => {
  // Nothing is installed here, so a shell function sends `npx quadric-oracle` to the present build.
  catchTheBug(scratch(), `npx() { shift; ${shellLine([process.execPath, CLI])} "$@"; }\n`);
});

test("the README, the tutorial and any one suite's page have under 2,500 words together", () => {
  const wordsIn = (page) => textOf(page).match(/\S+/g).length;
  const suitePages = PAGES.filter((page) => page.startsWith('docs/suites/'));
  expect(suitePages).not.toEqual([]);
  const longest = Math.max(...suitePages.map(wordsIn));
  expect(wordsIn('README.md') + wordsIn('docs/tutorial.md') + longest).toBeLessThan(2500);
});

test('the index links to every page of the manual', () => {
  const linked = localLinksOf(textOf('docs/README.md')).map((link) => join('docs', link));
  expect(PAGES.filter((page) => !linked.includes(page))).toEqual(['README.md', 'docs/README.md']);
});
