// Every check of the two methods of `volume` on one shape.
import { closedFormVolume } from '../../../corpus/witness/booleans/index.ts';
import { estimateBySlices } from '../../../oracle/booleans/estimate/index.ts';
import {
  confirmEstimate,
  estimateVolume,
  framedPiecesOf,
  VolumeBounds,
} from '../../../oracle/booleans/index.ts';
import { messageOf } from '../../../oracle/errors/input-error.ts';
import { matrixProduct } from '../../../oracle/exact/matrices.ts';
import { subtract3 } from '../../../oracle/float/vectors.ts';
import { readShape } from '../../../oracle/notation/read-any-shape.ts';
import type { PlacedShape } from '../../../oracle/shapes/shape.ts';

export interface VolumeComparison {
  readonly hasClosedForm: boolean;
  /** The largest difference between two values that should be equal, as a share of the shape's own scale. */
  readonly error: number;
  readonly faults: readonly string[];
}

const PROMISED_ERROR = 1e-8;
const PRECISION = 1e-3;
const MAX_WORK = 500_000;

/** A symmetry of the cube. The slices of a frame that is turned by it have nothing in common with the first ones. */
const TURN_OF_CUBE = [
  [0n, 1n, 0n, 0n],
  [0n, 0n, -1n, 0n],
  [1n, 0n, 0n, 0n],
  [0n, 0n, 0n, 1n],
];

/** The scale of a sliver is this share of the cube of its size, and that of any other shape is its volume. */
const SHARE_OF_SLIVER = 1e-4;

export function compareVolumes(shape: PlacedShape): VolumeComparison {
  const pieces = framedPiecesOf(readShape(shape).shape);
  const estimate = estimateVolume(pieces);
  const other = estimateBySlices(
    pieces.map(({ region, frame }) => ({ region, frame: matrixProduct(frame, TURN_OF_CUBE) })),
  );
  const bounds = new VolumeBounds(pieces);
  bounds.refineTo(PRECISION * estimate.volume, MAX_WORK);
  const faults: string[] = [];
  try {
    confirmEstimate(estimate, bounds);
  } catch (error) {
    faults.push(messageOf(error));
  }

  const scale = Math.max(estimate.volume, SHARE_OF_SLIVER * bounds.cubedSize, Number.MIN_VALUE);
  const errors: Record<string, number> = {
    'slicing in another direction': Math.abs(estimate.volume - other.volume) / scale,
  };
  if (estimate.centroid && other.centroid) {
    const apart = Math.hypot(...subtract3(estimate.centroid, other.centroid));
    const size = Math.max(bounds.boxDiagonal, PROMISED_ERROR * 10 * Math.hypot(...estimate.centroid));
    errors['the centroid in another direction'] = (apart / size) * (estimate.volume / scale);
  }
  const closedForm = closedFormVolume(shape);
  if (closedForm !== undefined) {
    const [low, high] = bounds.volume;
    if (closedForm[1] < low || closedForm[0] > high)
      faults.push(`the closed form ${closedForm} is not in ${bounds.volume}`);
    errors['the closed form'] =
      Math.max(0, closedForm[0] - estimate.volume, estimate.volume - closedForm[1]) / scale;
  }
  for (const [name, error] of Object.entries(errors))
    if (!(error <= PROMISED_ERROR))
      faults.push(`${name} differs from the estimate ${estimate.volume} by ${error} of the scale`);
  return { hasClosedForm: closedForm !== undefined, error: Math.max(...Object.values(errors)), faults };
}
