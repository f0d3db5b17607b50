// Changes the numbers of a primitive whatever its kind. Every field of a solid or a torus but its pose holds lengths.
import type { PlacedQuadricRegion } from '../../oracle/shapes/quadric.ts';
import type { PlacedPrimitive } from '../../oracle/shapes/shape.ts';

/** A primitive that has a centre and a rotation. */
export type PosedPrimitive = Exclude<PlacedPrimitive, PlacedQuadricRegion>;

type Lengths = number | readonly Lengths[];

const mapNested = (lengths: Lengths, change: (length: number) => number): Lengths =>
  typeof lengths === 'number' ? change(lengths) + 0 : lengths.map((inner) => mapNested(inner, change));

/** The primitive with each of its sizes replaced, or each coordinate of the points of a hull. It may get a new pose too. */
export function mapOwnLengths(
  primitive: PosedPrimitive,
  change: (length: number) => number,
  { centre, rotation }: Pick<PosedPrimitive, 'centre' | 'rotation'> = primitive,
): PosedPrimitive {
  const changed = { ...primitive, centre, rotation };
  const fields: Record<string, unknown> = changed;
  for (const name in fields)
    if (name !== 'kind' && name !== 'centre' && name !== 'rotation')
      fields[name] = mapNested(fields[name] as Lengths, change);
  return changed;
}

export function ownLengthsOf(primitive: PosedPrimitive): number[] {
  const lengths: number[] = [];
  mapOwnLengths(primitive, (length) => lengths.push(length));
  return lengths;
}
