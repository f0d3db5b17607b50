import { drawPair } from '../../../generators/intersection/pencils/draw-pair.ts';
import { invertibleMatrix } from '../../../generators/maps.ts';
import { normalQuadrics } from '../../../generators/quadrics/witness.ts';
import { streamFor } from '../../../generators/random.ts';
import { TYPE_IDS } from '../../../oracle/catalogue/index.ts';
import { combineQuadrics, mixQuadrics, substitute } from '../../../oracle/geometry/quadric.ts';
import type { QuadricPair } from '../../../oracle/geometry/quadric-pair.ts';

const times = <T>(count: number, make: (index: number) => T): T[] =>
  Array.from({ length: count }, (_, i) => make(i));

export const randomPairs = (count: number, bits: number): QuadricPair[] =>
  times(count, (index) => {
    const random = streamFor('bench', index);
    return [times(10, () => random.signed(bits)), times(10, () => random.signed(bits))];
  });

/** Types 1 to 49 in turn. Coefficients have about three times the bits of the maps. */
export function typedPair(index: number, mapBits: number): QuadricPair {
  const { a, b } = drawPair(streamFor('bench', index), {
    type: TYPE_IDS[index % 49],
    families: ['transformed'],
    mapBits,
  });
  return [a, b];
}

export const typedPairs = (count: number, mapBits: number): QuadricPair[] =>
  times(count, (index) => typedPair(index, mapBits));

/** The catalogue's example of each type in turn, after a random map and a random change of the pencil's basis. */
export const movedExamples = (count: number, mapBits: number): QuadricPair[] =>
  times(count, (index) => {
    const random = streamFor('bench', index);
    const example = normalQuadrics({ example: TYPE_IDS[index % TYPE_IDS.length] });
    const map = invertibleMatrix(random, 4, mapBits);
    const [a, b] = invertibleMatrix(random, 2, mapBits).map((row) =>
      substitute(mixQuadrics(row, example), map),
    );
    return [a, b];
  });

/** Pairs with a multiple root, nudged by one unit in the last place, so that roots are as close as the size allows. */
export const closeRootPairs = (count: number, bits: number): QuadricPair[] =>
  times(count, (index) => {
    const [a, b] = typedPair(4 + ((index * 7) % 31), 8);
    const [nudgeA, nudgeB] = randomPairs(index + 1, 2)[index];
    const scale = streamFor('scale', index).ofLength(bits - 28);
    return [combineQuadrics(scale, a, 1n, nudgeA), combineQuadrics(scale, b, 1n, nudgeB)];
  });
