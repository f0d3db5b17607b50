// The integrals over a piece by nested quadrature. It is slow, but takes any face, and keeps the digits of a sliver.
//
// Along z, the spans of a line are found from the roots of the faces (line.ts). Their length is integrated over y
// (slice.ts) between the silhouettes and edges in the slice (breakpoints.ts), and the slices' area over x between the
// points where a slice changes its form (events.ts). Between those, each integrand is smooth. A span depends continuously
// on the faces, so faces that touch or coincide need no decision.
import { type FramedRegion, volumeOfFrame } from '../../../shapes/regions/framed-region.ts';
import {
  type Accuracy,
  type FramedIntegrals,
  type Integrals,
  integrateStretches,
  noIntegrals,
  type Stretch,
} from '../numerics/quadrature.ts';
import { eventsOfScene } from './events.ts';
import { SliceLines } from './line.ts';
import { SCENE_HALF_SIDE, sceneOfRegion, type VolumeScene } from './scene.ts';
import { integrateSlice, nodeBetween } from './slice.ts';

/**
 * The errors that are asked for are those of the lower rule, and the result is that of the higher. The ends of a span
 * are off by some roundings of the scene's size, which no halving can mend. The slices are held closer than the whole,
 * or their errors would look like detail to the outer rule.
 */
const ACCURACY_OF_SLICE: Accuracy = { relative: 2e-9, noise: 4e-15, maxHalvings: 40 };
const ACCURACY_OF_SOLID = { relative: 4e-9, noise: 5e-14 };
const HALVINGS_FOR_EACH_STRETCH = 24;

/** Events that are closer than this are one. */
const SAME_EVENT = 1e-11;

/** `fill` is the share of the scene's cube that the piece's own box takes. */
function integrateScene(scene: VolumeScene, fill: number, onShare: (share: number) => void): Integrals {
  const lines = new SliceLines(scene);
  const found = eventsOfScene(scene);
  // If the search for events should fail on a part, the ends of its box still keep it from being missed.
  const ends = scene.faces.flatMap(({ box, facetBox }) =>
    facetBox || found.some((x) => x >= box[0] && x <= box[3]) ? [] : [box[0], box[3]],
  );
  const events = [-SCENE_HALF_SIDE, SCENE_HALF_SIDE, ...found, ...ends].sort((a, b) => a - b);
  const ofSlice = { ...ACCURACY_OF_SLICE, noise: fill * ACCURACY_OF_SLICE.noise };

  const stretches: Stretch[] = [];
  let from = events[0];
  for (const to of events) {
    if (to - from <= SAME_EVENT) continue;
    const node = nodeBetween(scene.root, 0, from, to);
    stretches.push({
      from,
      to,
      integrand: (x, values) => integrateSlice(lines, node, x, ofSlice, values),
    });
    from = to;
  }
  const total = noIntegrals();
  const maxHalvings = HALVINGS_FOR_EACH_STRETCH * stretches.length;
  const ofSolid = { ...ACCURACY_OF_SOLID, noise: fill * ACCURACY_OF_SOLID.noise, maxHalvings };
  integrateStretches(stretches, ofSolid, total, (done) => onShare(done / stretches.length));
  return total;
}

/** What is left of two faces that coincide but for rounding is less than this share of a piece's box. */
const LOST_IN_ROUNDING = 1e-15;

/** `onShare` is told a share of the work, from 0 to 1. */
export function integrateBySlices(piece: FramedRegion, onShare: (share: number) => void): FramedIntegrals {
  const scene = sceneOfRegion(piece);
  const fill = Math.min(1, volumeOfFrame(piece.frame) / volumeOfFrame(scene.frame) || 1);
  const integrals = integrateScene(scene, fill, onShare);
  const isLost = integrals[0] / 8 <= fill * LOST_IN_ROUNDING;
  return { integrals: isLost ? noIntegrals() : integrals, frame: scene.frame };
}
