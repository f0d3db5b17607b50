// `npm run sweep:ray-acquittals -- [cases] [seed]`: compares the quick acquittals of `rays` with the exact grader.
import { RAY_FAULTS } from '../../../../properties/faults/rays/index.ts';
import { print, warn } from '../../../terminal/print.ts';
import { SOURCE_NAMES } from './cases.ts';
import { type AcquittalCounts, compareOnRayFault, compareOnSource } from './compare.ts';

const [count = '1000', seed = 'sweep'] = process.argv.slice(2);
if (!/^[1-9]\d*$/.test(count)) {
  warn('error: expected a number of cases, and then optionally a seed');
  process.exit(2);
}

function printRow(name: string, { acquitted, left, otherErrors, faults }: AcquittalCounts): void {
  print(`| ${name} | ${acquitted} | ${left} | ${otherErrors} | ${faults.length} |`);
  if (faults.length === 0) return;
  warn(faults[0]);
  process.exitCode = 1;
}

print(
  '| Replies | Acquitted | Left to the oracle | With errors of other fields | Wrongly acquitted |',
  '|---|--:|--:|--:|--:|',
);
for (const source of SOURCE_NAMES) {
  const { truths, edges, others } = compareOnSource(source, Number(count), seed);
  printRow(`${source}: true`, truths);
  printRow(`${source}: at the edge`, edges);
  printRow(`${source}: others`, others);
}
for (const fault of RAY_FAULTS) printRow(fault.name, await compareOnRayFault(fault, Number(count), seed));
