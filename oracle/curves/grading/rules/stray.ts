// The rule against stray parts: every point of the reply in the box is within the allowance of both surfaces.
//
// The search is by branch and bound. Each arc is subdivided until an upper bound on its distance clears it, or until
// its worst point is known. The witness checker then proves that point to be further away than the allowance and the
// arc's rounding together.
import { type BoxLike, boxDiagonal, depthInBox } from '../../../float/boxes.ts';
import type { Floats } from '../../../float/vectors.ts';
import {
  areBoxesApart,
  type BezierArc,
  boundsOfArc,
  endOf,
  isBoxWithin,
  startOf,
  subdivide,
} from '../reply/bezier-arcs.ts';
import type { FloatQuadric } from '../setting/float-quadric.ts';
import { type CurveSetting, isProvedFar } from '../setting/setting.ts';
import { boundDistanceAlong, extentFromStart } from './arc-bound.ts';
import { formatLength, formatPoint, type RuleResult } from './result.ts';

// These constants bound the work. They decide how much is left unproved, and never make a reply wrong.

/** An arc is given up when its bound is within this factor of a distance that was sampled on it. */
const UNDECIDED = 1.01;
/** The worst point is sought to within this factor, since a finding shows its distance to two digits. */
const WORST = 1.05;
/** An arc that crosses a face is given up when it is smaller than this share of the allowance. */
const SMALLEST_AT_FACE = 1 / 16;
/** The most subdivisions: enough to follow a long curve at close to the allowance, and more for a larger reply. */
const SPLITS = { base: 50_000, perArc: 50 };

/** A sampled point that seems too far from a surface. */
interface Suspect {
  readonly at: Floats;
  readonly arc: BezierArc;
  readonly surface: FloatQuadric;
  readonly distance: number;
  /** The allowance, and all that the point may be off the exact curve. */
  readonly limit: number;
}

/** An arc, and the surfaces from which it may still stray. */
interface Task {
  readonly arc: BezierArc;
  readonly open: readonly FloatQuadric[];
}

/** Whether a computed point of an arc counts as being in the box. */
type BoxTest = (box: BoxLike, at: Floats, arc: BezierArc) => boolean;

const seemsInBox: BoxTest = (box, at) => depthInBox(box, at) >= 0;

/** Whether the point of the exact curve is in the box, whichever way rounding has moved it. */
const isSurelyInBox: BoxTest = (box, at, { error, constantAxes }) =>
  [0, 1, 2].every(
    (k) => Math.min(at[k] - box[k], box[k + 3] - at[k]) >= (constantAxes.includes(k) ? 0 : error),
  );

/** Whether an arc's start would give the very sample that the end of the previous arc gave, as along a polyline. */
function repeatsEndOf(previous: BezierArc, { net, error, constantAxes }: BezierArc): boolean {
  const last = previous.net.length - 4;
  return (
    previous.error === error &&
    previous.constantAxes === constantAxes &&
    previous.net[last] === net[0] &&
    previous.net[last + 1] === net[1] &&
    previous.net[last + 2] === net[2]
  );
}

class StraySearch {
  worst: Suspect | undefined;
  isUnproved = false;
  /** The largest distance that was sampled. */
  error = 0;
  readonly #setting: CurveSetting;
  readonly #isInBox: BoxTest;
  #splitsLeft: number;

  constructor(setting: CurveSetting, arcs: readonly BezierArc[], isInBox: BoxTest) {
    this.#setting = setting;
    this.#isInBox = isInBox;
    this.#splitsLeft = SPLITS.base + SPLITS.perArc * arcs.length;
    const surfaces = [...setting.surfaces, ...setting.nappes];
    let previous: BezierArc | undefined;
    for (const arc of arcs) {
      const start = previous !== undefined && repeatsEndOf(previous, arc) ? undefined : startOf(arc);
      const end = endOf(arc);
      for (const surface of surfaces) {
        if (start !== undefined) this.#sample(start, arc, surface, setting.allowance);
        this.#sample(end, arc, surface, setting.allowance);
      }
      previous = arc;
    }
    // The search is breadth first, so that a gross fault is found early and lets all smaller ones be skipped.
    let level: Task[] = arcs.map((arc) => ({ arc, open: surfaces }));
    while (level.length > 0) {
      const next: Task[] = [];
      for (const task of level) this.#refine(task, next);
      level = next;
    }
  }

