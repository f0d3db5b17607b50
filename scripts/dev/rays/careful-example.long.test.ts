// No false alarm: the ray caster in examples/rays must pass. The sweep tries it on fuzzed cases.
import { execFileSync } from 'node:child_process';
import { expect, test } from 'vitest';
import { readCorpus } from '../../../corpus/index.ts';
import { castRay } from '../../../examples/rays/cast-ray.mjs';
import { gradeRay } from '../../../properties/suites/rays/grade.ts';

const { vectors } = readCorpus({ suites: ['rays'] });

const FROM_INSIDE = ['exit', 'zero', 'entry'];

test.each(FROM_INSIDE)(
  'the careful example passes its third of the corpus with fromInside %s',
  (fromInside) => {
    const declared = { name: '', suites: ['rays'], fromInside };
    for (const item of vectors.filter((_, i) => FROM_INSIDE[i % 3] === fromInside))
      expect(gradeRay(item, castRay(item, fromInside), declared), item.id).toMatchObject({
        outcome: 'correct',
      });
  },
);

test('it casts at a slanted prism whose many points lie in common faces but for rounding', () => {
  const points = Array.from({ length: 256 }, (_, i) => {
    const [angle, z] = [(((i * 37) % 65) - 32) * (Math.PI / 32), i % 2 ? 1 : -1];
    return [Math.cos(angle) + 0.1 * z, Math.sin(angle), z + 0.3 * Math.cos(angle)];
  });
  const shape = { kind: 'hull', centre: [0, 0, 0], rotation: [1, 0, 0, 0], points };
  const { crossings } = castRay({ shape, origin: [-0.5, 0, -5], direction: [0.1, 0, 1] });
  expect(crossings).toEqual([expect.closeTo(4, 12), expect.closeTo(6, 12)]);
});

test('its adapter declares the flag, and answers by it', () => {
  const shape = { kind: 'sphere', centre: [0, 0, 0], rotation: [1, 0, 0, 0], radius: 2 };
  const request = { seq: 1, suite: 'rays', shape, origin: [0, 0, 0], direction: [0, 0, 4], limit: 9 };
  const output = execFileSync(process.execPath, ['examples/rays/adapter.mjs', '--from-inside=zero'], {
    input: `{"protocol":1}\n${JSON.stringify(request)}\n`,
    encoding: 'utf8',
  });
  expect(
    output
      .trim()
      .split('\n')
      .map((line) => JSON.parse(line)),
  ).toMatchObject([
    { suites: ['rays'], fromInside: 'zero' },
    { seq: 1, hit: true, t: 0, crossings: [0.5], inside: true },
  ]);
});
