// The area and the moments of one slice, as the integral over y of the spans of its lines.

import { type Accuracy, type Integrals, integrateStretches, type Stretch } from '../numerics/quadrature.ts';
import { breakpointsOfSlice } from './breakpoints.ts';
import type { SliceLines } from './line.ts';
import { SCENE_HALF_SIDE, type SceneFace, type SceneNode } from './scene.ts';

const NO_PARTS: SceneNode = { kind: 'union', parts: [], box: undefined };

/** The tree without the primitives and facets that lie wholly before or after an interval along the axis. */
export function nodeBetween(node: SceneNode, axis: number, from: number, to: number): SceneNode {
  if (node.kind === 'face') return node;
  const misses = (box: readonly number[] | undefined) =>
    box !== undefined && (to < box[axis] || from > box[axis + 3]);
  if (misses(node.box)) return NO_PARTS;
  const parts = node.parts
    .filter((part) => !(axis === 0 && part.kind === 'face' && misses(part.facetBox)))
    .map((part) => nodeBetween(part, axis, from, to));
  if (node.kind === 'intersection' && parts.includes(NO_PARTS)) return NO_PARTS;
  const kept = node.kind === 'union' ? parts.filter((part) => part !== NO_PARTS) : parts;
  return node.kind === 'union' && kept.length === 0
    ? NO_PARTS
    : { kind: node.kind, parts: kept, box: node.box };
}

function collectFaces(node: SceneNode, faces: SceneFace[]): SceneFace[] {
  if (node.kind === 'face') faces.push(node);
  else for (const part of node.parts) collectFaces(part, faces);
  return faces;
}

/** With more faces than this, it pays to prune the tree for each stretch. */
const MANY_FACES = 16;

/** The two halves of a double root are about this far apart. The rule of the midpoint is enough between them. */
const NARROW = 1e-7;

export function integrateSlice(
  lines: SliceLines,
  root: SceneNode,
  x: number,
  accuracy: Accuracy,
  total: Integrals,
): void {
  const node = nodeBetween(root, 0, x, x);
  const faces = collectFaces(node, []);
  lines.moveTo(x, faces);
  const breakpoints = Float64Array.from([
    -SCENE_HALF_SIDE,
    SCENE_HALF_SIDE,
    ...breakpointsOfSlice(faces, x),
  ]).sort();

  // A breakpoint is hidden inside or outside the shape if the lines on both sides of it end on the same faces.
  const intervals: { from: number; to: number; form: number; roughArea: number }[] = [];
  let width = 0;
  let roughArea = 0;
  for (let i = 1; i < breakpoints.length; i++) {
    const from = breakpoints[i - 1];
    const to = breakpoints[i];
    const form = from < to ? lines.formAt(node, (from + to) / 2) : 0;
    if (form === 0) continue;
    const area = (to - from) * lines.lastLength;
    const last = intervals.at(-1);
    if (last?.form === form && last.to === from) {
      last.to = to;
      last.roughArea += area;
    } else intervals.push({ from, to, form, roughArea: area });
    width += to - from;
    roughArea += area;
  }

  const stretches: Stretch[] = [];
  const narrow: Integrals = [0, 0, 0, 0];
  for (const { from, to, roughArea: area } of intervals) {
    if (to - from <= NARROW * width && area <= NARROW * roughArea) {
      lines.integrate(node, (from + to) / 2, total);
      for (let k = 0; k < 4; k++) narrow[k] += (to - from) * total[k];
    } else {
      const pruned = faces.length > MANY_FACES ? nodeBetween(node, 1, from, to) : node;
      stretches.push({ from, to, integrand: (y, values) => lines.integrate(pruned, y, values) });
    }
  }
  integrateStretches(stretches, accuracy, total);
  for (let k = 0; k < 4; k++) total[k] += narrow[k];
}
