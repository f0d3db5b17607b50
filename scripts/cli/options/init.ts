// The options of the command that starts an adapter.
import { type Command, Option } from 'commander';
import { runCommand } from './shared.ts';

export function addInitCommand(program: Command): void {
  program
    .command('init')
    .description('write an adapter to fill in, and a workflow that fuzzes it each night')
    .requiredOption(
      '--suite <name>',
      'solids, motion, rays, booleans, curves, intersection, surface, contact or cones',
    )
    .addOption(
      new Option('--language <name>', "the adapter's language")
        .choices(['python', 'cpp', 'rust', 'js'])
        .makeOptionMandatory(),
    )
    .option('--out <dir>', 'the folder of your project (default: the current one)')
    .option('--name <name>', 'ends the name of each file, for a second adapter in the same folder')
    .action((_, self) =>
      runCommand(
        () => import('../commands/init.ts'),
        ({ runInit }) => runInit(self.optsWithGlobals()),
      ),
    );
}
