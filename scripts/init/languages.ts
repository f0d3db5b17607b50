// What differs between the languages of an adapter: its files, how it is built and how it is run.
import { posix } from 'node:path';
import { asArgument } from '../report/advice.ts';

/**
 * In each function, `stem` is the adapter's path without an extension, such as "adapter" or "tools/adapter-rays".
 */
export interface Language {
  /** Of the templates in the language's folder. */
  readonly extension: string;
  /** The file that has the function to fill in. */
  source(stem: string): string;
  /** Further files, each with the name of its template. */
  otherFiles?(stem: string): Record<string, string>;
  /** The command that compiles the adapter. */
  build?(stem: string): string[];
  /** The command that finds a syntax error in an adapter that needs no compiler. */
  syntaxCheck?(stem: string): string[];
  /** Whether the stem itself is taken, by a compiled program or a project's folder. */
  readonly takesStem: boolean;
  program(stem: string): string[];
}

/** A program is looked for on the PATH unless its name has a slash. */
const executable = (path: string) => (path.includes('/') ? asArgument(path) : `./${path}`);

export const LANGUAGES: Readonly<Record<string, Language>> = {
  python: {
    extension: 'py',
    source: (stem) => `${stem}.py`,
    syntaxCheck: (stem) => ['python3', '-m', 'py_compile', asArgument(`${stem}.py`)],
    takesStem: false,
    program: (stem) => ['python3', asArgument(`${stem}.py`)],
  },
  cpp: {
    extension: 'cpp',
    source: (stem) => `${stem}.cpp`,
    build: (stem) => ['c++', '-std=c++17', '-O2', asArgument(`${stem}.cpp`), '-o', asArgument(stem)],
    takesStem: true,
    program: (stem) => [executable(stem)],
  },
  rust: {
    extension: 'rs',
    source: (stem) => `${stem}/src/main.rs`,
    // npm leaves a file named .gitignore out of a package.
    otherFiles: (stem) => ({ [`${stem}/Cargo.toml`]: 'Cargo.toml', [`${stem}/.gitignore`]: 'gitignore' }),
    // The target folder is named, since a user's settings may put it elsewhere.
    build: (stem) => [
      ...['cargo', 'build', '--release', '--manifest-path', asArgument(`${stem}/Cargo.toml`)],
      ...['--target-dir', asArgument(`${stem}/target`)],
    ],
    takesStem: true,
    program: (stem) => [executable(`${stem}/target/release/${posix.basename(stem)}`)],
  },
  js: {
    extension: 'mjs',
    source: (stem) => `${stem}.mjs`,
    syntaxCheck: (stem) => ['node', '--check', asArgument(`${stem}.mjs`)],
    takesStem: false,
    program: (stem) => ['node', asArgument(`${stem}.mjs`)],
  },
};
