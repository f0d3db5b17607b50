// The files that `init` writes, and the commands that build and test them.
import { posix } from 'node:path';
import { asArgument } from '../report/advice.ts';
import { LAUNCHER } from '../report/findings.ts';
import { shellLine } from '../terminal/print.ts';
import { LANGUAGES } from './languages.ts';
import { commentText, fillTemplate, readTemplate } from './templates.ts';

export interface AdapterChoice {
  readonly suite: string;
  readonly language: string;
  /** Ends the name of each file, so that one folder can hold several adapters. */
  readonly name?: string;
}

/** The suites whose replies may be off by a length. The others are graded exactly unless the user says otherwise. */
const SUITES_WITH_TOLERANCE = ['curves', 'solids', 'motion', 'rays', 'booleans'];

const withName = (base: string, { name }: AdapterChoice) => (name === undefined ? base : `${base}-${name}`);

export const adapterStem = (choice: AdapterChoice): string => withName('adapter', choice);

export const workflowPath = (choice: AdapterChoice): string =>
  `.github/workflows/${withName('quadric-oracle', choice)}.yml`;

/** The folders in which the printed commands keep their results. */
export const resultFolders = (choice: AdapterChoice) => ({
  certify: withName('results', choice),
  fuzz: withName('nightly', choice),
});

export interface AdapterCommands {
  /** Absent for a language that needs no compiler. */
  readonly build?: string[];
  readonly certify: string[];
  readonly fuzz: string[];
}

/** `folder` is where the adapter lies, as seen from where the commands are run. */
export function adapterCommands(
  choice: AdapterChoice,
  folder: string,
  launcher: readonly string[],
): AdapterCommands {
  const language = LANGUAGES[choice.language];
  const stem = posix.join(folder, adapterStem(choice));
  const outAndProgram = (results: string) => [
    ...['--out', asArgument(posix.join(folder, results))],
    ...['--', ...language.program(stem)],
  ];
  return {
    build: language.build?.(stem),
    certify: [...launcher, 'certify', ...outAndProgram(resultFolders(choice).certify)],
    fuzz: [...launcher, 'fuzz', '--time', '30s', ...outAndProgram(resultFolders(choice).fuzz)],
  };
}

/** The suite's function, within the loop that all suites share in this language. */
function adapterSource(choice: AdapterChoice): string {
  const { suite, language } = choice;
  const template = (name: string) => readTemplate(`${language}/${name}.${LANGUAGES[language].extension}`);
  const commands = Object.values(adapterCommands(choice, '.', LAUNCHER))
    .flatMap((command) => (command ? [`  ${shellLine(command)}`] : []))
    .join('\n');
  const comments: Record<string, string> = {
    about: commentText('common/about', { suite, commands }),
    greeting: commentText(
      `common/greeting-${SUITES_WITH_TOLERANCE.includes(suite) ? 'with-tolerance' : 'exact'}`,
    ),
    fields: `${commentText(suite)}\n${commentText('common/skip-and-error')}`,
  };
  const code = fillTemplate(template(suite), (name) => comments[name]);
  return fillTemplate(template('adapter'), (name) => (name === 'code' ? code : comments[name]));
}

/** `folder` is where the adapter lies, as seen from the top of the repository, where a workflow's commands run. */
function workflowSource(choice: AdapterChoice, folder: string): string {
  const { build, syntaxCheck, program } = LANGUAGES[choice.language];
  const stem = posix.join(folder, adapterStem(choice));
  const values: Record<string, string> = {
    suite: choice.suite,
    title: withName('quadric-oracle', choice),
    'build-title': build ? 'Build the adapter' : "Check the adapter's syntax",
    build: shellLine((build ?? syntaxCheck)?.(stem) ?? []),
    program: shellLine(program(stem)),
    report: resultFolders(choice).fuzz,
  };
  return fillTemplate(readTemplate('workflow.yml'), (name) => values[name]);
}

/** The text of each file by its path in the output folder, with the adapter's source first. */
export function projectFiles(choice: AdapterChoice, folderInRepository: string): Map<string, string> {
  const language = LANGUAGES[choice.language];
  const stem = adapterStem(choice);
  const files = new Map([[language.source(stem), adapterSource(choice)]]);
  for (const [path, template] of Object.entries(language.otherFiles?.(stem) ?? {}))
    files.set(
      path,
      fillTemplate(readTemplate(`${choice.language}/${template}`), () => stem),
    );
  return files.set(workflowPath(choice), workflowSource(choice, folderInRepository));
}

/** The paths in the output folder that must be free: those of the files, and that of a program or a project's folder. */
export function claimedPaths(choice: AdapterChoice): string[] {
  const language = LANGUAGES[choice.language];
  const stem = adapterStem(choice);
  return [...(language.takesStem ? [stem] : []), language.source(stem), workflowPath(choice)];
}
