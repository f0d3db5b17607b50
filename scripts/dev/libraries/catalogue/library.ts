// What we record about an outside library: how to certify it, and what its failures come from.
import type { LibrarySource } from '../programs/prepare.ts';

/** A fault that a direct call confirms. Its section in docs/libraries.md has the heading "NAME in LIBRARY". */
export interface ConfirmedCause {
  readonly name: string;
  /** The file of the direct call, in the library's folder of examples. */
  readonly file: string;
  /** The words with which that file introduces the call. */
  readonly input: string;
}

/** What a run's known failures come from. Where they have been counted by cause, the counts add up to the list. */
interface Attribution {
  /** Each cause, with the number of known failures that are due to it if those have been counted. */
  readonly causes?: readonly (readonly [cause: ConfirmedCause, failures?: number])[];
  /** Failures by our rules that the library's own rules allow. */
  readonly noFault?: number;
  /** Failures for which no direct call confirms a cause. */
  readonly untraced?: number;
}

/** One certification: a library in one setting, on one suite. */
export interface LibraryRun extends Attribution {
  /** As in `npm run fcl -- NAME`. */
  readonly name: string;
  /** For the table, in Markdown. */
  readonly setting: string;
  /** The adapter's name in the library's folder of examples, and then its arguments. */
  readonly adapter: readonly [program: string, ...words: string[]];
  /** In that folder. The default is known-failures-NAME.txt. */
  readonly knownFailures?: string;
  /** For `certify`. */
  readonly options?: readonly string[];
  /** Some vectors take about as long as the adapter allows, so the machine's speed decides whether they are skipped. */
  readonly dependsOnSpeed?: boolean;
  /** The families that `--quick` keeps, if the whole run is too slow for CI. */
  readonly quickFamilies?: readonly string[];
}

export interface OutsideLibrary {
  /** As in `npm run COMMAND`. */
  readonly command: string;
  /** The heading of its section in docs/libraries.md. */
  readonly title: string;
  readonly source: LibrarySource;
  /** The programs of direct calls, in its folder of examples. */
  readonly faultPrograms: readonly string[];
  readonly runs: readonly LibraryRun[];
}

export const exampleFile = ({ source }: OutsideLibrary, name: string): string =>
  `examples/${source.name}/${name}`;

export const knownFailuresFile = (library: OutsideLibrary, run: LibraryRun): string =>
  exampleFile(library, run.knownFailures ?? `known-failures-${run.name}.txt`);

/** Makes the causes whose direct calls are in one file. */
export const causesIn =
  (file: string) =>
  (name: string, input: string): ConfirmedCause => ({ name, file, input });

/** A run of the program `adapter`, which is named after the arguments that it gets. */
export const adapterRun = (
  words: readonly string[],
  setting: string,
  details: Partial<LibraryRun> = {},
): LibraryRun => ({ name: words.join('-'), setting, adapter: ['adapter', ...words], ...details });
