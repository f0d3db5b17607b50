// Grades a reply about a boolean. The estimate acquits. A reply is wrong only if the estimate objects to it, and the bounds
// or a closed form prove the objection. For a probe, the oracle's objection must be proved by the checker.
import type { BooleansCase } from '../../../corpus/questions/booleans.ts';
import type { Facts } from '../../../corpus/questions/case.ts';
import { closedFormVolume } from '../../../corpus/witness/booleans/index.ts';
import { sureSide } from '../../../corpus/witness/shapes/index.ts';
import { UnboundedShape, type VolumeBounds } from '../../../oracle/booleans/index.ts';
import { fromDouble } from '../../../oracle/exact/fractions.ts';
import { type Floats, subtract3, tabulate3 } from '../../../oracle/float/vectors.ts';
import { SureSides } from '../../../oracle/rays/grading/index.ts';
import type { Declaration } from '../../declaration.ts';
import { MAX_DETAIL, replyAndTruth, undecided, type Verdict } from '../../verdict.ts';
import { BooleanAllowance } from './allowance.ts';
import { type MeasuredShape, measuredShapeOf, rayFromPoint } from './measured-shape.ts';

export interface BooleanReply {
  readonly volume?: number;
  readonly centroid?: Floats | null;
  readonly inside?: readonly boolean[];
}

/** What the figure of a failure needs. */
export interface BooleanEvidence {
  /** The reply's. */
  readonly centroid?: Floats;
  /** The indices of the probes about which the reply is proved wrong. */
  readonly misjudged: readonly number[];
}

const FIELDS = ['volume', 'centroid', 'inside'] as const;

/** The most work for the proof of one objection: a second or two. That proves an error of about 3e-8 of a ball's volume. */
const WORK_FOR_PROOF = 8_000_000;

/** As a share of the shape's size. A finding shows a smaller coordinate as 0. */
const ACCURACY_OF_CENTROID = 1e-8;

interface Review {
  /** How far the reply is from the estimate. */
  readonly error?: number;
  /** Present if the reply is beyond the allowance, as far as the first method can tell. */
  readonly objection?: { readonly isProved: boolean; readonly detail: string; readonly size?: number };
}

interface GradingContext {
  readonly item: BooleansCase;
  readonly measured: MeasuredShape;
  readonly allowance: BooleanAllowance;
}

const shown = (value: number, digits = 10) => String(Number(value.toPrecision(digits)));
const shownPoint = (point: Floats) => `(${point.map((entry) => shown(entry, 8)).join(', ')})`;

/**
 * Refines the bounds until they prove an objection. The truth is near their middle, so a width of a little more than the
 * reply's excess is enough. It gives up early if the forecast is far beyond the budget.
 */
function provesByBounds(bounds: VolumeBounds, isProved: () => boolean, neededWidth: () => number): boolean {
  while (!isProved()) {
    const width = Math.min(neededWidth(), bounds.width / 2);
    const isForecastSound = bounds.work > WORK_FOR_PROOF / 100;
    if (isForecastSound && bounds.workToReach(width) > 4 * WORK_FOR_PROOF) return false;
    if (!bounds.refineTowards(width, WORK_FOR_PROOF)) return false;
  }
  return true;
}

/** A wrong volume is often that of nothing, or of the body as it was before the cut. */
function meaningOf(volume: number, { item: { shape }, allowance }: GradingContext): string {
  if (Math.abs(volume) <= allowance.volume) return ' (empty)';
  if (shape.kind !== 'difference') return '';
  try {
    return Math.abs(volume - measuredShapeOf(shape.parts[0]).estimate.volume) <= allowance.volume
      ? ' (uncut)'
      : '';
  } catch (error) {
    if (error instanceof UnboundedShape) return '';
    throw error;
  }
}

function reviewVolume(stated: number, context: GradingContext): Review {
  const { item, measured, allowance } = context;
  const { volume } = measured.estimate;
  const error = Math.abs(stated - volume);
  if (error <= allowance.volume) return { error };
  // Rounding is monotone, so a rounded difference exceeds the allowance only if the exact one does.
  const isBeyond = ([low, high]: Floats) =>
    low - stated > allowance.volume || stated - high > allowance.volume;
  const closedForm = closedFormVolume(item.shape);
  const isProved = closedForm
    ? isBeyond(closedForm)
    : provesByBounds(
        measured.bounds,
        () => isBeyond(measured.bounds.volume),
        () => 1.5 * (error - allowance.volume),
      );
  const [right, said] = [volume, stated].map((value) => shown(value) + meaningOf(value, context));
  const detail = `${replyAndTruth({ stated: said, right })}; that is off by ${shown(error, 3)}, and ${shown(allowance.volume, 3)} is allowed`;
  return { error, objection: { isProved, detail, size: error } };
}

