// `npm run sweep:curves-filter -- [CASES] [SEED]`: compares the fuzzer's acquittals of curves with the exact grader.
import { print, warn } from '../../terminal/print.ts';
import { compareAtTheEdge, compareOnKernel, KERNELS, noComparisons, seededCases } from './compare.ts';
import { compareSlices } from './slices.ts';

const [count = '2000', seed = 'sweep'] = process.argv.slice(2);
if (!/^[1-9]\d*$/.test(count)) {
  warn('error: expected a number of cases, and then optionally a seed');
  process.exit(2);
}

const [edge, kernels, slices] = [noComparisons(), noComparisons(), noComparisons()];
for (const [item, random] of seededCases(seed, Number(count))) {
  compareAtTheEdge(item, random, edge);
  compareSlices(item, random, slices);
  for (const kernel of random.shuffle(KERNELS).slice(0, 3)) await compareOnKernel(item, kernel, kernels);
}

print('| Replies | Acquitted | Wrong | Problems |', '|---|--:|--:|--:|');
const tallies = {
  'at the edge': edge,
  'of planted faults and right programs': kernels,
  'to one slice': slices,
};
for (const [name, { acquitted, convicted, problems }] of Object.entries(tallies)) {
  print(`| ${name} | ${acquitted} | ${convicted} | ${problems.length} |`);
  for (const problem of problems.slice(0, 10)) warn(problem);
  if (problems.length > 0) process.exitCode = 1;
}
