// `npm run LIBRARY -- [RUN] [OPTIONS]`: certifies one run of an outside library, or all of them.
//   With no option, each run must fail on exactly its known failures, and agree with its committed summary.
//   --quick   does the same, but keeps only some families of a slow run.
//   --faults  makes the direct calls, and no certificate.
//   Any other options go to `certify`, in place of the known failures.
import { PACKAGE_ROOT } from '../../../corpus/package-files.ts';
import { quoted } from '../../../oracle/errors/input-error.ts';
import { print } from '../../terminal/print.ts';
import { OUTSIDE_LIBRARIES } from './catalogue/index.ts';
import type { LibraryRun, OutsideLibrary } from './catalogue/library.ts';
import { certifyAsListed, certifyRun, keptCertificate } from './certification.ts';
import { contradictionsOfPart, contradictionsOfWhole } from './contradictions.ts';
import { prepareProgram } from './programs/prepare.ts';
import { giveUp, runShown } from './programs/terminal.ts';
import { committedSummaries, summariesFile, summaryOf } from './summary.ts';

async function callDirectly({ title, source, faultPrograms }: OutsideLibrary): Promise<number> {
  if (faultPrograms.length === 0) giveUp(`no fault of ${title} is known, so there are no direct calls`);
  let worst = 0;
  for (const program of faultPrograms)
    worst = Math.max(worst, await runShown(await prepareProgram(source, program)));
  return worst;
}

function contradictionsOf(library: OutsideLibrary, run: LibraryRun, families?: readonly string[]): string[] {
  const committed = committedSummaries(library)[run.name];
  if (committed === undefined) return ['there is no summary of this run'];
  const certificate =
    keptCertificate(library, run, families) ?? giveUp('certify passed, but left no certificate');
  const fresh = summaryOf(certificate, run);
  return families
    ? contradictionsOfPart(committed, fresh, run)
    : contradictionsOfWhole(committed, fresh, run);
}

async function checkRun(library: OutsideLibrary, run: LibraryRun, isQuick: boolean): Promise<number> {
  const families = isQuick ? run.quickFamilies : undefined;
  const code = await certifyAsListed(library, run, families);
  if (code !== 0) return code;
  const contradictions = contradictionsOf(library, run, families);
  if (contradictions.length === 0) return 0;
  print(
    `FAILED: the run ${run.name} contradicts ${summariesFile(library)}`,
    ...contradictions.map((contradiction) => `  ${contradiction}`),
    `If the change is expected, renew the summary and the table: npm run libraries -- ${library.command}`,
  );
  return 1;
}

/** Runs that share a folder would overwrite each other's report. */
const withOwnFolder = (options: readonly string[], { name }: LibraryRun) =>
  options.map((word, i) =>
    options[i - 1] === '--out' || word.startsWith('--out=') ? `${word}/${name}` : word,
  );

async function certifyLibrary(library: OutsideLibrary, given: readonly string[]): Promise<number> {
  const named = library.runs.filter(({ name }) => name === given[0]);
  const options = given.slice(named.length);
  if (options.length > 0 && !options[0].startsWith('-'))
    giveUp(
      `there is no run ${quoted(options[0])}: choose from ${library.runs.map(({ name }) => name).join(', ')}`,
    );
  const isQuick = options.includes('--quick');
  if (isQuick && options.length > 1)
    giveUp('--quick takes no other option; choose families with --family instead');

  const runs = named.length > 0 ? named : library.runs;
  let worst = 0;
  for (const run of runs) {
    const code =
      isQuick || options.length === 0
        ? await checkRun(library, run, isQuick)
        : await certifyRun(library, run, runs.length > 1 ? withOwnFolder(options, run) : options);
    // Bad usage or an interruption would only repeat.
    if (code > 1) return code;
    worst = Math.max(worst, code);
    if (!options.includes('--json')) print('');
  }
  return worst;
}

process.chdir(PACKAGE_ROOT);
const [wanted, ...given] = process.argv.slice(2);
const library =
  OUTSIDE_LIBRARIES.find(({ command }) => command === wanted) ??
  giveUp(`there is no library ${quoted(String(wanted))}`);
process.exitCode = given.includes('--faults')
  ? await callDirectly(library)
  : await certifyLibrary(library, given);
