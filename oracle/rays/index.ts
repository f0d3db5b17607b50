// Where a ray is inside a shape. The steps have a folder each:
//
//   surfaces/   the planes, quadrics and tori of a primitive, as polynomials in the ray's parameter t
//   spans/      their exact roots, the intervals between them, and the set operations on those
//   exact/      the spans of a whole shape, with the point and normal of each crossing
//   grading/    the same for the shape grown and shrunk by an allowance, which tells what is sure
//   marching/   proofs in floating point of what is possible within an allowance, which acquit most replies
//   filter/     a proven shortcut in floating point for one quadric or solid, which the library's trace.ts tries first
export {
  type LimitedRay,
  outlineOfTrace,
  type RayCrossing,
  type Trace,
  type TraceOutline,
  traceShape,
} from './exact/trace-shape.ts';
