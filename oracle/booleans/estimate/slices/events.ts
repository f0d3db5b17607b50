// The values of x at which the slices of a shape change their form: at a vertex, where three faces meet, and where an
// edge or a face is tangent to the slice. Every piece of the shape, however small, starts and ends at such a point.
//
// Each is a solution of three equations. Newton's method is started from every small cell that all faces concerned may
// cross. Near a tangency it first closes in from afar, and so finds features that are far smaller than the cells.
import { type BoxLike, boxCentre, boxSides, depthInBox } from '../../../float/boxes.ts';
import { TRIVARIATE_LENGTHS } from '../../../float/trivariate.ts';
import { type Floats, maxNorm, tabulate3, type Vec3 } from '../../../float/vectors.ts';
import {
  boxesMeet,
  expandFaceAt,
  meetOfBoxes,
  type SceneFace,
  type SceneNode,
  type VolumeScene,
} from './scene.ts';

const [X, Y, Z, XY, XZ, YY, YZ, ZZ] = [1, 2, 3, 5, 6, 7, 8, 9];

const expansions = [0, 1, 2].map(() => new Float64Array(TRIVARIATE_LENGTHS[4]));
/** Three equations, each as its value and its gradient. */
const system = new Float64Array(12);

function setEquation(row: number, value: number, x: number, y: number, z: number): void {
  system[4 * row] = value;
  system[4 * row + 1] = x;
  system[4 * row + 2] = y;
  system[4 * row + 3] = z;
}

/** The point is on each face. A single face has its normal along x there, and the edge of two has its tangent across x. */
function lineariseAt(faces: readonly SceneFace[], point: Floats): void {
  for (let i = 0; i < faces.length; i++) {
    const own = expansions[i];
    if (faces[i].degree === 1) own.fill(0, 4, 10);
    expandFaceAt(faces[i], point, own);
    setEquation(i, own[0], own[X], own[Y], own[Z]);
  }
  const f = expansions[0];
  const g = expansions[1];
  if (faces.length === 1) {
    setEquation(1, f[Y], f[XY], 2 * f[YY], f[YZ]);
    setEquation(2, f[Z], f[XZ], f[YZ], 2 * f[ZZ]);
  } else if (faces.length === 2) {
    setEquation(
      2,
      f[Y] * g[Z] - f[Z] * g[Y],
      f[XY] * g[Z] + f[Y] * g[XZ] - f[XZ] * g[Y] - f[Z] * g[XY],
      2 * f[YY] * g[Z] + f[Y] * g[YZ] - f[YZ] * g[Y] - 2 * f[Z] * g[YY],
      f[YZ] * g[Z] + 2 * f[Y] * g[ZZ] - 2 * f[ZZ] * g[Y] - f[Z] * g[YZ],
    );
  }
}

/** The determinant of three columns of the system. */
const minor = (a: number, b: number, c: number): number =>
  system[a] * (system[4 + b] * system[8 + c] - system[4 + c] * system[8 + b]) -
  system[b] * (system[4 + a] * system[8 + c] - system[4 + c] * system[8 + a]) +
  system[c] * (system[4 + a] * system[8 + b] - system[4 + b] * system[8 + a]);

interface Solution {
  readonly point: Floats;
  /** The length of the last step, which is about how far off the point is. */
  readonly error: number;
}

/** A simple solution settles to the first of these shares of the box. Rounding stops a multiple one before the second. */
const SETTLED = 1e-13;
const NEARLY_SETTLED = 1e-6;
const MAX_STEPS = 48;

function solveFrom(
  faces: readonly SceneFace[],
  start: Floats,
  maxStep: number,
  size: number,
): Solution | undefined {
  const point = [start[0], start[1], start[2]];
  let previous = Infinity;
  for (let steps = 0; steps < MAX_STEPS; steps++) {
    lineariseAt(faces, point);
    const determinant = minor(1, 2, 3);
    const x = minor(0, 2, 3) / determinant;
    const y = minor(1, 0, 3) / determinant;
    const z = minor(1, 2, 0) / determinant;
    const step = Math.max(Math.abs(x), Math.abs(y), Math.abs(z));
    if (!(step < previous) && previous < NEARLY_SETTLED * size) return { point, error: previous };
    if (!(step <= maxStep)) return undefined;
    point[0] -= x;
    point[1] -= y;
    point[2] -= z;
    if (step <= SETTLED * size) return { point, error: step };
    previous = step;
  }
  return undefined;
}

