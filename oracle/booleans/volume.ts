// The library's `volume`: the estimate, and bounds that are refined until they are as close as was asked.
import { InputError, quoted, within } from '../errors/input-error.ts';
import type { Coefficient, ReadOptions } from '../notation/read.ts';
import { readShape, type ShapeInput } from '../notation/read-any-shape.ts';
import { readCuttingBox, readPrecision } from '../notation/read-volume-options.ts';
import type { Shape } from '../shapes/shape.ts';
import type { Solid } from '../shapes/solid.ts';
import { VolumeBounds } from './bounds/index.ts';
import { confirmEstimate } from './confirm.ts';
import { estimateVolume } from './estimate/index.ts';
import { framedPiecesOf } from './pieces/index.ts';

/** It is told a share from 0 to 1 of the estimate, and then of each pass of the bounds. */
export type VolumeProgress = (share: number, step: 'estimate' | 'bounds') => void;

export interface VolumeOptions extends Pick<ReadOptions, 'doubles'> {
  /** x0, y0, z0, x1, y1, z1. Only the part of the shape within this box is measured. */
  readonly box?: readonly Coefficient[];
  /** How far apart the bounds may be, as a share of the volume. The default is 1e-3. */
  readonly precision?: Coefficient;
  readonly onProgress?: VolumeProgress;
}

export interface VolumeAnswer {
  /** An estimate, to 1e-8 of the shape's own scale. */
  readonly volume: number;
  /** An estimate too. An empty shape has none. */
  readonly centroid: readonly [x: number, y: number, z: number] | null;
  /** The true volume is proved to lie between these. */
  readonly bounds: readonly [low: number, high: number];
  /** What had to be rounded or chosen in reading the shape, and whether the bounds are wider than was asked. */
  readonly warnings?: readonly string[];
}

/** The limit on the work of the bounds, which is about half a minute. */
const MAX_WORK = 200_000_000;
/** A sliver gets this much work in any case. */
const WORK_FOR_SLIVER = 400_000;
/** A shape is a sliver if it fills less than this share of its boxes. Its bounds need only be as close as for that much volume. */
const SHARE_OF_SLIVER = 1 / 20;
/** Closer bounds for a sliver are worth this many times the work that the necessary ones took. */
const WORK_FACTOR_FOR_SLIVER = 10;
/** They are also worth this much work, divided by the precision. By default that is about a second. */
const WORK_TIMES_PRECISION = 10_000;

/** It tells whether the bounds are as close as was asked. */
function refine(bounds: VolumeBounds, estimate: number, precision: number): boolean {
  // The lower bound is then at least (1 − precision) times the volume, so the width is within the precision of that too.
  const goal = precision * (1 - precision) * estimate;
  bounds.refineTo(Math.max(goal, precision * SHARE_OF_SLIVER * bounds.boxVolume), MAX_WORK);
  bounds.refineTo(goal || precision * precision * bounds.boxVolume, WORK_FOR_SLIVER);
  const budget = Math.min(
    MAX_WORK,
    Math.max(WORK_TIMES_PRECISION / precision, WORK_FACTOR_FOR_SLIVER * bounds.work),
  );
  while (bounds.width > goal && bounds.work + bounds.workToReach(goal) <= budget)
    if (!bounds.refineTowards(goal, budget)) break;
  return bounds.width <= goal || estimate === 0;
}

export const cutToBox = (shape: Shape, box: Solid | undefined): Shape =>
  box === undefined ? shape : { kind: 'intersection', parts: [shape, box] };

/**
 * For a shape as it was read.
 * @throws UnboundedShape unless it is proved to be bounded.
 */
export function measureShape(
  { shape, warnings }: { readonly shape: Shape; readonly warnings: readonly string[] },
  precision: number,
  onProgress?: VolumeProgress,
): VolumeAnswer {
  const pieces = framedPiecesOf(shape);
  const estimate = estimateVolume(pieces, onProgress && ((share) => onProgress(share, 'estimate')));
  const bounds = new VolumeBounds(pieces, onProgress && ((share) => onProgress(share, 'bounds')));
  const isClose = refine(bounds, estimate.volume, precision);
  confirmEstimate(estimate, bounds);
  const [low, high] = bounds.volume;
  const all = isClose
    ? warnings
    : [
        ...warnings,
        `the bounds are ${Number((high - low).toPrecision(2))} apart, which is more than ${precision} of the volume; closer ones would take too long`,
      ];
  return {
    // The bounds of a polyhedron may be closer than the estimate's own error.
    volume: Math.min(Math.max(estimate.volume, low), high),
    centroid: estimate.centroid,
    bounds: [low, high],
    ...(all.length > 0 && { warnings: all }),
  };
}

const OPTION_NAMES = ['box', 'precision', 'doubles', 'onProgress'];

function checkOptions(options: VolumeOptions): void {
  if (typeof options !== 'object' || options === null || Array.isArray(options))
    throw new InputError('expected options, such as { box: [-1, -1, -1, 1, 1, 1] }');
  const unknown = Object.keys(options).find((name) => !OPTION_NAMES.includes(name));
  if (unknown !== undefined)
    throw new InputError(`unknown option ${quoted(unknown)}; the options are ${OPTION_NAMES.join(', ')}`);
  if (options.onProgress !== undefined && typeof options.onProgress !== 'function')
    throw new InputError('onProgress must be a function');
}

/**
 * The volume and the centroid of a shape, with proven bounds on the volume from a second method.
 * @throws InputError if the input is no shape, if a limit is passed, or if the shape is unbounded and no box is given.
 */
export function volume(shape: ShapeInput, options: VolumeOptions = {}): VolumeAnswer {
  checkOptions(options);
  const { doubles } = options;
  const precision = readPrecision(options.precision);
  const box = options.box === undefined ? undefined : readCuttingBox(options.box, { doubles });
  const read = within('shape', () => readShape(shape, { doubles }));
  return measureShape({ ...read, shape: cutToBox(read.shape, box) }, precision, options.onProgress);
}
