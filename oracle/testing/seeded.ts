import fc from 'fast-check';

/** Runs a property with a fixed seed. The last argument is the predicate. */
export function holds(numRuns, ...parts) {
  fc.assert(fc.property(...parts), { seed: 20_261_220, numRuns });
}

/** The bit length is drawn first, so that middle sizes are common. */
export const integer = (maxBits) =>
  fc
    .integer({ min: 0, max: maxBits })
    .chain((bits) => fc.bigInt({ min: -(1n << BigInt(bits)), max: 1n << BigInt(bits) }));

export const nonZero = (maxBits) => integer(maxBits).filter((value) => value !== 0n);

export const listOf = (length, item) => fc.array(item, { minLength: length, maxLength: length });

/** Often singular, since zeros are common. */
export const matrix = (rows, columns) =>
  listOf(rows, listOf(columns, fc.oneof(fc.constant(0n), integer(1), integer(40))));
