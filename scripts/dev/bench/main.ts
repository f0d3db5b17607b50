// `npm run bench`, or `npm run bench -- library growth` for some parts. The part `fuzz` may be followed by suites,
// by `--cases N` for a shorter run, and by `--alone` to leave out the release.
import { cpus } from 'node:os';
import { parseArgs } from 'node:util';
import { positiveInteger } from '../../cli/options/values.ts';
import { print, warn } from '../../terminal/print.ts';
import { benchCurves } from './curves.ts';
import { benchFuzz, FUZZED_SUITES } from './fuzz.ts';
import { benchFuzzMemory, benchOracleFuzz } from './fuzz-oracle.ts';
import { benchGrowth, benchLibrary } from './library.ts';
import { benchCertify, benchFileMemory, benchStartUp } from './processes.ts';
import { benchTrace, benchTraceGrowth } from './rays.ts';
import { benchCollide, benchHulls } from './solids.ts';
import { benchSuites } from './suites.ts';
import { benchVolume } from './volume.ts';

const { values, positionals } = parseArgs({
  options: { cases: { type: 'string' }, alone: { type: 'boolean' } },
  allowPositionals: true,
});
const suites = positionals.filter(
  (word, i) => FUZZED_SUITES.includes(word) && positionals.slice(0, i).includes('fuzz'),
);
const parts = positionals.filter((word) => !suites.includes(word));
const cases = values.cases === undefined ? undefined : positiveInteger(values.cases);

const PARTS: Readonly<Record<string, () => void | Promise<void>>> = {
  library: benchLibrary,
  growth: benchGrowth,
  collide: benchCollide,
  hulls: benchHulls,
  trace: benchTrace,
  'trace-growth': benchTraceGrowth,
  volume: benchVolume,
  curves: benchCurves,
  'start-up': benchStartUp,
  certify: benchCertify,
  fuzz: () => benchFuzz({ suites, cases, alone: values.alone }),
  'fuzz-oracle': benchOracleFuzz,
  suites: benchSuites,
  memory: benchFuzzMemory,
  'file-memory': benchFileMemory,
};

/** These take long, so they run only when named. */
const LONG = ['growth', 'fuzz', 'memory', 'file-memory'];

const chosen = parts.length > 0 ? parts : Object.keys(PARTS).filter((name) => !LONG.includes(name));
if (chosen.some((name) => !Object.hasOwn(PARTS, name))) {
  warn(
    `error: the parts are ${Object.keys(PARTS).join(', ')}; fuzz may be followed by ${FUZZED_SUITES.join(', ')}`,
  );
  process.exit(2);
}
print(`${cpus().length} × ${cpus()[0]?.model}, Node ${process.version}`);
for (const name of chosen) {
  print('');
  await PARTS[name]();
}
