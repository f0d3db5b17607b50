// `npm run sweep:solids-filter -- [cases] [seed]`: compares the quick acquittals of `solids` and `motion` with the exact
// graders.
import { print, warn } from '../../terminal/print.ts';
import { FAULTS_AT_REST, FAULTS_IN_MOTION, FILTER_SOURCES } from './cases.ts';
import { compareAcquittals, compareOnFault } from './compare.ts';
import { compareInMotion } from './in-motion.ts';

const [count = '1000', seed = '1'] = process.argv.slice(2);
if (!/^[1-9]\d*$/.test(count)) {
  warn('error: expected a number of cases, and then optionally a seed');
  process.exit(2);
}

function report(faults: readonly string[]): void {
  for (const fault of faults.slice(0, 3)) warn(fault);
  if (faults.length > 0) process.exitCode = 1;
}

print('| Source | Cases | True answers acquitted | Replies at the edge | Faults |', '|---|--:|--:|--:|--:|');
for (const [suite, compare] of Object.entries({ solids: compareAcquittals, motion: compareInMotion })) {
  for (const source of Object.keys(FILTER_SOURCES)) {
    const { acquitted, edges, faults } = compare(source, Number(count), seed);
    print(`| ${suite}, ${source} | ${count} | ${acquitted} | ${edges} | ${faults.length} |`);
    report(faults);
  }
}

print('', '| Planted fault | Cases | Not acquitted | Wrongly acquitted |', '|---|--:|--:|--:|');
for (const fault of [...FAULTS_AT_REST, ...FAULTS_IN_MOTION]) {
  const { refused, faults } = await compareOnFault(fault, Number(count), seed);
  print(`| ${fault.name} | ${count} | ${refused} | ${faults.length} |`);
  report(faults);
}
