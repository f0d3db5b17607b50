import { createHash } from 'node:crypto';
import { expect, test } from 'vitest';
import { keyOf } from '../corpus/questions/index.ts';
import { streamFor } from '../generators/random.ts';
import { caseSource, fuzzCase } from './case-source.ts';
import { CASES_IN_BLOCK, fuzzCases } from './fuzz-cases.ts';
import { SUITES } from './suites/index.ts';

/** A suite that costs nothing. Its cases say which construction they come from. It refuses one variant in five. */
function toySuite(name, casesPerConstruction) {
  const suite = {
    name,
    types: ['toy'],
    constructions: 0,
    draw(random) {
      suite.constructions++;
      return { suite: name, type: 'toy', families: [], construction: random.int(0, 2 ** 31) };
    },
    drawSparse: (random) => suite.draw(random),
    staysUnmoved: () => true,
    accepts: (declared, { variant = 1 }) => !declared.isChoosy || variant % 5 !== 0,
    quickDrawing: casesPerConstruction && {
      casesPerConstruction,
      variantsOf: (item) => (random) => ({ ...item, variant: random.int(0, 2 ** 31) }),
    },
  };
  return suite;
}

const toys = () => [toySuite('eight', 8), toySuite('two', 2), toySuite('plain')];
const DECLARED = { name: 'test', suites: ['eight', 'two', 'plain'], isChoosy: true };
const upTo = (count) => Array.from({ length: count }, (_, index) => index);
const INDICES = upTo(3 * CASES_IN_BLOCK + 300);
const draw = (indices, options = {}) => indices.map(fuzzCases(toys(), DECLARED, { seed: 's', ...options }));
const IN_ORDER = draw(INDICES);

test('a case does not depend on what was asked before it', () => {
  for (const order of [INDICES.toReversed(), streamFor('order').shuffle(INDICES)])
    expect(draw(order)).toEqual(order.map((index) => IN_ORDER[index]));
});

test.each([2, 7, 120])('each of %i shards has its cases of the whole run', (count) => {
  for (const shard of [0, count - 1]) {
    const isInShard = (_, index) => index % count === shard;
    expect(draw(INDICES.filter(isInShard))).toEqual(IN_ORDER.filter(isInShard));
  }
});

test('no case comes twice or is beyond the limits, and a short run shares no construction', () => {
  expect(new Set(IN_ORDER.map((item) => JSON.stringify(item))).size).toBe(INDICES.length);
  expect(IN_ORDER.filter(({ variant }) => variant % 5 === 0)).toEqual([]);
  const first = IN_ORDER.slice(0, CASES_IN_BLOCK);
  expect(new Set(first.map(({ construction }) => construction)).size).toBe(CASES_IN_BLOCK);
});

test.each([1, 4])('a later block needs one construction for eight cases, in %i shards', (count) => {
  const suite = toySuite('eight', 8);
  for (const shard of upTo(count)) {
    const caseAt = fuzzCases([suite], { name: 'test', suites: ['eight'] }, { seed: 's' });
    for (let index = shard; index < CASES_IN_BLOCK; index += count) caseAt(CASES_IN_BLOCK + index);
  }
  expect(suite.constructions).toBe(CASES_IN_BLOCK / 8);
});

test('version 1 constructs every case anew', () => {
  const source = caseSource(toys(), DECLARED);
  const indices = upTo(500);
  expect(draw(indices, { generators: 1 })).toEqual(indices.map((index) => fuzzCase(source, 's', index)));
});

test.each(SUITES.filter(({ quickDrawing }) => quickDrawing).map(({ name }) => name))(
  'the variants of %s are the same in any order',
  (name) => {
    const keys = (indices) =>
      indices.map(fuzzCases(SUITES, { name: 'test', suites: [name] }, { seed: 's' })).map(keyOf);
    const columns = upTo(16).flatMap((row) => upTo(3).map((column) => CASES_IN_BLOCK + 120 * row + column));
    expect(keys(columns.toReversed()).toReversed()).toEqual(keys(columns));
  },
);

// Each hash is of the questions that the release itself draws.
test.each([
  [0, 'c608ac3', { families: ['natural'] }, 'b1667ecf0df96318'],
  [0, 'c608ac3', { suites: ['surface', 'contact', 'cones'] }, '34d9ea220de94889'],
  [1, 'd7dcc31', { families: ['natural'] }, '1892bec369c08e3c'],
  [1, 'd7dcc31', { suites: ['surface', 'contact', 'cones'] }, '92adfef21431d5b8'],
])('version %i has the cases of release %s, for %j', (generators, _, selection, hash) => {
  const declared = { name: 'test', suites: ['intersection', 'surface', 'contact', 'cones'] };
  const keys = upTo(150)
    .map(fuzzCases(SUITES, declared, { seed: 's', selection, generators }))
    .map(keyOf);
  expect(createHash('sha256').update(keys.join('\n')).digest('hex').slice(0, 16)).toBe(hash);
});
