// The options that several commands take, and how a command is run.
import { type Command, Option } from 'commander';
import { InputError, quoted } from '../../../oracle/errors/input-error.ts';
import { ORDERS } from '../../../oracle/notation/common/orders.ts';
import { warn } from '../../terminal/print.ts';
import { list, positiveInteger } from './values.ts';

/** Loads a command's module only when it runs, and turns its result into the exit code. */
export function runCommand<Module>(
  load: () => Promise<Module>,
  work: (module: Module) => number | Promise<number>,
) {
  return load().then(async (module) => {
    process.exitCode = await work(module);
  });
}

export const addSelectionOptions = (command: Command) =>
  command
    .option('--suite <names>', 'only these suites', list)
    .option('--type <ids>', 'only these types, by id or number', list)
    .option('--family <names>', 'only these families', list)
    .option('--max-bits <n>', 'only cases whose numbers have at most this many bits', positiveInteger);

export const addNotationOptions = (command: Command) =>
  command
    .allowUnknownOption()
    .addOption(new Option('--order <name>', 'the order of ten numbers').choices(ORDERS))
    .option('--doubles', 'read each decimal as the nearest double');

/** An equation may start with a minus sign, so only words with two count as options. */
export function equationWords(words: readonly string[]): readonly string[] {
  const option = words.find((word) => /^--[a-z]{2}/i.test(word));
  if (option !== undefined) throw new InputError(`unknown option '${option}'`);
  return words;
}

/** The commands that run no program and take no equations, and so have no use for what follows "--". */
const WITHOUT_DASHES = ['types', 'playground', 'init', 'serve', 'merge', 'verify', 'build', 'export'];

/** Makes every command say which words it ignores: those after "--", or an `--out` beside a folder. */
export function noteIgnoredWords(program: Command, afterDashes: readonly string[]): void {
  program.hook('preAction', (_, command) => {
    if (afterDashes.length > 0 && WITHOUT_DASHES.includes(command.name()))
      warn(`note: ${command.name()} ignores what follows "--": ${quoted(afterDashes.join(' '))}`);
    const [[folder], { out }] = [command.args, command.opts()];
    if (command.parent?.name() === 'corpus' && folder !== undefined && out !== undefined && out !== folder)
      warn(`note: --out is ignored, as the folder ${quoted(folder)} is given too`);
  });
}
