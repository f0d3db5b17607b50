#!/usr/bin/env node
import { CommanderError } from 'commander';
import { InputError, messageOf } from '../oracle/input-error.ts';
import { commandLine } from './command-line.ts';
import { print, printJson, warn } from './terminal.ts';

const words = process.argv.slice(2);
const dashes = words.includes('--') ? words.indexOf('--') : words.length;
const own = words.slice(0, dashes);

// A reader that has seen enough, such as `head`, is no error.
process.stdout.on('error', (error: NodeJS.ErrnoException) => {
  if (error.code !== 'EPIPE') throw error;
  process.exit();
});

function exitCodeFor(error: unknown): number {
  if (error instanceof CommanderError) {
    if (error.exitCode === 0) return 0;
    const advice = error.code === 'commander.excessArguments' ? ' A program goes after "--".' : '';
    if (error.code !== 'commander.help') warn(error.message.replaceAll('\n', ' ') + advice);
    return 2;
  }
  warn(`error: ${messageOf(error)}`);
  if (error instanceof InputError) return 2;
  if (own.includes('--json')) printJson({ passed: false, error: messageOf(error) });
  return 1;
}

async function main(): Promise<void> {
  if (own[0] === '--version' || own[0] === '-V') {
    print((await import('../corpus/package-files.ts')).toolVersion());
  } else {
    await commandLine(words.slice(dashes + 1)).parseAsync(own, { from: 'user' });
  }
}

main().catch((error) => {
  process.exitCode = exitCodeFor(error);
});
