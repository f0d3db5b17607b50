import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { commandLine } from './command-line.ts';

/** The text under each second-level heading of the page, by that heading. */
const SECTIONS = new Map(
  readFileSync('docs/reference/commands.md', 'utf8')
    .split(/^## /m)
    .slice(1)
    .map((section) => [section.slice(0, section.indexOf('\n')), section]),
);

/** The commands that can be run, by the words that name them, such as "corpus export". */
const commandsUnder = (parent, words = []) =>
  parent.commands.flatMap((command) => {
    const name = [...words, command.name()];
    return command.commands.length > 0 ? commandsUnder(command, name) : [[name.join(' '), command]];
  });

const COMMANDS = commandsUnder(commandLine([]));

/** The options that the first column of the section's tables names. */
const optionsIn = (section) =>
  (section.match(/^\| `--[^|]*/gm) ?? []).flatMap((cell) => cell.match(/--[a-z-]+/g));

test('the page on commands has a section for each command, and for no other', () => {
  const documented = [...SECTIONS.keys()].filter((heading) => /^[a-z]/.test(heading));
  expect(documented.sort()).toEqual(COMMANDS.map(([name]) => name).sort());
});

test.each(COMMANDS)('the section on %s lists exactly its options', (name, command) => {
  expect(optionsIn(SECTIONS.get(name) ?? '').sort()).toEqual(command.options.map(({ long }) => long).sort());
});
