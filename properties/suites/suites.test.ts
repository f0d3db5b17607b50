// What every suite must provide beyond its TypeScript interface. A new suite that lacks a piece fails here by name.
import { readFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { toJson } from '../../corpus/json.ts';
import { readManifest } from '../../corpus/manifest.ts';
import { keyOf, questionOf, revived } from '../../corpus/questions/index.ts';
import { schemaProblem } from '../../corpus/schemas.ts';
import { streamFor } from '../../generators/random.ts';
import { ALL_METHODS } from '../../oracle/errors/cross-check.ts';
import { parseJsonRecord } from '../../scripts/input/json/values.ts';
import { caseSource } from '../case-source.ts';
import { CORPUS_VERSION } from '../corpus/build.ts';
import { declarationOf } from '../declaration.ts';
import { FAULTS } from '../faults/index.ts';
import { grade, requestFor, withoutNulls } from '../grading/grade.ts';
import { SUITES } from './index.ts';

const schema = (name) => JSON.parse(readFileSync(`corpus/schemas/${name}.schema.json`, 'utf8'));
const manifest = readManifest('corpus');

describe.each(SUITES.map((suite) => [suite.name, suite]))('the suite %s', (name, suite) => {
  const reference = (part) => ({ $ref: `${name}.schema.json#/definitions/${part}` });
  const declared = { name: 'any', suites: [name] };
  const drawCase = () => caseSource([suite], declared).constructed(streamFor('any suite', name));

  test('has a schema of its own', () => {
    expect(Object.keys(schema(name).definitions)).toEqual(
      expect.arrayContaining(['question', 'reply', 'vector']),
    );
  });

  test.each(['question', 'vector'])('has its %s listed in suites.schema.json', (part) => {
    const entries = schema('suites').definitions[part].allOf;
    const own = entries.filter((entry) => entry.if.properties.suite.const === name);
    expect(own.map((entry) => entry.then)).toEqual([reference(part)]);
  });

  test('is listed in reply.schema.json', () => {
    // A suite whose field clashes with another's is listed without that field.
    expect(schema('reply').allOf).toContainEqual({ $ref: expect.stringContaining(reference('reply').$ref) });
  });

  test('is among the suites of a greeting in docs/reference/protocol.md', () => {
    expect(/^\| `suites` \|.*/m.exec(readFileSync('docs/reference/protocol.md', 'utf8'))[0]).toContain(
      `\`${name}\``,
    );
  });

  test('has vectors in the packaged corpus', () => {
    expect(manifest.files.map((file) => file.suite)).toContain(name);
  });

  test('has a planted fault, which shows that its grading can fail', () => {
    expect(FAULTS.flatMap(({ implementation }) => implementation.declared.suites)).toContain(name);
  });

  test('gets a question back from its stored form', () => {
    const item = drawCase();
    const stored = JSON.parse(toJson({ suite: name, ...questionOf(item) }));
    expect(questionOf(revived(stored))).toEqual(questionOf(item));
  });

  test('gets a question back from its words', () => {
    const item = drawCase();
    expect(keyOf({ suite: name, ...suite.read(suite.words(item), {}) })).toBe(keyOf(item));
  });

  test('sends a request that fits the schema, and serves a right reply to it', () => {
    const item = drawCase();
    const line = toJson({ seq: 1, suite: name, ...requestFor([suite], item, declared) });
    expect(schemaProblem('request', JSON.parse(line))).toBeUndefined();
    const reply = suite.serve(parseJsonRecord(line), ALL_METHODS);
    expect(schemaProblem('reply', JSON.parse(JSON.stringify(withoutNulls(reply))))).toBeUndefined();
    expect(grade([suite], item, { reply }, declared)).toMatchObject({ outcome: 'correct' });
  });
});

test('the schema of the greeting and the declaration have the same fields', () => {
  const fields = ['protocol', ...Object.keys(declarationOf({}))];
  expect(Object.keys(schema('greeting').properties).sort()).toEqual(fields.sort());
});

test('the corpus keeps a released version number only as long as it keeps its content', () => {
  const released = {
    version: '1.2.0',
    hash: '2492c20adec9fbceee9af31056666ebb825c0bc42b0700d3f5583e6196003d07',
  };
  expect(manifest.version).toBe(CORPUS_VERSION);
  expect(manifest.version === released.version, 'raise CORPUS_VERSION').toBe(manifest.hash === released.hash);
});
