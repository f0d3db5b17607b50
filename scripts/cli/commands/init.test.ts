import { existsSync, mkdirSync, readdirSync, readFileSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { SUITES } from '../../../properties/suites/index.ts';
import { LANGUAGES } from '../../init/languages.ts';
import { printedCommands, projectWith, succeed } from '../../init/testing/projects.ts';
import { CLI } from '../../testing/cli.ts';
import { inProcess } from '../testing/in-process.ts';

const WORKFLOW = '.github/workflows/quadric-oracle.yml';

const init = (out, language, ...more) =>
  inProcess('init', '--suite', 'rays', '--language', language, '--out', out, ...more);
const contents = (folder) => readdirSync(folder, { recursive: true }).sort();

async function expectNothingWritten(folder, attempt, cause) {
  const before = contents(folder);
  const { code, stdout, messages } = await attempt();
  expect({ code, stdout, messages }).toEqual({
    code: 2,
    stdout: '',
    messages: [expect.stringMatching(cause)],
  });
  expect(contents(folder)).toEqual(before);
}

test.each(Object.keys(LANGUAGES))(
  '%s has an adapter for every suite, with one marked function',
  async (language) => {
    const out = projectWith();
    for (const { name } of SUITES) {
      const words = ['--suite', name, '--language', language, '--out', out, '--name', name];
      const { files } = JSON.parse((await inProcess('init', '--json', ...words)).stdout);
      const texts = files.map((path) => readFileSync(path, 'utf8'));
      expect(texts[0].match(/FILL IN:/g)).toHaveLength(1);
      expect(texts[0]).toMatch(new RegExp(`suites\\W+(List\\W+)?${name}\\W`));
      for (const text of texts) expect(text).not.toMatch(/(?<!\$)\{ ?\{ ?[a-z-]+ ?\} ?\}|undefined\n/);
    }
  },
);

test.each([
  ['python', 'adapter.py'],
  ['js', WORKFLOW],
  ['cpp', 'adapter'],
  ['rust', 'adapter'],
])('for %s, a file or a dangling link at %s stops it', async (language, path) => {
  const cause = new RegExp(`${path} exists already, so nothing was written`);
  const withFile = projectWith({ [path]: 'mine' });
  await expectNothingWritten(withFile, () => init(withFile, language), cause);
  expect(readFileSync(join(withFile, path), 'utf8')).toBe('mine');

  const withLink = projectWith({ '.github/workflows/other.yml': '' });
  symlinkSync(join(withLink, 'nowhere'), join(withLink, path));
  await expectNothingWritten(withLink, () => init(withLink, language), cause);
});

test('what was written is taken back when a later file cannot be', async () => {
  const out = projectWith({ '.github': 'a file' });
  await expectNothingWritten(out, () => init(out, 'rust'), /\.github is not a folder/);
  symlinkSync(join(out, 'nowhere'), join(out, 'link'));
  await expectNothingWritten(out, () => init(join(out, 'link'), 'js'), /link is not a folder/);
});

test('the refusal gives a name under which a further adapter fits', async () => {
  const out = projectWith();
  await init(out, 'python');
  for (const name of ['rays', 'rays-js', 'rays-js-2']) {
    await expectNothingWritten(out, () => init(out, 'js'), new RegExp(`use --name ${name}$`));
    expect((await init(out, 'js', '--name', name)).code).toBe(0);
    expect(readFileSync(join(out, `.github/workflows/quadric-oracle-${name}.yml`), 'utf8')).toContain(
      `--out nightly-${name} -- node adapter-${name}.mjs\n`,
    );
  }
});

test('an unknown suite, a name that is a path, and a folder that a workflow cannot name are refused', async () => {
  const out = projectWith({ '.git/HEAD': '' });
  const refuses = (cause, ...words) =>
    expectNothingWritten(out, () => inProcess('init', '--language', 'js', ...words), cause);
  await refuses(/unknown suite "ray"; choose from .*rays/, '--suite', 'ray', '--out', out);
  await refuses(/--name takes/, '--suite', 'rays', '--out', out, '--name', '../up');
  for (const folder of ['two\nlines', `\${{ secrets }}`])
    await refuses(/a workflow cannot name the folder/, '--suite', 'rays', '--out', join(out, folder));
});

test.each([
  ['members = ["*"]', '.', /add "adapter", "\.github", "results", "nightly" to its `exclude`/],
  ["members = [\n  'one', # it's first\n  \"./crates/*/\",\n]", 'crates/new', /add "crates\/new" to/],
  [
    'members = ["crates/*"]\nexclude = ["crates/ne"]\n[package]\nexclude = ["crates"]',
    'crates/new',
    /crates\/new/,
  ],
])('a Cargo workspace with %j is not given new members', async (list, folder, cause) => {
  const out = projectWith({ 'Cargo.toml': `[workspace]\n${list}\n` });
  await expectNothingWritten(out, () => init(join(out, folder), 'rust'), cause);
});

test.each([
  'members = ["crates/*"] # not "*"',
  'members = ["*"]\nexclude = ["adapter", ".github", "results", "nightly"]',
])('a Cargo workspace with %j is no obstacle', async (list) => {
  expect((await init(projectWith({ 'Cargo.toml': `[workspace]\n${list}\n` }), 'rust')).code).toBe(0);
});

test('in a subfolder of a repository, the workflow has paths from the top, and a printed command moves it there', () => {
  const cwd = projectWith();
  mkdirSync(join(cwd, '.git'));
  const words = ['init', '--suite', 'cones', '--language', 'python', "--out=-it's here"];
  const commands = printedCommands(succeed([process.execPath, CLI, ...words], { cwd }).stdout);
  expect(existsSync(join(cwd, WORKFLOW))).toBe(false);
  succeed(['sh', '-ec', commands.slice(-2).join('\n')], { cwd });
  expect(readFileSync(join(cwd, WORKFLOW), 'utf8')).toContain(`-- python3 './-it'\\''s here/adapter.py'\n`);
});