function reviewCentroid(stated: Floats, { measured, allowance }: GradingContext): Review {
  const { volume, centroid } = measured.estimate;
  if (centroid === null) return {};
  const allowed = allowance.centroid(volume, [...centroid, ...centroid]);
  if (allowed === Infinity) return {};
  const error = Math.hypot(...subtract3(stated, centroid));
  if (error <= allowed) return { error };
  const { bounds } = measured;
  const isBeyond = () => {
    const ranges = bounds.centroid;
    if (ranges === undefined) return false;
    const apart = tabulate3((i) => Math.max(0, ranges[i][0] - stated[i], stated[i] - ranges[i][1]));
    const box = [0, 1].flatMap((end) => ranges.map((range) => range[end]));
    return Math.hypot(...apart) > allowance.centroid(bounds.volume[0], box);
  };
  // The bounds of the centroid close in as those of the volume do.
  const neededWidth = () => {
    const sides = bounds.centroid?.map(([least, most]) => most - least);
    return sides ? (bounds.width * (error - allowed)) / Math.max(...sides) : volume / 4;
  };
  const isProved = provesByBounds(bounds, isBeyond, neededWidth);
  // The bounds of a polyhedron can prove an error below the estimate's accuracy, and that must still show.
  const noise = Math.min(ACCURACY_OF_CENTROID * bounds.boxDiagonal, error / 100);
  const [said, right] = [stated, centroid].map((point) =>
    shownPoint(point.map((entry) => (Math.abs(entry) < noise ? 0 : entry))),
  );
  const contrast = replyAndTruth({ stated: said, right });
  const detail = `${contrast}; that is off by ${shown(error, 3)}, and ${shown(allowed, 3)} is allowed`;
  return { error, objection: { isProved, detail, size: error } };
}

function reviewProbes(
  stated: readonly boolean[],
  { item, measured, allowance }: GradingContext,
): Review & { misjudged: number[] } {
  const { margins } = allowance;
  const margin = { atOrigin: margins.length, growth: 0, coefficientShare: margins.coefficientShare };
  const sideOf = (isInside: boolean) => (isInside ? 'inside' : 'outside');
  const objected = [...item.probes.keys()].filter(
    (i) =>
      stated[i] !== measured.contains(item.probes[i]) &&
      new SureSides(measured.exact, rayFromPoint(item.probes[i]), margin).sideAt(0) === sideOf(!stated[i]),
  );
  if (objected.length === 0) return { misjudged: [] };
  const misjudged = objected.filter(
    (i) => sureSide(item.shape, item.probes[i].map(fromDouble), margins) === sideOf(!stated[i]),
  );
  const [first = objected[0]] = misjudged;
  const contrast = replyAndTruth({ stated: sideOf(stated[first]), right: sideOf(!stated[first]) });
  const count = misjudged.length > 1 ? `; ${misjudged.length} of ${stated.length} probes are misjudged` : '';
  const detail = `at ${shownPoint(item.probes[first])} ${contrast}${count}`;
  return { misjudged, objection: { isProved: misjudged.length > 0, detail } };
}

export function gradeBoolean(item: BooleansCase, stated: Facts, declared: Declaration): Verdict {
  const reply: BooleanReply = stated;
  const { volume, inside } = reply;
  const centroid = reply.centroid ?? undefined;
  const decided = FIELDS.filter((field) => (reply[field] ?? undefined) !== undefined);
  if (decided.length === 0)
    return undecided('error', `the reply has none of ${FIELDS.join(', ')}, skip, error`);
  if (inside !== undefined && inside.length !== item.probes.length)
    return undecided(
      'error',
      `bad reply: "inside" has ${inside.length} entries for ${item.probes.length} probes`,
    );
  if (![volume ?? 0, ...(centroid ?? [])].every(Number.isFinite))
    return undecided('error', 'bad reply: a volume and a centroid must be finite');

  const context = {
    item,
    measured: measuredShapeOf(item.shape),
    allowance: new BooleanAllowance(item.shape, declared),
  };
  const probes = inside && reviewProbes(inside, context);
  const reviews: [string, Review | undefined][] = [
    ['volume', volume === undefined ? undefined : reviewVolume(volume, context)],
    ['centroid', centroid && reviewCentroid(centroid, context)],
    ['inside', probes],
  ];
  const errors = Object.fromEntries(
    reviews.flatMap(([field, review]) =>
      Number.isFinite(review?.error) ? [[field, review?.error as number]] : [],
    ),
  );
  const objections = reviews.flatMap(([field, review]) =>
    review?.objection ? [{ field, ...review.objection }] : [],
  );
  const [first, ...others] = objections.filter(({ isProved }) => isProved);
  if (first === undefined)
    return {
      outcome: 'correct',
      actual: item.type,
      decided,
      errors,
      remarks: objections.length > 0 ? ['unproved'] : [],
    };
  const details = [first.detail, ...others.map(({ field, detail }) => `wrong ${field} too: ${detail}`)];
  const evidence: BooleanEvidence = { ...(centroid && { centroid }), misjudged: probes?.misjudged ?? [] };
  return {
    outcome: 'wrong',
    actual: `wrong ${first.field}`,
    detail: details.join('; ').slice(0, MAX_DETAIL),
    ...(Number.isFinite(first.size) && { size: first.size }),
    decided,
    errors,
    evidence,
  };
}
