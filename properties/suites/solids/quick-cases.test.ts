import { expect, test } from 'vitest';
import { bitsOf, keyOf } from '../../../corpus/questions/index.ts';
import { suiteProblem } from '../../../corpus/schemas.ts';
import {
  AXIS_MAPS,
  mappedByAxes,
  rotatedSupportPoint,
  sizedShapeOf,
} from '../../../generators/kinds/index.ts';
import { streamFor } from '../../../generators/random.ts';
import { linkOfVariant } from '../../../generators/solids/variants.ts';
import { rotateByQuaternion } from '../../../oracle/float/quaternions.ts';
import { add3, distance3, dot3 } from '../../../oracle/float/vectors.ts';
import { SOLID_KINDS } from '../../../oracle/shapes/index.ts';
import { solidsTypeOf } from './answer.ts';
import { motion, solids } from './index.ts';

const ALL_KINDS = { kinds: SOLID_KINDS };

function* variantsIn(suite, count, declared = ALL_KINDS) {
  for (let i = 0; i < count; i++) {
    const random = streamFor('variants', suite.name, i);
    const original = suite.draw(random, suite.types[i % suite.types.length], undefined, declared);
    yield { original, variant: suite.quickDrawing.variantsOf(original, declared)(random) };
  }
}

test.each([solids, motion])('the oracle confirms the type of each variant in $name', (suite) => {
  for (const { original, variant } of variantsIn(suite, 150)) {
    expect(solidsTypeOf(variant), keyOf(variant)).toBe(original.type);
    expect(keyOf(variant)).not.toBe(keyOf(original));
    const { suite: name, type, families, ...question } = variant;
    expect([name, type, families]).toEqual([suite.name, original.type, original.families]);
    expect(suiteProblem(name, 'question', question)).toBeUndefined();
    expect(JSON.parse(JSON.stringify(variant))).toEqual(variant);
  }
});

test('the link gives the map that takes each solid to its image, and every map of the axes occurs', () => {
  const seen = new Set();
  const direction = [0.3, -0.5, 0.81];
  const furthest = (solid, along) =>
    add3(solid.centre, rotatedSupportPoint(sizedShapeOf(solid), solid.rotation, along));
  for (const { original, variant } of variantsIn(solids, 600)) {
    const { axes, scale, offset, isSwapped, ...link } = linkOfVariant(variant);
    expect(link.original).toBe(original);
    expect(linkOfVariant({ ...variant })).toBeUndefined();
    seen.add(axes);
    for (const [side, solid] of original.solids.entries()) {
      const image = variant.solids[isSwapped ? 1 - side : side];
      const along = mappedByAxes(axes, direction);
      const expected = add3(mappedByAxes(axes, furthest(solid, direction), scale), offset);
      expect(dot3(furthest(image, along), along)).toBeCloseTo(dot3(expected, along), 7);
      if (solid.kind !== 'half-space') continue;
      const [before, after] = [solid, image].map(({ rotation }) => rotateByQuaternion(rotation, [0, 0, 1]));
      expect(distance3(mappedByAxes(axes, before), after)).toBeLessThan(1e-14);
    }
  }
  expect(seen.size).toBe(AXIS_MAPS.length);
});

test('variants keep to an ordered pair of kinds, and a limit on bits keeps their lengths as short', () => {
  const declared = { kinds: [['box', 'sphere']], maxBits: 24 };
  for (const { original, variant } of variantsIn(motion, 100, declared)) {
    expect(variant.solids.map(({ kind }) => kind)).toEqual(original.solids.map(({ kind }) => kind));
    expect(bitsOf(variant)).toBe(bitsOf(original));
  }
});

test.each([solids, motion])('the quick laws and sparse cases of $name are the ordinary ones', (suite) => {
  const drawWith = ({ laws, drawSparse }, original, i) => {
    const random = streamFor('quick labels', i);
    return [random.pick(laws).draw(random).apply(original), drawSparse(random, ALL_KINDS)];
  };
  for (const [i, { original }] of [...variantsIn(suite, 80)].entries())
    expect(drawWith(suite.quickDrawing, original, i)).toEqual(drawWith(suite, original, i));
});
