import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { expect, test } from 'vitest';
import { cli } from '../testing/cli.ts';

const PAGES = [
  'README.md',
  ...readdirSync('docs', { recursive: true, encoding: 'utf8' })
    .filter((name) => name.endsWith('.md'))
    .map((name) => join('docs', name)),
];
const textOf = (page) => readFileSync(page, 'utf8');

test.each(PAGES)('every link in %s leads somewhere', (page) => {
  const anchorsIn = (path) =>
    textOf(path)
      .match(/^#+ .*/gm)
      .map((heading) => heading.replace(/^#+ /, '').toLowerCase().replaceAll(' ', '-'));
  const broken = [...textOf(page).matchAll(/\]\(([\w./-]*)(?:#([\w-]+))?\)/g)].filter(([, path, anchor]) => {
    const target = path === '' ? page : join(dirname(page), path);
    return !existsSync(target) || (anchor !== undefined && !anchorsIn(target).includes(anchor));
  });
  expect(broken.map(([link]) => link)).toEqual([]);
});

const SESSIONS = PAGES.flatMap((page) =>
  [...textOf(page).matchAll(/```console\n\$ quadric-oracle (.*)\n([^`]*)```/g)].map((match) =>
    match.slice(1),
  ),
);

test.each(SESSIONS)('%s prints what the docs show', async (command, output) => {
  const words = command.match(/'[^']*'|\S+/g).map((word) => word.replaceAll("'", ''));
  expect((await cli(words)).stdout).toBe(output);
});
