// Finds points on every piece of the true curve, by sweeping a plane through the box.
//
// A piece that leaves the box crosses a plane just inside a face. A closed piece has a highest and a lowest point, so
// it crosses a plane between two critical levels of the sweep. Isolated points and shared areas are sought apart.
//
// The checker confirms each point before it counts against a reply. So the constants in this folder can only lose a
// point, and never make a reply wrong. The corpus stores the points, though, so its hashes depend on them.
import { fromDouble } from '../../../exact/fractions.ts';
import { boxSides } from '../../../float/boxes.ts';
import { addScaled3, type Floats, IDENTITY3, scale3 } from '../../../float/vectors.ts';
import { coefficientBits, type Quadric } from '../../../geometry/quadric.ts';
import type { CheckedQuestion, TruePoint, TruePoints } from '../setting/checker.ts';
import { levelsFor } from './levels.ts';
import { findSharedArea } from './shared-area.ts';
import { singularPoints } from './singular-points.ts';
import { type SliceFilter, Sweep } from './sweep.ts';

/** A rotation, times 247, that no plain model is aligned with. */
const SKEW_FRAME: readonly Floats[] = [
  [99, 158, 162],
  [-102, 189, -122],
  [-202, -18, 141],
];
/**
 * Critical levels are told apart to this many bits, and as many more as a coefficient has, since longer coefficients
 * can make smaller loops.
 */
const MIN_DEPTH = 32;
/** This bounds the time for very long coefficients. */
const MAX_DEPTH = 400;
/**
 * How far inside each face the plane is, as a share of the side. It is no round number, so as to avoid special
 * positions.
 */
const INSET = 0.0137;

/**
 * For each axis, three orthogonal integer vectors, the last along it. The others are turned, so that two points of a
 * symmetric model seldom share a coordinate.
 */
const FRAMES_ACROSS = [0, 1, 2].map((axis): Floats[] => {
  const [p, q] = [IDENTITY3[(axis + 1) % 3], IDENTITY3[(axis + 2) % 3]];
  return [addScaled3(scale3(p, 13), 6, q), addScaled3(scale3(q, 13), -6, p), IDENTITY3[axis]];
});

/** What lets a search leave work out. Each can only lose points, and so never makes a reply wrong. */
export interface Shortcuts {
  readonly isWanted?: SliceFilter;
  /** The intersection is known to have no real points but isolated ones. */
  readonly hasNoCurve?: boolean;
  readonly hasNoSingularPoint?: boolean;
  readonly hasNoArea?: boolean;
}

/** The searches for the true points of one question. */
export class TruePointSearch {
  readonly #question: CheckedQuestion;
  readonly #shortcuts: Shortcuts;
  readonly #sweepsAcross: Sweep[] = [];

  constructor(question: CheckedQuestion, shortcuts: Shortcuts = {}) {
    this.#question = question;
    this.#shortcuts = shortcuts;
  }

  /** The true points in the plane through a point and across an axis. */
  inPlane(axis: number, through: Floats): TruePoint[] {
    const sweep = this.#sweepAcross(axis);
    return sweep.at(fromDouble(sweep.levelOf(through)), this.#shortcuts.isWanted);
  }

  /** Points on every piece of the intersection in the box, and on a shared area if that is asked for. */
  everywhere(withSharedArea = true): TruePoints {
    const { hasNoCurve, hasNoSingularPoint, hasNoArea } = this.#shortcuts;
    const area = hasNoArea ? undefined : findSharedArea(this.#question);
    const swept = hasNoCurve || area?.rest.length === 0 ? [] : this.#swept(area?.rest);
    const found = [...swept, ...(hasNoSingularPoint ? [] : singularPoints(this.#question))];
    const points = [...new Map(found.map((point) => [String(point.at), point])).values()];
    const shared = (withSharedArea && area?.findPoints()) || [];
    return shared.length > 0 ? { points, shared } : { points };
  }

  #sweepAcross(axis: number): Sweep {
    this.#sweepsAcross[axis] ??= new Sweep(this.#question, FRAMES_ACROSS[axis]);
    return this.#sweepsAcross[axis];
  }

  /**
   * A point on each arc between the curve's turning points and singular points, and wherever it nears a face. Where
   * there is a shared area, `rest` stands in for the two quadrics.
   */
  #swept(rest?: Quadric[]): TruePoint[] {
    const { a, b, box } = this.#question;
    const { isWanted } = this.#shortcuts;
    const sweep = new Sweep(this.#question, SKEW_FRAME, rest);
    const depth = Math.min(MAX_DEPTH, MIN_DEPTH + coefficientBits(...(rest ?? [a, b])));
    const found: TruePoint[] = [];
    for (const level of levelsFor(sweep.quadrics, depth)) found.push(...sweep.at(level, isWanted));
    const nearCorners = [INSET, 1 - INSET].map((share) => addScaled3(box, share, boxSides(box)));
    for (const [axis, frame] of FRAMES_ACROSS.entries()) {
      const across = rest ? new Sweep(this.#question, frame, rest) : this.#sweepAcross(axis);
      for (const point of nearCorners)
        found.push(...across.at([BigInt(Math.round(1024 * across.levelOf(point))), 1024n], isWanted));
    }
    return found;
  }
}

/** Points on every piece of the intersection in the box. */
export const findTruePoints = (question: CheckedQuestion): TruePoints =>
  new TruePointSearch(question).everywhere();