function mayCross(face: SceneFace, centre: Floats, halfSize: number): boolean {
  const [expansion] = expansions;
  expandFaceAt(face, centre, expansion);
  let change = 0;
  for (let degree = face.degree; degree > 0; degree--) {
    for (let i = TRIVARIATE_LENGTHS[degree - 1]; i < TRIVARIATE_LENGTHS[degree]; i++)
      change += Math.abs(expansion[i]);
    change *= halfSize;
  }
  return Math.abs(expansion[0]) <= change;
}

/** The centres of the cubes, after so many halvings, that all the faces may cross. */
function seedsIn(
  faces: readonly SceneFace[],
  centre: Vec3,
  halfSize: number,
  levels: number,
  seeds: Vec3[],
): void {
  for (const face of faces) if (!mayCross(face, centre, halfSize)) return;
  if (levels === 0) {
    seeds.push(centre);
    return;
  }
  for (let corner = 0; corner < 8; corner++) {
    const inner = tabulate3((axis) => centre[axis] + (((corner >> axis) & 1) - 1 / 2) * halfSize);
    seedsIn(faces, inner, halfSize / 2, levels - 1, seeds);
  }
}

/** A surface fills many cells and has few events, so it needs fewer halvings than an edge. A torus needs one more. */
const levelsFor = (faces: readonly SceneFace[]) =>
  (faces.length === 1 ? 2 : 3) + Number(faces.some(({ degree }) => degree === 4));

/** Faces that touch along a curve solve the equations all along it. More unsettled solutions than this are taken for that. */
const MAX_MULTIPLE_SOLUTIONS = 6;

function solutionsOf(faces: readonly SceneFace[], box: BoxLike): Solution[] {
  const size = maxNorm(boxSides(box));
  const found: Solution[] = [];
  const isNew = (solution: Solution | undefined): solution is Solution =>
    solution !== undefined &&
    depthInBox(box, solution.point) >= -NEARLY_SETTLED * size &&
    found.every(({ point, error }) => {
      const apart = 8 * (error + solution.error + SETTLED * size);
      return point.some((own, i) => Math.abs(own - solution.point[i]) > apart);
    });
  if (faces.every(({ degree }) => degree === 1))
    return faces.length === 3 ? [solveFrom(faces, boxCentre(box), 4 * size, size)].filter(isNew) : [];

  const levels = levelsFor(faces);
  const maxStep = (4 * size) / 2 ** levels;
  const seeds: Vec3[] = [];
  seedsIn(faces, boxCentre(box), size / 2, levels, seeds);
  for (const seed of seeds) {
    const solution = solveFrom(faces, seed, maxStep, size);
    if (!isNew(solution)) continue;
    found.push(solution);
    // A small loop has two ends, and each attracts the starts on its own side.
    const opposite = solveFrom(
      faces,
      tabulate3((i) => 2 * solution.point[i] - seed[i]),
      maxStep,
      size,
    );
    if (isNew(opposite)) found.push(opposite);
  }
  const settled = found.filter(({ error }) => error <= SETTLED * size);
  return found.length - settled.length > MAX_MULTIPLE_SOLUTIONS ? settled : found;
}

/** Whether the point is inside, or else the faces near it that may decide that. */
function facesDeciding(node: SceneNode, point: Floats, near: number): boolean | SceneFace[] {
  if (node.kind === 'face') return mayCross(node, point, near) ? [node] : expansions[0][0] < 0;
  if (node.box && depthInBox(node.box, point) < -near) return false;
  const deciding: SceneFace[] = [];
  const isUnion = node.kind === 'union';
  for (const part of node.parts) {
    const own = facesDeciding(part, point, near);
    if (typeof own !== 'boolean') deciding.push(...own);
    else if (node.kind === 'complement') return !own;
    else if (own === isUnion) return isUnion;
  }
  return deciding.length > 0 ? deciding : !isUnion;
}

/** A face counts as passing through an event if it is within this distance. Rounding moves a face's apex about as far. */
const NEAR = 1e-7;

/** Those events that lie on the boundary of the shape, in no order. */
export function eventsOfScene({ root, faces }: VolumeScene): number[] {
  const events: number[] = [];
  const search = (chosen: readonly SceneFace[], box: BoxLike, candidates: readonly SceneFace[]) => {
    for (const { point, error } of solutionsOf(chosen, box)) {
      const deciding = facesDeciding(root, point, NEAR + 8 * error);
      if (typeof deciding !== 'boolean' && chosen.every((face) => deciding.includes(face)))
        events.push(point[0]);
    }
    if (chosen.length === 3) return;
    const others = candidates.filter((face) => boxesMeet(face.box, box));
    for (const [i, face] of others.entries())
      search([...chosen, face], meetOfBoxes(box, face.box), others.slice(i + 1));
  };
  for (const [i, face] of faces.entries())
    if (boxesMeet(face.box, face.box)) search([face], face.box, faces.slice(i + 1));
  return events;
}
