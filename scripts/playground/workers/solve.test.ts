import { expect, test } from 'vitest';
import { streamFor } from '../../../generators/random.ts';
import { describeCollision } from '../../../oracle/notation/format-collision.ts';
import { describeTrace } from '../../../oracle/notation/format-trace.ts';
import { caseSource } from '../../../properties/case-source.ts';
import { suiteNamed } from '../../../properties/suites/index.ts';
import { traceOf } from '../../../properties/suites/rays/answer.ts';
import { collisionOf } from '../../../properties/suites/solids/answer.ts';
import { inProcess } from '../../cli/testing/in-process.ts';
import { addressOf, caseAtAddress } from '../address.ts';
import { exampleOfMode, MODES } from '../modes.ts';
import { solveTyped } from './solve.ts';

const wordsIn = (text) => text.trim().split(/\s+/).join(' ');
const asText = ({ heading, details }) => wordsIn([heading, ...details].join(' '));
const solved = (mode, ...texts) => solveTyped({ mode, texts, doubles: false });

test.each([
  ['intersection', (a, b) => [a, b]],
  ['curves', (a, b, box) => [a, b, `--box=${box}`]],
  ['surface', (quadric) => [quadric]],
  ['contact', (a, b) => [a, b]],
  ['cones', (a, b) => [a, b]],
  ['solids', (a, b) => [a, b]],
  ['rays', (shape, origin, direction) => [shape, `--origin=${origin}`, `--direction=${direction}`]],
])('the mode %s answers in the words of its command', async (mode, argumentsOf) => {
  const example = exampleOfMode(mode);
  const { stdout } = await inProcess(MODES[mode].command, ...argumentsOf(...example.texts));
  expect(asText(solveTyped(example).answer)).toBe(wordsIn(stdout));
});

test('a boolean has the words of volume, and then the exact side of each probe', async () => {
  const box = 'box(min=(0,0,0), max=(1,1,0.3))';
  const { stdout } = await inProcess('volume', box);
  expect(asText(solved('booleans', box, '0,0,0.3\n\n[0, 0, 0.30000000000000000001]').answer)).toBe(
    `${wordsIn(stdout)} probe 1 is inside probe 2 is outside`,
  );
  expect(() => solved('booleans', 'z <= 0', '')).toThrow('give a box to cut it to, as intersection(');
});

test('what had to be chosen in reading is told', () => {
  expect(solved('rays', 'x = 1', '0,0,0', '1,0,0', '').notes).toEqual([
    expect.stringContaining('is read as "<="'),
  ]);
});

const answerAtAddress = (name, item) =>
  solveTyped(caseAtAddress(addressOf(name, suiteNamed(name).words(item)))).answer;

test.each([
  ['solids', (item) => describeCollision(collisionOf(item))],
  ['motion', (item) => describeCollision(collisionOf(item))],
  ['rays', (item) => describeTrace(traceOf(item), true)],
])("a finding of %s has the suite's answer, to the last digit", (name, expected) => {
  const source = caseSource([suiteNamed(name)], { name: 'any', suites: [name] });
  const random = streamFor('playground', name);
  for (let i = 0; i < 5; i++) {
    const item = source.constructed(random);
    expect(answerAtAddress(name, item)).toEqual(expected(item));
  }
});

// As decimals, the first pair would touch and the second would not, since JSON writes 2⁶² as 4611686018427388000.
test.each([
  [0.1, 0.2, 0.3, /^overlapping/],
  [2 ** 70, 2 ** 62, 2 ** 70 + 2 ** 62, /^touching/],
])('the radii %s and %s of a finding are doubles', (first, second, x, heading) => {
  const ball = (centre, radius) => ({ kind: 'sphere', centre, radius, rotation: [1, 0, 0, 0] });
  const solids = [ball([0, 0, 0], first), ball([x, 0, 0], second)];
  expect(answerAtAddress('solids', { solids }).heading).toMatch(heading);
});
