// Libraries use the same words for different things. A shape that is written with such a word has one fixed reading
// here, and a note that says which, and how to write the other. docs/reference/input.md has the libraries' readings.
import { checkedNumber, type Fields } from '../fields/fields.ts';
import { flatItemsOf } from '../fields/poses.ts';

/** Gives a note on a shape that has been read, or undefined if there is nothing to say of the way it was written. */
export type ShapeNote = (fields: Fields) => string | undefined;

/** The word by which a field was given, if it is one of these. */
function wordAmong(fields: Fields, field: string, words: RegExp): string | undefined {
  const word = fields.wordFor(field);
  return word !== undefined && words.test(word) ? word : undefined;
}

const heightWord = (fields: Fields) => wordAmong(fields, 'height', /^(h|height|length)$/i);
const originWord = (fields: Fields) => wordAmong(fields, 'centre', /^(origin|point|location)$/i);

export const sizeIsFull: ShapeNote = (fields) => {
  const word = wordAmong(fields, 'sizes', /^sizes?$/i);
  if (word === undefined) return undefined;
  return `"${word}" is read as the full sizes of the box, as in URDF and Unity; for the half sizes, as in MuJoCo, write halfSizes=…, and to confirm this reading fullSizes=…`;
};

export const secondVectorIsHalfSizes: ShapeNote = (fields) =>
  fields.has('halfSizes') && fields.wordFor('halfSizes') === undefined
    ? 'the second vector of a box holds its half sizes, as in Bullet and Rapier; for the full sizes, as in FCL, ODE and three.js, write fullSizes=…, for two corners box(min=…, max=…), and to confirm this reading halfSizes=…'
    : undefined;

export const heightIsFull: ShapeNote = (fields) => {
  const word = heightWord(fields);
  if (word === undefined) return undefined;
  // With a halfHeight, a cone's one unnamed point would be its centre.
  const apex = fields.has('apex') && !fields.has('axis') && !fields.wordFor('apex') ? 'apex=… and ' : '';
  return `"${word}" is read as the full length of the ${fields.kind}, as in URDF and FCL; for half of it, as in MuJoCo and Rapier, write ${apex}halfHeight=…, and to confirm this reading fullHeight=…`;
};

export const heightExcludesCaps: ShapeNote = (fields) => {
  const word = heightWord(fields);
  if (word === undefined) return undefined;
  return `"${word}" is read as the distance between the centres of the capsule's caps, as in Bullet, ODE and three.js; for the length from tip to tip, as in Unity, write totalHeight=…, for half the distance, as in MuJoCo and Rapier, halfHeight=…, and to confirm this reading segmentLength=…`;
};

/** Only the words of libraries that differ on the axis raise the doubt. This project's own words imply its own z. */
export const axisIsZ: ShapeNote = (fields) => {
  const borrowedWord = heightWord(fields) ?? wordAmong(fields, 'centre', /^(position|translation)$/i);
  if (borrowedWord === undefined || fields.has('axis', 'from', 'to')) return undefined;
  return `the ${fields.kind} lies along its own z axis, as in MuJoCo, URDF and FCL; for the y axis, as in Bullet, Rapier, Unity and three.js, write ${fields.kind}(from=…, to=…, radius=…)`;
};

export const originIsNoCorner: ShapeNote = (fields) => {
  const word = originWord(fields);
  if (word === undefined) return undefined;
  return `"${word}" is read as the centre of the box, as in URDF; for a corner, as in Open CASCADE, write box(min=…, max=…), and to confirm this reading centre=…`;
};

export const originIsMidway: ShapeNote = (fields) => {
  const word = originWord(fields);
  if (word === undefined || !fields.hasHeight()) return undefined;
  return `"${word}" is read as the point midway along the ${fields.kind}, as in URDF and FCL; for the centre of its base, as in Open CASCADE, write base=… and axis=…, and to confirm this reading centre=…`;
};

export const endsAreCentresOfCaps: ShapeNote = (fields) =>
  ['from', 'to'].some((end) => wordAmong(fields, end, /^(base|top)$/i))
    ? 'the base and top of a capsule are read as the centres of its caps; for a length from tip to tip write centre=…, axis=… and totalHeight=…, and to confirm this reading from=… and to=…'
    : undefined;

export const angleIsHalf: ShapeNote = (fields) =>
  wordAmong(fields, 'angle', /^angle$/i)
    ? '"angle" is read as the half-angle, between the axis and the side of the cone; for the angle from side to side, give half of it as halfAngle=…, which also confirms this reading'
    : undefined;

export const vectorsAreBaseAndApex: ShapeNote = (fields) =>
  fields.has('from', 'to') && fields.opensWithTwoVectors()
    ? 'to confirm that the two vectors of the cone are its base and apex write cone(from=…, to=…, radius=…), and for an apex and a direction cone(apex=…, axis=…, radius=…, fullHeight=…)'
    : undefined;

const W_COMES_FIRST =
  'the quaternion is read as w, x, y, z, as in MuJoCo, ODE and trimesh; for x, y, z, w, as in Bullet, Unity and three.js, write xyzw=…, and to confirm this reading wxyz=…';
const NINE_RUN_BY_ROWS =
  'the nine numbers of the rotation are read row by row, as in MuJoCo and NumPy; for column by column, as in the elements of a three.js matrix, write columnMajor=…, and to confirm this reading rowMajor=…';

export const orderOfRotation: ShapeNote = (fields) => {
  const name = ['rotation', 'pose'].find((field) => fields.has(field));
  const numbers = name && fields.read(name, flatItemsOf)?.map((item) => checkedNumber(item, fields.options));
  if (!numbers) return undefined;
  // Whoever writes 1, 0, 0, 0 means no rotation, and so has w first.
  if (numbers.length === 4)
    return numbers.some(([above], i) => i > 0 && above !== 0n) ? W_COMES_FIRST : undefined;
  const isSymmetric = numbers.every(
    (entry, k) => String(entry) === String(numbers[3 * (k % 3) + Math.floor(k / 3)]),
  );
  return isSymmetric ? undefined : NINE_RUN_BY_ROWS;
};

/** A height matters to the unbounded cone only where it gives the apex or the slope. */
export const heightOfUnboundedConeIsFull: ShapeNote = (fields) =>
  fields.has('apex') && fields.has('angle', 'slope') ? undefined : heightIsFull(fields);

/** Says why a word cannot be read at all, or gives undefined if nothing speaks against it. */
export type WordRefusal = (word: string) => string | undefined;

export const refuseExtents: WordRefusal = (word) =>
  /^extents?$/i.test(word)
    ? `"${word}" means the full sizes in trimesh and the half sizes in Unity; write fullSizes=… or halfSizes=…`
    : undefined;

/** Refuses "size" and "extents", and names the words to use instead. */
export const refuseSizeInFavourOf =
  (plainWords: string): WordRefusal =>
  (word) =>
    /^(size|extent)s?$/i.test(word)
      ? `"${word}" means radii and half lengths in some libraries, such as MuJoCo, and full lengths in others; write ${plainWords}`
      : undefined;
