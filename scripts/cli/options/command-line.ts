import { Command, Option } from 'commander';
import { ALL_METHODS } from '../../../oracle/errors/cross-check.ts';
import { FROM_INSIDE_RULES } from '../../../properties/declaration.ts';
import { standardError, writeOutput } from '../../terminal/standard-streams.ts';
import { addCorpusCommands } from './corpus.ts';
import { addInitCommand } from './init.ts';
import { addQuestionCommands } from './questions.ts';
import { runCommand } from './shared.ts';
import { addTestingCommands } from './testing.ts';

/** `afterDashes` is what followed "--": an outside program, or more quadrics. */
export function commandLine(afterDashes: readonly string[]): Command {
  const program = new Command('quadric-oracle')
    .description('An exact test oracle for quadrics and the solids that they bound')
    .option('--json', 'print JSON alone on standard output, one line per result')
    // As a short option, -V would be cut from the front of any word.
    .option('--version', 'print the version (also -V)')
    .configureHelp({ showGlobalOptions: true })
    .configureOutput({
      writeOut: (text) => void writeOutput(text),
      writeErr: (text) => standardError().write(text),
      outputError: () => {},
    })
    .exitOverride();
  const add = (usage: string, description: string) => program.command(usage).description(description);

  addQuestionCommands(program, afterDashes);
  addInitCommand(program);
  addTestingCommands(program, afterDashes);
  addCorpusCommands(add('corpus', 'verify, build or export the corpus'));

  add('serve', 'answer the protocol on standard input and output')
    .option('--method <method>', 'one method, or both checking each other', ALL_METHODS)
    .option('--all-kinds', 'list every kind of shape in the greeting')
    .addOption(
      new Option('--from-inside <rule>', 'the hit of a ray that starts inside (default: "exit")').choices(
        FROM_INSIDE_RULES,
      ),
    )
    .action((options) =>
      runCommand(
        () => import('../commands/serve.ts'),
        ({ runServe }) => runServe(options),
      ),
    );

  return program;
}
