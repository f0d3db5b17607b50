// Makes a program in examples ready to start, whether its library is in C++ or from npm.
import { type Built, build, type CppLibrary } from './cpp.ts';
import { install, type NpmLibrary } from './npm.ts';
import { giveUp } from './terminal.ts';

export type LibrarySource = CppLibrary | NpmLibrary;

export const programFile = (source: LibrarySource, program: string): string =>
  `examples/${source.name}/${program}.${'npmPackage' in source ? 'mjs' : 'cpp'}`;

const builds = new Map<string, Built>();

/** Installs the library or builds the program, at most once, and gives the command that starts the program. */
export async function prepareProgram(source: LibrarySource, program: string): Promise<string[]> {
  const file = programFile(source, program);
  if ('npmPackage' in source) {
    await install(source);
    return ['node', file];
  }
  const built = builds.get(file) ?? (await build(source, program));
  builds.set(file, built);
  return built.problem === undefined ? [built.path] : giveUp(built.problem);
}
