// The options of the commands that test a program.
import type { Command } from 'commander';
import { DEFAULT_SECONDS } from '../../driver/defaults.ts';
import { ignoreHangups } from '../../terminal/hang-up.ts';
import { addNotationOptions, addSelectionOptions, equationWords, runCommand } from './shared.ts';
import { exactNumber, positiveInteger, seconds, secondsOrZero, shard, wholeNumber } from './values.ts';

const addTolerance = (command: Command) =>
  command.option(
    '--tolerance <length>',
    "the program's tolerance, in place of the one in its greeting",
    exactNumber,
  );

const addTimeout = (command: Command) =>
  command.option('--timeout <time>', 'how long to wait for one reply', seconds, DEFAULT_SECONDS.timeout);

const addShrinkTime = (command: Command, byDefault: number = DEFAULT_SECONDS.shrinkTime) =>
  command.option(
    '--shrink-time <time>',
    'how long to spend on making failing cases simpler',
    secondsOrZero,
    byDefault,
  );

/**
 * The option takes effect as it is read, because a command may load, or wait for its folder, for some time before it
 * starts its program.
 */
const addIgnoreHangup = (command: Command) =>
  command
    .option('--ignore-hangup', 'go on when the terminal closes; nohup alone does not do that')
    .on('option:ignore-hangup', ignoreHangups);

/** Adds groups of options to a command, in the order in which its help lists them. */
function withOptions(command: Command, groups: readonly ((command: Command) => unknown)[]): Command {
  for (const addGroup of groups) addGroup(command);
  return command;
}

export function addTestingCommands(program: Command, afterDashes: readonly string[]): void {
  const add = (usage: string, description: string) => program.command(usage).description(description);

  withOptions(add('certify', 'run the corpus on a program'), [
    addIgnoreHangup,
    addSelectionOptions,
    addTolerance,
    addTimeout,
    addShrinkTime,
  ])
    .usage('[options] -- <program> [arguments...]')
    .option('--max-fail <n>', 'stop after this many failures', positiveInteger)
    .option('--known-failures <file>', 'ids of vectors that are expected to fail')
    .option('--corpus <dir>', 'an exported corpus, in place of the packaged one')
    .option('--out <dir>', 'write the certificate, reports and counterexamples here')
    .action((_, self) =>
      runCommand(
        () => import('../commands/certify.ts'),
        ({ runCertify }) => runCertify(afterDashes, self.optsWithGlobals()),
      ),
    );

  withOptions(add('fuzz', 'run the generators and laws on a program, or on the oracle'), [
    addIgnoreHangup,
    addSelectionOptions,
    addTolerance,
    addTimeout,
    addShrinkTime,
  ])
    .usage('[options] [-- <program> [arguments...]]')
    .option('--seed <text>', 'the same seed gives the same cases (default: a random one)')
    .option(
      '--generators <version>',
      '0 or 1 gives a seed the cases that it had in an earlier release (default: the latest)',
      wholeNumber,
    )
    .option(
      '--runs <n>',
      'how many cases, over all shards (default: 10000, unless --time is given)',
      positiveInteger,
    )
    .option('--time <time>', 'how long to run, such as 8h', seconds)
    .option(
      '--jobs <n>',
      'threads, and processes of the program (default: one for each core)',
      positiveInteger,
    )
    .option('--shard <i/n>', 'run only the i-th of n parts', shard)
    .option('--resume', 'go on with the run in the --out folder')
    .option('--out <dir>', 'keep the checkpoint, reports and counterexamples here')
    .action((_, self) =>
      runCommand(
        () => import('../commands/fuzz.ts'),
        ({ runFuzz }) => runFuzz(afterDashes, self.optsWithGlobals()),
      ),
    );

  add('merge <dirs...>', 'join the results of shards')
    .option('--out <dir>', 'write the reports and counterexamples here')
    .action((dirs, _, self) =>
      runCommand(
        () => import('../commands/merge.ts'),
        ({ runMerge }) => runMerge(dirs, self.optsWithGlobals()),
      ),
    );

  withOptions(add('regress [dir]', 'replay saved counterexamples on a program, or on the oracle'), [
    addTolerance,
    addTimeout,
    addShrinkTime,
  ])
    .usage('[options] [dir] [-- <program> [arguments...]]')
    .option('--out <dir>', 'write the result, reports and counterexamples here')
    .action((dir, _, self) =>
      runCommand(
        () => import('../commands/replay.ts'),
        ({ runRegress }) => runRegress(dir, afterDashes, self.optsWithGlobals()),
      ),
    );

  withOptions(add('check <question...>', 'put one question to a program, and grade its reply'), [
    addNotationOptions,
    addTolerance,
    addTimeout,
    (command) => addShrinkTime(command, 0),
  ])
    .usage('[options] <question...> [-- <program> [arguments...]]')
    .option('--suite <name>', 'the kind of question (default: intersection)')
    .option('--out <dir>', 'write the result, a report with a picture, and the question as a regression here')
    .action((words, _, self) =>
      runCommand(
        () => import('../commands/replay.ts'),
        ({ runCheck }) => runCheck(equationWords(words), afterDashes, self.optsWithGlobals()),
      ),
    );
}
