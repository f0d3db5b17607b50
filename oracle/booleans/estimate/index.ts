// An estimate of the volume and the centroid of a shape, by quadrature. It proves nothing.
//
// A shape of many parts is cut into tiles of few (tiles.ts). Each is integrated over its boundary, by the divergence
// theorem (flux/). That is quick, but it declines some faces, and any tile on which it would lose digits. Such a tile is
// integrated over its inside, slice by slice (slices/).
import { dot3, tabulate3, type Vec3 } from '../../float/vectors.ts';
import { type FramedRegion, roundedFrame, volumeOfFrame } from '../../shapes/regions/framed-region.ts';
import { integrateByFlux } from './flux/index.ts';
import type { FramedIntegrals } from './numerics/quadrature.ts';
import { integrateBySlices } from './slices/index.ts';
import { tilesOfPiece } from './tiles.ts';

export interface VolumeEstimate {
  readonly volume: number;
  /** An empty shape has none. */
  readonly centroid: Vec3 | null;
}

type OnShare = (share: number) => void;

function estimateBy(
  integrate: (tile: FramedRegion, onShare: OnShare) => FramedIntegrals,
  pieces: readonly FramedRegion[],
  onProgress?: OnShare,
): VolumeEstimate {
  const tiles = pieces.flatMap(tilesOfPiece);
  const estimates = tiles.flatMap((tile, index) => {
    const onShare = (share: number) => onProgress?.((index + share) / tiles.length);
    onShare(0);
    const { integrals, frame } = integrate(tile, onShare);
    const [measure, ...moments] = integrals;
    if (measure === 0) return [];
    const toWorld = roundedFrame(frame);
    const centroid = tabulate3((i) => toWorld[i][3] + dot3(toWorld[i], moments) / measure);
    return [{ volume: (measure / 8) * volumeOfFrame(frame), centroid }];
  });
  const volume = estimates.reduce((sum, own) => sum + own.volume, 0);
  if (volume === 0) return { volume, centroid: null };
  const centroid = tabulate3((i) =>
    estimates.reduce((sum, own) => sum + (own.volume / volume) * own.centroid[i], 0),
  );
  return { volume, centroid };
}

/** The pieces must not overlap. `onProgress` is told a share of the work, from 0 to 1. */
export const estimateVolume = (pieces: readonly FramedRegion[], onProgress?: OnShare): VolumeEstimate =>
  estimateBy(
    (tile, onShare) => integrateByFlux(tile) ?? integrateBySlices(tile, onShare),
    pieces,
    onProgress,
  );

/** The same by slices alone, as a check of the fluxes. */
export const estimateBySlices = (pieces: readonly FramedRegion[]): VolumeEstimate =>
  estimateBy(integrateBySlices, pieces);
