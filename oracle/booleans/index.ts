// The volume and the centroid of a shape, by two methods that share only arithmetic and the faces of the shapes.
//
//   pieces/     splits the shape into pieces that lie apart, and finds a close box for each
//   estimate/   quadrature, to about 1e-9, without proof
//   bounds/     subdivision, with proof, as closely as time allows
export { VolumeBounds } from './bounds/index.ts';
export { confirmEstimate } from './confirm.ts';
export { estimateVolume, type VolumeEstimate } from './estimate/index.ts';
export { framedPiecesOf, UnboundedShape } from './pieces/index.ts';
