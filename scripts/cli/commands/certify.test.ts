import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { readCorpus } from '../../../corpus/index.ts';
import { schemaProblem } from '../../../corpus/schemas.ts';
import { TYPE_IDS } from '../../../oracle/catalogue/index.ts';
import {
  cli,
  cliJson,
  expectRefusal,
  jsonLines,
  mock,
  PYTHON,
  readJson,
  SERVE,
  scratch,
  scratchFile,
} from '../../testing/cli.ts';

const CANONICAL = ['certify', '--suite', 'intersection', '--family', 'canonical', '--shrink-time', '0'];
const certify = (program, options = [], spawnOptions = {}) =>
  cliJson([...CANONICAL, ...options, '--', ...program], spawnOptions);
const NONE = { correct: 0, wrong: 0, skipped: 0, error: 0, crash: 0, timeout: 0 };
const [_doubleConic] = readCorpus({ families: ['canonical'], types: ['double-conic'] }).vectors;

test('serve passes, and the certificate says what was certified', async () => {
  const out = scratch();
  expect(await certify(SERVE, ['--out', out])).toMatchObject({
    code: 0,
    passed: true,
    counts: { ...NONE, correct: 58 },
  });
  const certificate = readJson(out, 'certificate.json');
  const { version, hash } = readJson('corpus/manifest.json');
  expect(schemaProblem('result', certificate)).toBeUndefined();
  expect(certificate).toMatchObject({
    corpus: { version, hash, vectors: 58, selection: { families: ['canonical'] } },
    decided: { type: 58 },
  });
  expect(readFileSync(join(out, 'junit.xml'), 'utf8').match(/<testcase /g)).toHaveLength(58);
});

test('the TypeScript example passes', async () => {
  expect(await certify([process.execPath, '--import', 'tsx', 'examples/adapter.ts'])).toMatchObject({
    code: 0,
    counts: { correct: 58 },
  });
});

test('the Python example passes plain pairs, and fails near the boundary', async () => {
  expect(await certify(PYTHON)).toMatchObject({
    code: 0,
    counts: { correct: 35, skipped: 23 },
    implementation: { maxBits: 53, pencils: ['regular'] },
  });
  const { code, stdout } = await cli(['certify', '--type', '1,2', '--shrink-time', '1', '--', ...PYTHON]);
  expect(code).toBe(1);
  expect(stdout).toMatch(/By family.*near-boundary +[1-9].*\nFAILED: python-float-example, .*failed\n$/s);
  expect(stdout).toMatch(
    /^1\. the reply says \S+, but the truth is\s+smooth-quartic-.*npx quadric-oracle check /ms,
  );
});

test('arguments arrive as they are', async () => {
  const marker = join(scratch(), 'marker');
  const words = ['a b', `$(touch ${marker})`, '; *', '', `'"\\\n`, '--json', '--', '~'];
  expect(JSON.parse((await certify(mock('arguments', ...words))).implementation.version)).toEqual(words);
  expect(existsSync(marker)).toBe(false);
});

test('requests carry only the question, in an order that does not follow the types', async () => {
  const log = scratchFile('requests', '');
  await certify(mock('record', log));
  const [hello, ...requests] = jsonLines(readFileSync(log, 'utf8'));
  expect(hello).toEqual({ protocol: 1 });
  expect(new Set(requests.map((request) => String(Object.keys(request))))).toEqual(
    new Set(['seq,suite,a,b']),
  );
  expect(requests.map((request) => schemaProblem('request', request)).filter(Boolean)).toEqual([]);
  const { vectors } = readCorpus({ suites: ['intersection'], families: ['canonical'] });
  const order = requests.map(({ a, b }) =>
    TYPE_IDS.indexOf(vectors.find((v) => `${v.a} ${v.b}` === `${a} ${b}`).type),
  );
  expect(Math.abs(order.filter((number, i) => number > order[i - 1]).length - 28.5)).toBeLessThan(10);
});

test.each([
  [['--type', '9', '--family', 'irrational', '--', 'true'], /selection is empty/],
  [['--type', 'nodal', '--', 'true'], /unknown type "nodal"/],
  [['--family', 'enormous', '--', 'true'], /unknown family "enormous"; choose from canonical/],
  [['--suite', 'tori', '--', 'true'], /unknown suite "tori"/],
  [['--timeout', 'soon', '--', 'true'], /--timeout.*'soon' is invalid/],
  [['--known-failures', 'absent.txt', '--', 'true'], /cannot read absent.txt: no such file/],
  [['--out', 'package.json', '--', 'true'], /cannot create package.json/],
  [['--', 'no-such-program'], /cannot run no-such-program: no such file/],
  [['python3', 'mine.py'], /goes after "--"/],
  [[], /name the program/],
])('certify %j is refused', (args, cause) => expectRefusal(['certify', ...args], cause));
