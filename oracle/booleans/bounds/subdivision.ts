// One pass of subdivision: cells are halved until each leaves little volume in doubt, and their bounds are added up.
import { UNIT_ROUNDOFF } from '../../float/conversions.ts';
import { type BoundsCell, SMALLEST_HALF_SIZE } from './cell.ts';
import { boundCloseFaces } from './close-faces.ts';
import { clauseHolds } from './formula.ts';
import { boundOneFace, expectedShareOfLayer } from './one-face.ts';
import { ShareBounds } from './share-bounds.ts';
import { CubeCutter, ERROR_OF_PLANES, MAX_CUTTING_FACES } from './tetrahedra.ts';
import { boundTwoFaces } from './two-faces.ts';

/** Bounds on the integrals of 1, s₀, s₁ and s₂ over a region, divided by the volume of its cube. */
export interface CubeIntegrals {
  readonly low: number;
  readonly high: number;
  readonly moments: readonly number[];
  readonly momentErrors: readonly number[];
}

const CELLS_PER_REPORT = 2 ** 14;
const WORK_OF_FACE = 1;
const WORK_OF_EDGE = 8;

/** Cutting by more planes than this is slow, so such a cell counts as if this share of it were in doubt. */
const CHEAP_FACES = 3;
const UNCERTAINTY_OF_COSTLY_CELL = 1 / 64;

/** One face is cheap to bound, so that is tried even if this many times too much is expected to stay in doubt. */
const TRIAL_FACTOR = 4;
/** A face is dropped from a cell if it cuts off no more than this share of what the cell may leave in doubt. */
const GRAZING_FACTOR = 1 / 4;

/** About the share of the cell that its bounds would leave in doubt. It only steers the subdivision. */
function expectedUncertainty({ faces, faceCount }: BoundsCell): number {
  if (faceCount > MAX_CUTTING_FACES) return 1;
  let uncertainty = faceCount > CHEAP_FACES ? UNCERTAINTY_OF_COSTLY_CELL : 0;
  for (let i = 0; i < faceCount; i++) {
    const thickness = faces[i].curvedMost - faces[i].curvedLeast;
    if (!(thickness > faces[i].slack)) continue;
    const betweenPlanes = thickness / (faces[i].slope + thickness);
    uncertainty += faceCount > 2 ? betweenPlanes : betweenPlanes * expectedShareOfLayer(faces[i]);
  }
  return Math.min(1, uncertainty);
}

/** The axis along which the faces bend most. Where they are many, it is the one that parts them best. Or −1 if none can be halved. */
function axisToHalve({ faces, faceCount, halfSizes }: BoundsCell): number {
  let best = -1;
  let bestScore = 0;
  for (let axis = 0; axis < 3; axis++) {
    let score = 0;
    for (let i = 0; i < faceCount; i++) {
      const face = faces[i];
      const slope = faceCount > CHEAP_FACES ? Math.abs(face.coefficients[axis + 1]) : 0;
      score += (face.bendingAlong(axis) + slope) / (face.slope + face.curvedMost - face.curvedLeast);
    }
    if (score > bestScore && halfSizes[axis] > SMALLEST_HALF_SIZE) {
      best = axis;
      bestScore = score;
    }
  }
  return best;
}

export class Subdivision {
  /** Counted in faces that were halved, or what takes as long. */
  work = 0;
  readonly #maxUncertainty: number;
  readonly #maxWork: number;
  readonly #onWork: ((work: number) => void) | undefined;
  readonly #cutter = new CubeCutter();
  readonly #bounds = new ShareBounds();
  #isPolyhedron = false;
  #cells = 0;
  #low = 0;
  #high = 0;
  readonly #moments = new Float64Array(3);
  readonly #momentErrors = new Float64Array(3);

  /** `maxUncertainty` is the share of the cube that one cell may leave in doubt. Past `maxWork`, no cell is halved. */
  constructor(maxUncertainty: number, maxWork: number, onWork?: (work: number) => void) {
    this.#onWork = onWork;
    this.#maxUncertainty = maxUncertainty;
    this.#maxWork = maxWork;
  }

