import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { cli, scratchFile } from '../testing/cli.ts';
import { anchorsOf, leadsSomewhere, localLinksOf } from '../testing/links.ts';
import { PAGES, textOf } from '../testing/manual.ts';

test.each(PAGES)('every link in %s leads somewhere', (page) => {
  expect(localLinksOf(textOf(page)).filter((link) => !leadsSomewhere(page, link))).toEqual([]);
});

test('links are found in each of their forms, but not in code or on the web', () => {
  const page = [
    '[`a`](a.md#b "title") ![picture](<c d.png>) <img alt="" src="e.svg"> [web](https://example.org/f)',
    '[label]: g.md',
    '`list[0](h)`',
    '```js',
    'list[0](i);',
    '```',
  ];
  expect(localLinksOf(page.join('\n')).sort()).toEqual(['a.md#b', 'c d.png', 'e.svg', 'g.md']);
});

test('anchors are those that GitHub makes', () => {
  const page =
    '# The suite `rays`: Bézout\'s [rule](a.md)\n## Files\n```sh\n# comment\n```\n### Files\n<a id="own"></a>';
  expect(anchorsOf(page)).toEqual(['the-suite-rays-bézouts-rule', 'files', 'files-1', 'own']);
});

test('a link to a missing file, heading or line leads nowhere', () => {
  const [page, source] = [scratchFile('a b.md', '# Title\n'), scratchFile('two-lines.ts', 'one\ntwo\n')];
  const ofPage = ['a%20b.md#title', '#title', '.', 'other.md', '#other', '.#title', ''];
  expect(ofPage.filter((link) => leadsSomewhere(page, link))).toEqual(['a%20b.md#title', '#title', '.']);
  expect(['#L1-L2', '#L3', '#one'].filter((link) => leadsSomewhere(source, link))).toEqual(['#L1-L2']);
});

const SOURCE_FOLDERS = [
  'oracle',
  'generators',
  'properties',
  'corpus',
  'scripts',
  'examples',
  '.github',
  '.ci',
];
const SOURCE_NAME = /\.(ts|mjs|js|py|cpp|hpp|rs|sh|yml|toml|html|json)$|^run$/;

test('every page that a comment or a message names exists', () => {
  const named = SOURCE_FOLDERS.flatMap((folder) =>
    readdirSync(folder, { recursive: true, encoding: 'utf8' })
      .filter((name) => SOURCE_NAME.test(name) && !name.includes('node_modules'))
      .map((name) => join(folder, name)),
  ).flatMap((file) =>
    (textOf(file).match(/\bdocs\/[\w/-]+\.(md|png|svg)(#[\w-]+)?/g) ?? []).map((path) => ({ file, path })),
  );
  expect(named).not.toEqual([]);
  expect(named.filter(({ path }) => !leadsSomewhere('README.md', path))).toEqual([]);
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
