// A box within the cube of a frame, with the faces that may cross it. Subdivision goes depth first, and each cell reuses
// one object for its halves, so memory does not grow with the number of cells.
import { primitivePart } from '../../exact/gcd.ts';
import type { Matrix } from '../../exact/matrices.ts';
import { negateVector } from '../../exact/vectors.ts';
import { faceInFrame, roundedFace } from '../../shapes/regions/faces.ts';
import type { ShapeRegion } from '../../shapes/regions/region.ts';
import { CellFace, CROSSED, INSIDE, OUTSIDE } from './cell-face.ts';
import { CellFormula, type Clause, joinClauses } from './formula.ts';

/** Down to this half-size, the centre of a cell is a double, exactly. */
export const SMALLEST_HALF_SIZE = 2 ** -44;

export class BoundsCell {
  readonly centre = new Float64Array(3);
  readonly halfSizes = new Float64Array(3).fill(1);
  formula: CellFormula;
  /** The first of these are the faces of the formula, in its order. */
  readonly faces: CellFace[];
  #sides = new Int8Array(0);
  #half: BoundsCell | undefined;

  constructor(formula: CellFormula, faces: CellFace[]) {
    this.formula = formula;
    this.faces = faces;
  }

  get faceCount(): number {
    return this.formula.faces.length;
  }

  /** Its share of the cube, which is a power of two. */
  get share(): number {
    return this.halfSizes[0] * this.halfSizes[1] * this.halfSizes[2];
  }

  /** The lower (side −1) or upper (side 1) half. It is valid until the next call. */
  half(axis: number, side: number): BoundsCell {
    this.#half ??= new BoundsCell(this.formula, []);
    const half = this.#half;
    const { centre, halfSizes } = half;
    for (let i = 0; i < 3; i++) {
      halfSizes[i] = this.halfSizes[i];
      centre[i] = this.centre[i];
    }
    halfSizes[axis] /= 2;
    centre[axis] += side * halfSizes[axis];
    const count = this.faceCount;
    while (half.faces.length < count) half.faces.push(new CellFace());
    for (let i = 0; i < count; i++) half.faces[i].setToHalf(this.faces[i], axis, side);
    half.formula = this.formula;
    half.prune();
    return half;
  }

  /** Drops the faces that do not cross the cell, and those that no longer matter without them. */
  prune(): void {
    const { faces, faceCount } = this;
    if (this.#sides.length < faceCount) this.#sides = new Int8Array(faceCount);
    let isChanged = false;
    for (let i = 0; i < faceCount; i++) {
      const { side } = faces[i];
      this.#sides[i] = side;
      isChanged ||= side !== CROSSED;
    }
    if (isChanged) this.#dropDecidedFaces();
  }

  /**
   * Also drops each face that cuts off no more than this share of the cell, as the end of a cylinder does at the wall of
   * its box. It returns a bound on the share in which that changes the shape.
   */
  dropGrazingFaces(maxShare: number): number {
    const { faces, faceCount } = this;
    let changed = 0;
    for (let i = 0; i < faceCount; i++) {
      const share = faces[i].shareBeyond;
      const isGrazing = share > 0 && share <= maxShare;
      this.#sides[i] = !isGrazing ? CROSSED : faces[i].middleOffset > 0 ? OUTSIDE : INSIDE;
      if (isGrazing) changed += share;
    }
    if (changed > 0) this.#dropDecidedFaces();
    return changed;
  }

  #dropDecidedFaces(): void {
    const { faces } = this;
    this.formula = this.formula.pruned(this.#sides);
    const kept = this.formula.faces;
    for (let i = 0; i < kept.length; i++) {
      const dropped = faces[i];
      faces[i] = faces[kept[i]];
      faces[kept[i]] = dropped;
    }
  }
}

/** The whole cube. Faces that are exactly the same surface become one, so that they cancel exactly. */
export function rootCell(region: ShapeRegion, frame: Matrix): BoundsCell {
  const faces: CellFace[] = [];
  const indices = new Map<string, number>();
  const clauseOf = (node: ShapeRegion, isNegated: boolean): Clause => {
    if ('parts' in node) {
      if (node.operation === 'complement') return clauseOf(node.parts[0], !isNegated);
      const parts = node.parts.map((part) => clauseOf(part, isNegated));
      return joinClauses((node.operation === 'union') !== isNegated, parts);
    }
    const given = primitivePart(faceInFrame(node.face, frame));
    const isReversed = (given.find((entry) => entry !== 0n) ?? 0n) < 0n;
    const polynomial = isReversed ? negateVector(given) : given;
    const key = polynomial.map((entry) => entry.toString(32)).join();
    if (!indices.has(key)) indices.set(key, faces.push(CellFace.ofWholeCube(roundedFace(polynomial))) - 1);
    return 2 * (indices.get(key) as number) + Number(isReversed !== isNegated);
  };
  const formula = new CellFormula(clauseOf(region, false));
  const root = new BoundsCell(
    formula,
    formula.faces.map((index) => faces[index]),
  );
  root.prune();
  return root;
}
