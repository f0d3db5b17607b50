// Starts `certify` on one run of an outside library. All paths are from the package's root.
import { existsSync, readFileSync, rmSync } from 'node:fs';
import { CLI_PATH } from '../../../corpus/package-files.ts';
import type { Certificate } from '../../certify/certificate.ts';
import { knownFailuresFile, type LibraryRun, type OutsideLibrary } from './catalogue/library.ts';
import { prepareProgram } from './programs/prepare.ts';
import { runShown } from './programs/terminal.ts';

// The adapters limit their own processor time. A short limit on the clock would fail on a busy machine.
const PATIENCE = ['--timeout', '120'];

/** Gives the exit code of `certify`. */
export async function certifyRun(
  library: OutsideLibrary,
  run: LibraryRun,
  options: readonly string[],
): Promise<number> {
  const [program, ...words] = run.adapter;
  const adapter = [...(await prepareProgram(library.source, program)), ...words];
  return runShown([
    process.execPath,
    CLI_PATH,
    'certify',
    ...PATIENCE,
    ...(run.options ?? []),
    ...options,
    '--',
    ...adapter,
  ]);
}

/** `families` is given for a part of the run, which must not be taken for the whole. */
const folderOf = ({ command }: OutsideLibrary, { name }: LibraryRun, families?: readonly string[]) =>
  `build/certificates/${command}/${name}${families ? '-quick' : ''}`;

/** Certifies a run against its known failures, and keeps the certificate. */
export function certifyAsListed(
  library: OutsideLibrary,
  run: LibraryRun,
  families?: readonly string[],
): Promise<number> {
  const folder = folderOf(library, run, families);
  // A run that ends early must not leave the certificate of an earlier one.
  rmSync(folder, { recursive: true, force: true });
  const selection = families ? ['--family', families.join(',')] : [];
  return certifyRun(library, run, [
    ...selection,
    '--known-failures',
    knownFailuresFile(library, run),
    '--out',
    folder,
  ]);
}

/** What `certifyAsListed` last kept, if that passed. */
export function keptCertificate(
  library: OutsideLibrary,
  run: LibraryRun,
  families?: readonly string[],
): Certificate | undefined {
  const file = `${folderOf(library, run, families)}/certificate.json`;
  if (!existsSync(file)) return undefined;
  const certificate: Certificate = JSON.parse(readFileSync(file, 'utf8'));
  return certificate.passed ? certificate : undefined;
}
