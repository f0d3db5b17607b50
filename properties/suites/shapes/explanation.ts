// The solids and shapes of a question, as named values with the conventions that are needed to rebuild them.
import {
  isCombination,
  type PlacedPrimitive,
  type PlacedShape,
  primitivesOf,
} from '../../../oracle/shapes/shape.ts';
import { type ValueGroup, withArticle } from '../../explanation.ts';

export const COEFFICIENT_ORDER = 'x^2, xy, xz, x, y^2, yz, y, z^2, z and 1, with no hidden factor 2';

const CONVENTION_BY_KIND: Readonly<Record<PlacedPrimitive['kind'], string>> = {
  sphere: '',
  ellipsoid: 'Its radii lie along its own x, y and z axes.',
  cylinder: 'Its axis is its own z axis, and its flat caps are at z = -half_height and z = +half_height.',
  cone: 'Its axis is its own z axis, with the base at z = -half_height and the apex at z = +half_height.',
  capsule: 'The centres of its two half-spheres are on its own z axis, at -half_height and +half_height.',
  box: 'It reaches its half sizes either way along its own x, y and z axes.',
  'half-space': 'It is all points with z <= 0 in its own frame, so its own z axis is its outward normal.',
  frustum:
    'It is a truncated cone about its own z axis, with the first radius at z = -half_height and the second at z = +half_height.',
  hull: 'It is the convex hull of its points, which are in its own frame. Some may be repeats or inner points.',
  torus: 'It is all points within tube_radius of the circle of that radius about its own z axis.',
  quadric: `It is all points of the world where Q <= 0, and the coefficients of Q are those of ${COEFFICIENT_ORDER}.`,
};

export const POSE_CONVENTION: ValueGroup = {
  text: "A rotation is a unit quaternion in the order w, x, y, z. A point of a solid's own frame is turned by the rotation, and then moved by the centre.",
};

const fieldName = (field: string) =>
  field === 'rotation' ? 'rotation_wxyz' : field.replace(/[A-Z]/g, (capital) => `_${capital.toLowerCase()}`);

/** A group for each primitive. The convention of a kind is stated where the kind first appears. */
export function primitiveGroups(
  primitives: readonly PlacedPrimitive[],
  namesOf: (index: number) => { prefix: string; title: string },
): ValueGroup[] {
  const explained = new Set<string>();
  return primitives.map(({ kind, ...fields }, index) => {
    const { prefix, title } = namesOf(index);
    const convention = explained.has(kind) ? '' : CONVENTION_BY_KIND[kind];
    explained.add(kind);
    const values = Object.entries(fields).map(([field, value]) => [`${prefix}_${fieldName(field)}`, value]);
    return {
      text: `${title} is ${withArticle(kind)}. ${convention}`.trim(),
      values: Object.fromEntries(values),
    };
  });
}

/** Such as "difference(part1, union(part2, part3))". */
function formulaOf(whole: PlacedShape): string {
  let count = 0;
  const formula = (shape: PlacedShape): string =>
    isCombination(shape) ? `${shape.kind}(${shape.parts.map(formula).join(', ')})` : `part${++count}`;
  return formula(whole);
}

/** A primitive or a combination. A combination is a formula and a flat list of parts, which every language can hold. */
export function shapeGroups(shape: PlacedShape): ValueGroup[] {
  const primitives = primitivesOf<PlacedPrimitive>(shape);
  const pose = primitives.some(({ kind }) => kind !== 'quadric') ? [POSE_CONVENTION] : [];
  if (!isCombination(shape))
    return [...primitiveGroups(primitives, () => ({ prefix: 'shape', title: 'The shape' })), ...pose];
  const formula = formulaOf(shape);
  const difference = formula.includes('difference')
    ? ' A difference is its first part less all the others.'
    : '';
  return [
    {
      text: `The shape combines ${primitives.length} solid parts.${difference}`,
      values: { shape_formula: formula },
    },
    ...primitiveGroups(primitives, (index) => ({ prefix: `part${index + 1}`, title: `Part ${index + 1}` })),
    ...pose,
  ];
}

/** Such as "a torus", or "the difference of a box and a sphere". */
export function shapeInWords(shape: PlacedShape): string {
  if (!isCombination(shape)) return withArticle(shape.kind);
  const { kind, parts } = shape;
  const isPair = parts.length === 2 && !parts.some(isCombination);
  return isPair
    ? `the ${kind} of ${parts.map(shapeInWords).join(' and ')}`
    : `a combination of ${primitivesOf<PlacedPrimitive>(shape).length} solids`;
}
