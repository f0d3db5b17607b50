// Follows docs/tutorial.md as a reader would. Every command, line of code and expected output comes from the page.
import { spawnSync } from 'node:child_process';
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect } from 'vitest';
import { textOf } from './manual.ts';

/** The contents of the code blocks under the heading of a numbered step. */
export function blocksOfStep(number) {
  const step = textOf('docs/tutorial.md')
    .split(/^## /m)
    .find((section) => section.startsWith(`${number}. `));
  return [...step.matchAll(/^```\w+\n(.*?)^```/gms)].map(([, content]) => content);
}

/** Checks that the output has the lines that the page shows, in order. A line "…" stands for any others. */
function expectShown(output, shown) {
  let rest = `\n${output}`;
  for (const excerpt of shown.split('…\n').map((lines) => `\n${lines}`)) {
    expect(rest).toContain(excerpt);
    rest = rest.slice(rest.indexOf(excerpt) + excerpt.length - 1);
  }
}

/** Runs commands in bash until one fails, checks the exit code, and returns what they printed. */
export function runCommands(commands, folder, expectedCode = 0) {
  const { status, stdout, stderr } = spawnSync('bash', ['-ec', commands], { cwd: folder, encoding: 'utf8' });
  expect(status, `${commands}\n${stdout}${stderr}`).toBe(expectedCode);
  return stdout;
}

function replaceInFile(path, old, replacement) {
  const text = textOf(path);
  expect(text).toMatch(old);
  writeFileSync(path, text.replace(old, replacement));
}

/** Steps 2 to 5, from the faulty function to its bug report. `prelude` is shell code to run before each block. */
export function catchTheBug(project, prelude = '') {
  const [faultyCode] = blocksOfStep(2);
  writeFileSync(join(project, 'raycast.py'), faultyCode);

  const [init, answer, kinds] = blocksOfStep(3);
  runCommands(prelude + init, project);
  replaceInFile(join(project, 'adapter.py'), /^def answer\(.*\n( .*\n)+/m, answer);
  replaceInFile(join(project, 'adapter.py'), 'GREETING = {\n', `$&${kinds}`);

  const [certify, shown] = blocksOfStep(4);
  expectShown(runCommands(prelude + certify, project, 1), shown);

  const [literals] = blocksOfStep(5);
  expect(textOf(join(project, 'results/report.html'))).toContain('<canvas');
  expect(textOf(join(project, 'results/findings/1.md')).split('\n')).toEqual(
    expect.arrayContaining(literals.trimEnd().split('\n')),
  );
}

/** Steps 6 and 7: a regression test that fails, and the fix that makes everything pass. */
export function fixTheBug(project) {
  const [keep, failing] = blocksOfStep(6);
  expectShown(runCommands(keep, project, 1), failing);

  const [faultyLines, rerun, passing] = blocksOfStep(7);
  replaceInFile(join(project, 'raycast.py'), faultyLines, '');
  expectShown(runCommands(rerun, project), passing);
}