  #sample(at: Floats, arc: BezierArc, surface: FloatQuadric, allowed: number): void {
    if (!this.#isInBox(this.#setting.box, at, arc)) return;
    const distance = Math.abs(surface.distance(at));
    const limit = allowed + arc.error;
    if (distance > limit && distance > (this.worst?.distance ?? 0))
      this.worst = { at, arc, surface, distance, limit };
    if (distance > allowed) this.isUnproved = true;
    if (distance > this.error) this.error = distance;
  }

  /** Adds the halves of an arc to `next`, unless nothing more is to be learnt from it. */
  #refine({ arc, open }: Task, next: Task[]): void {
    const { box, allowance, deflection } = this.#setting;
    const bounds = boundsOfArc(arc);
    if (areBoxesApart(bounds, box)) return;
    const allowed = arc.isChord ? allowance + deflection : allowance;
    const stillOpen: FloatQuadric[] = [];
    for (const surface of open) if (this.#needsSplit(arc, bounds, surface, allowed)) stillOpen.push(surface);
    if (stillOpen.length === 0) return;
    if (this.#splitsLeft-- <= 0) {
      this.isUnproved = true;
      return;
    }
    const [first, second] = subdivide(arc);
    const middle = startOf(second);
    for (const surface of stillOpen) this.#sample(middle, second, surface, allowed);
    next.push({ arc: first, open: stillOpen }, { arc: second, open: stillOpen });
  }

  #needsSplit(arc: BezierArc, bounds: BoxLike, surface: FloatQuadric, allowed: number): boolean {
    const { box } = this.#setting;
    const threshold = Math.max(allowed, WORST * (this.worst?.distance ?? 0));
    const isInside = isBoxWithin(bounds, box);
    const { most, sampled } = boundDistanceAlong(arc, surface);
    if (most <= threshold) {
      if (isInside && sampled > this.error) this.error = sampled;
      return false;
    }
    // A second bound, from the triangle inequality, is the better one for a short arc beside a vertex.
    const atStart = Math.abs(surface.distance(startOf(arc)));
    const tighter = Math.min(most, atStart + extentFromStart(arc, surface));
    if (tighter <= threshold) return false;
    // An arc whose start does not count has given no sample yet, so it is treated like one that crosses a face.
    const isSampled = isInside && this.#isInBox(box, startOf(arc), arc);
    const isSettled = isSampled
      ? tighter <= Math.max(UNDECIDED * atStart, atStart > allowed ? allowed + arc.error : 0)
      : boxDiagonal(bounds) <= Math.max(allowed * SMALLEST_AT_FACE, arc.error);
    // What is left of an arc that crosses a face counts as outside, unless only its rounding stopped the search.
    if (isSettled && (isSampled || arc.error > allowed)) this.isUnproved = true;
    const isPoint = arc.net.length === 4;
    return !isSettled && !isPoint;
  }
}

export function findStray(
  setting: CurveSetting,
  arcs: readonly BezierArc[],
): RuleResult & { readonly error: number } {
  if (arcs.length === 0) return { isUnproved: false, error: 0 };
  const isProved = (suspect: Suspect | undefined): suspect is Suspect =>
    suspect !== undefined && isProvedFar(setting, suspect.surface, suspect.at, suspect.limit);
  const { worst, isUnproved, error } = new StraySearch(setting, arcs, seemsInBox);
  if (!isProved(worst)) return { isUnproved, error };
  // The worst point is often on a face, where rounding may have moved it into the box. The proof then needs another.
  if (
    !isSurelyInBox(setting.box, worst.at, worst.arc) &&
    !isProved(new StraySearch(setting, arcs, isSurelyInBox).worst)
  )
    return { isUnproved: true, error };

  const { at, surface, distance } = worst;
  const where = surface.isHalfSpace ? `behind the apex of ${surface.name}` : `off ${surface.name}`;
  const detail = `the reply is ${formatLength(distance)} ${where} at ${formatPoint(at)}`;
  return { flaw: { kind: 'a stray part', at, detail, size: distance }, isUnproved: false, error };
}