  integrate(root: BoundsCell): CubeIntegrals {
    this.#isPolyhedron = root.faces.slice(0, root.faceCount).every(({ degree }) => degree === 1);
    this.#visit(root);
    // The terms of each sum add up to at most twice the upper bound in size. Each has a few roundings of its own, and
    // each addition rounds once.
    const error = 2 * (this.#cells + 8) * UNIT_ROUNDOFF * this.#high;
    return {
      low: Math.max(0, this.#low - error),
      high: this.#high + error,
      moments: [...this.#moments],
      momentErrors: [...this.#momentErrors].map((own) => own + 2 * error),
    };
  }

  #visit(cell: BoundsCell): void {
    const { clause } = cell.formula;
    const { faces, faceCount } = cell;
    const bounds = this.#bounds;
    if (clause === false) return;
    if (clause === true) {
      bounds.setWhole(true);
      this.#add(cell);
      return;
    }
    this.work += faceCount;
    const allowed = this.work < this.#maxWork ? this.#maxUncertainty / cell.share : Infinity;
    let isBounded = faceCount === 2 && boundCloseFaces(faces[0], faces[1], clause, bounds);
    let uncertainty = isBounded ? bounds.high - bounds.low : expectedUncertainty(cell);
    if (!isBounded && faceCount <= 2 && uncertainty <= (faceCount === 1 ? TRIAL_FACTOR : 1) * allowed) {
      this.#bound(cell);
      isBounded = true;
      uncertainty = bounds.high - bounds.low;
    }
    const axis = uncertainty > allowed ? axisToHalve(cell) : -1;
    if (axis >= 0) {
      this.#visitHalf(cell.half(axis, -1));
      this.#visitHalf(cell.half(axis, 1));
      return;
    }
    if (!isBounded) this.#bound(cell);
    this.#add(cell);
  }

  /** A half is made anew for each visit, so it may lose faces. The whole cube may not, as later passes use it again. */
  #visitHalf(half: BoundsCell): void {
    if (half.faceCount > 1 && !this.#isPolyhedron) {
      const { share } = half;
      const doubt = share * half.dropGrazingFaces((GRAZING_FACTOR * this.#maxUncertainty) / share);
      if (doubt > 0) this.#addDoubt(doubt);
    }
    this.#visit(half);
  }

  /** For a share of the cube, anywhere in it, that may have been counted wrongly in either way. */
  #addDoubt(share: number): void {
    this.#cells++;
    this.#low -= share;
    this.#high += share;
    for (let i = 0; i < 3; i++) this.#momentErrors[i] += share;
  }

  /** A polyhedron is left to the cutter, which keeps its moments as close as its volume. */
  #bound(cell: BoundsCell): void {
    const { faces, faceCount, formula } = cell;
    if (faceCount === 1 && !this.#isPolyhedron) {
      this.work += WORK_OF_FACE;
      boundOneFace(faces[0], clauseHolds(formula.clause, 1), this.#bounds);
    } else if (faceCount === 2 && !this.#isPolyhedron && faces[0].norm > 0 && faces[1].norm > 0) {
      this.work += WORK_OF_EDGE;
      boundTwoFaces(faces, formula.clause, this.#bounds);
    } else if (faceCount <= MAX_CUTTING_FACES) {
      this.#boundByCutting(cell);
    } else {
      this.#bounds.setShare(0, 1);
    }
  }

  /** Moves each literal's plane into it, or out of it. The formula then holds in less, or in more, than the shape. */
  #cut({ faces, faceCount, formula }: BoundsCell, isInner: boolean): number {
    const cutter = this.#cutter;
    for (let i = 0; i < faceCount; i++) {
      const face = faces[i];
      const margin = ERROR_OF_PLANES * (face.norm + face.slack);
      const upper = face.upperOffset + margin;
      const lower = face.lowerOffset - margin;
      cutter.planes[8 * i] = isInner ? upper : lower;
      cutter.planes[8 * i + 4] = isInner ? -lower : -upper;
      for (let k = 1; k < 4; k++) {
        cutter.planes[8 * i + k] = face.coefficients[k];
        cutter.planes[8 * i + 4 + k] = -face.coefficients[k];
      }
    }
    cutter.measure(formula.decision);
    this.work += 4 + cutter.pieces / 2;
    return cutter.sums[0];
  }

  /** The pieces that count as inner lie in the shape, which has at most high − low more, anywhere in the cell. */
  #boundByCutting(cell: BoundsCell): void {
    const cutter = this.#cutter;
    const bounds = this.#bounds;
    bounds.high = Math.min(1, this.#cut(cell, false) + cutter.error);
    bounds.low = Math.max(0, this.#cut(cell, true) - cutter.error);
    for (let i = 0; i < 3; i++) bounds.moments[i] = cutter.sums[i + 1];
    bounds.momentError = bounds.high - bounds.low + cutter.error;
  }

  #add({ share, centre, halfSizes }: BoundsCell): void {
    const { moments, momentError } = this.#bounds;
    const low = Math.max(0, this.#bounds.low);
    const high = Math.min(1, this.#bounds.high);
    if (++this.#cells % CELLS_PER_REPORT === 0) this.#onWork?.(this.work);
    this.#low += share * low;
    this.#high += share * high;
    for (let i = 0; i < 3; i++) {
      this.#moments[i] += share * ((centre[i] * (low + high)) / 2 + halfSizes[i] * moments[i]);
      this.#momentErrors[i] +=
        share * ((Math.abs(centre[i]) * (high - low)) / 2 + halfSizes[i] * momentError);
    }
  }
}
