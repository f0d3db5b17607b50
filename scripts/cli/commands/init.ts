import { dirname, join, relative, sep } from 'node:path';
import { InputError, quoted } from '../../../oracle/errors/input-error.ts';
import { suiteNamed } from '../../../properties/suites/index.ts';
import { refuseNewWorkspaceMembers } from '../../init/cargo-workspace.ts';
import { isTaken, writeNewFiles } from '../../init/new-files.ts';
import {
  type AdapterChoice,
  type AdapterCommands,
  adapterCommands,
  claimedPaths,
  projectFiles,
  resultFolders,
  workflowPath,
} from '../../init/project.ts';
import { repositoryTop, workingLauncher } from '../../init/surroundings.ts';
import { asArgument } from '../../report/advice.ts';
import { shellWord, wrap } from '../../terminal/layout.ts';
import { print, printable, printJson } from '../../terminal/print.ts';

export interface InitOptions extends AdapterChoice {
  readonly out?: string;
  readonly json?: boolean;
}

const takenPaths = (choice: AdapterChoice, out: string) =>
  claimedPaths(choice)
    .map((path) => join(out, path))
    .filter(isTaken);

/** A `--name` under which this adapter fits beside those that are there. */
function freeName(choice: AdapterChoice, out: string): string {
  const { suite, language } = choice;
  for (let attempt = 0; ; attempt++) {
    const name = [suite, `${suite}-${language}`][attempt] ?? `${suite}-${language}-${attempt}`;
    if (takenPaths({ ...choice, name }, out).length === 0) return name;
  }
}

function refuseIfTaken(choice: AdapterChoice, out: string): void {
  const taken = takenPaths(choice, out);
  if (taken.length === 0) return;
  throw new InputError(
    `${taken.join(', ')} ${taken.length === 1 ? 'exists' : 'exist'} already, so nothing was written; ` +
      `to add another adapter with a workflow of its own, use --name ${freeName(choice, out)}`,
  );
}

/** The folder as the workflow's commands name it. A line break or a "${{" there would be read as part of the workflow. */
function folderInWorkflow(top: string | undefined, out: string): string {
  const folder = top === undefined ? '' : relative(top, out).replaceAll(sep, '/');
  if (printable(folder) !== folder || folder.includes('${{'))
    throw new InputError(`a workflow cannot name the folder ${quoted(folder)}; choose another with --out`);
  return folder;
}

const commandLine = (words: readonly string[]) => `  ${words.map(shellWord).join(' ')}`;
const paragraph = (text: string) => ['', ...wrap(text, '', '')];

function nextSteps({ build, certify, fuzz }: AdapterCommands, source: string): string[] {
  return [
    ...paragraph(
      `The adapter already answers a small part of the suite. ${build ? 'Build it, run' : 'Run'} the corpus of ` +
        'fixed cases on it, and then fuzz it with new ones:',
    ),
    ...[...(build ? [build] : []), certify, fuzz].map(commandLine),
    ...paragraph(`Then call your own code where ${source} says FILL IN, and run these commands again.`),
    ...paragraph(
      'The workflow fuzzes each night on GitHub. This package is not on npm, so first commit a packed copy of it, as ' +
        'the top of the workflow explains.',
    ),
  ];
}

/** GitHub reads no workflow in a subfolder, but nothing is written outside the folder that the user chose. */
function movingAdvice(workflow: string, destination: string): string[] {
  if (isTaken(destination))
    return paragraph(
      `GitHub runs only the workflows at the top of a repository. ${destination} exists already, so move this one ` +
        'beside it under another name.',
    );
  return [
    ...paragraph('GitHub runs only the workflows at the top of a repository, so move this one there:'),
    commandLine(['mkdir', '-p', asArgument(dirname(destination))]),
    commandLine(['mv', '-n', asArgument(workflow), asArgument(destination)]),
  ];
}

export function runInit(options: InitOptions): number {
  const { language, name, out = '.' } = options;
  if (out === '') throw new InputError('--out needs the name of a folder');
  if (name !== undefined && !/^[a-z0-9][\w-]{0,39}$/i.test(name))
    throw new InputError(
      `--name takes up to 40 letters, digits, "-" and "_", and starts with a letter or digit; ${quoted(name)} does not`,
    );
  const choice = { suite: suiteNamed(options.suite).name, language, name };
  refuseIfTaken(choice, out);

  const top = repositoryTop(out);
  const folder = folderInWorkflow(top, out);
  const files = new Map([...projectFiles(choice, folder)].map(([path, text]) => [join(out, path), text]));
  const paths = [...files.keys()];
  const results = Object.values(resultFolders(choice)).map((path) => join(out, path));
  refuseNewWorkspaceMembers([...paths.map(dirname), ...results]);
  writeNewFiles(files);

  const commands = adapterCommands(choice, out.replaceAll(sep, '/'), workingLauncher());
  if (options.json) {
    printJson({ suite: choice.suite, language, files: paths, commands });
    return 0;
  }
  print(...paths.map((path) => `Wrote ${path}`), ...nextSteps(commands, paths[0]));
  if (top !== undefined && folder !== '') {
    const workflow = workflowPath(choice);
    print(...movingAdvice(join(out, workflow), relative('.', join(top, workflow))));
  }
  return 0;
}
