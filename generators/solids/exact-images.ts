// The image of a placed solid under a symmetry of the cube, without any rounding.
//
// The product of a quaternion with that of a quarter turn has a factor √2, and would be rounded. So the solid's own axes
// are mapped along with the world's: under the map P, the shape S with the rotation R becomes the shape PS with the
// rotation PRP⁻¹. That only reorders the entries of the quaternion and changes their signs, as does a further half turn
// about one of the solid's own axes.
import { multiplyQuaternions } from '../../oracle/float/quaternions.ts';
import type { Floats } from '../../oracle/float/vectors.ts';
import type { PlacedSolid } from '../../oracle/shapes/solid.ts';
import { AXIS_MAPS, type AxisMap, KIND_GENERATORS, keepsZAxis, mappedByAxes } from '../kinds/index.ts';
import type { Random } from '../random.ts';

/** The sum, or NaN if it is rounded. Taking the larger term from a rounded sum is exact, and does not give the other. */
export function exactSum(a: number, b: number): number {
  const sum = a + b;
  return sum - a === b && sum - b === a ? sum + 0 : Number.NaN;
}

const LABELS = [1, 2, 3];
const mapWithImage = (image: Floats) =>
  AXIS_MAPS.filter((map) => String(mappedByAxes(map, LABELS)) === String(image))[0];

/** No turn, and the half turns about x, y and z. */
const HALF_TURNS = [0, 1, 2, 3].map((axis) => ({
  signs: LABELS.map((label) => (axis === 0 || axis === label ? 1 : -1)),
  /** Multiplying by its quaternion from the right takes these entries, counted from 1, with these signs. */
  entries: multiplyQuaternions([1, 2, 3, 4], [0, 0, 0, 0].with(axis, 1)),
}));

/** For each map, that map followed by each of the half turns. */
const WITH_HALF_TURNS = new Map(
  AXIS_MAPS.map((map) => [
    map,
    HALF_TURNS.map(({ signs }) => mapWithImage(mappedByAxes(map, LABELS).map((x, i) => signs[i] * x))),
  ]),
);

/** The rotation after a third of a turn that takes x to y, y to z and z to x, or back. It has NaN if that would round. */
function afterThirdOfTurn([w, x, y, z]: Floats, sense: number): Floats {
  const half = (a: number, b: number, c: number, d: number) =>
    exactSum(exactSum(a, sense * b), sense * exactSum(c, d)) / 2;
  return [half(w, -x, -y, -z), half(x, w, z, -y), half(y, w, x, -z), half(z, w, y, -x)];
}

/** A map that moves the z axis is a third of a turn in this sense, and then a map that keeps it. */
const AS_THIRD_OF_TURN = new Map(
  AXIS_MAPS.filter((map) => !keepsZAxis(map)).map((map) => {
    const sense = map.from[2] === 1 ? 1 : -1;
    return [map, { sense, rest: mapWithImage(mappedByAxes(map, sense > 0 ? [2, 3, 1] : [3, 1, 2])) }];
  }),
);

/** With the solid's own axes mapped too, and then turned by any half turn after which its kind can describe it. */
function withOwnAxesMapped(
  random: Random,
  solid: PlacedSolid,
  rotation: Floats,
  map: AxisMap,
  factor: number,
  centre: Floats,
): PlacedSolid | undefined {
  const { kind } = solid;
  const ownMaps = WITH_HALF_TURNS.get(map) ?? [];
  const first = random.int(0, 3);
  for (let i = 0; i < ownMaps.length; i++) {
    const turn = (first + i) % ownMaps.length;
    const sizes = KIND_GENERATORS[kind].sizesOfImage(solid, ownMaps[turn], factor);
    if (sizes === undefined) continue;
    const axis = mappedByAxes(map, [rotation[1], rotation[2], rotation[3]], map.determinant);
    const conjugated = [rotation[0], axis[0], axis[1], axis[2]];
    // The quaternions q and −q are the same rotation.
    const sign = random.oneIn(2) ? 1 : -1;
    const turned = HALF_TURNS[turn].entries.map(
      (entry) => sign * Math.sign(entry) * conjugated[Math.abs(entry) - 1] + 0,
    );
    return { kind, centre, rotation: turned, ...sizes };
  }
  return undefined;
}

/**
 * One description of the solid's image, scaled by the factor and put at this centre. There always is one if the map
 * keeps the z axis. For any other map, a solid of revolution has one only if its quaternion has few digits.
 */
export function drawExactImage(
  random: Random,
  solid: PlacedSolid,
  map: AxisMap,
  factor: number,
  centre: Floats,
): PlacedSolid | undefined {
  const image = withOwnAxesMapped(random, solid, solid.rotation, map, factor, centre);
  const steps = AS_THIRD_OF_TURN.get(map);
  if (image !== undefined || steps === undefined) return image;
  const rotation = afterThirdOfTurn(solid.rotation, steps.sense);
  return rotation.some(Number.isNaN)
    ? undefined
    : withOwnAxesMapped(random, solid, rotation, steps.rest, factor, centre);
}
