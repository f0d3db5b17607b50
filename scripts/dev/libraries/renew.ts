// `npm run libraries -- [LIBRARY...] [--no-run]`: certifies the outside libraries, saves a summary of each certificate,
// and rewrites the tables of docs/libraries.md. With --no-run it certifies nothing, and summarises the certificates
// that earlier runs left in build/certificates, if there are any.
import { readFileSync, writeFileSync } from 'node:fs';
import { PACKAGE_ROOT } from '../../../corpus/package-files.ts';
import { messageOf, quoted } from '../../../oracle/errors/input-error.ts';
import { counted } from '../../terminal/layout.ts';
import { print } from '../../terminal/print.ts';
import { OUTSIDE_LIBRARIES } from './catalogue/index.ts';
import { knownFailuresFile } from './catalogue/library.ts';
import { certifyAsListed, keptCertificate } from './certification.ts';
import { giveUp } from './programs/terminal.ts';
import { saveSummary, summaryOf } from './summary.ts';
import { LIBRARIES_PAGE, withLibraryTables } from './tables.ts';

process.chdir(PACKAGE_ROOT);
const given = process.argv.slice(2);
const shouldRun = !given.includes('--no-run');
const wanted = given.filter((word) => word !== '--no-run');
const commands = OUTSIDE_LIBRARIES.map(({ command }) => command);
const stranger = wanted.find((word) => !commands.includes(word));
if (stranger !== undefined)
  giveUp(`there is no library ${quoted(stranger)}: choose from ${commands.join(', ')}`);

let saved = 0;
const failures: string[] = [];
for (const library of OUTSIDE_LIBRARIES.filter(
  ({ command }) => wanted.length === 0 || wanted.includes(command),
)) {
  for (const run of library.runs) {
    const code = shouldRun ? await certifyAsListed(library, run) : 0;
    // Bad usage or an interruption would only repeat.
    if (code > 1) process.exit(code);
    if (code === 1)
      failures.push(
        `FAILED: ${library.command} ${run.name} keeps its old summary. See ${knownFailuresFile(library, run)}.`,
      );
    const certificate = keptCertificate(library, run);
    if (certificate === undefined) continue;
    saveSummary(library, run, summaryOf(certificate, run));
    saved++;
  }
}

try {
  writeFileSync(LIBRARIES_PAGE, withLibraryTables(readFileSync(LIBRARIES_PAGE, 'utf8')));
} catch (error) {
  giveUp(`the summaries are saved, but the tables are not rewritten: ${messageOf(error)}`);
}
print(
  `Saved ${counted(saved, 'summary', 'summaries')}, and rewrote the tables of ${LIBRARIES_PAGE}.`,
  ...failures,
);
process.exitCode = failures.length > 0 ? 1 : 0;
