// Cuts that follow the creases of the support function, where its support point jumps. The cubic bound takes one smooth
// piece for a whole triangle, and so is poor across a crease.
//
// This is a search in floating point. Any cut is valid, so the choice decides only the time.
import { addScaled3, dot3, norm3, normalise3, subtract3 } from '../../../float/vectors.ts';
import type { CoreCopy, Cores } from '../../cores/cores.ts';
import {
  type Corner,
  type Cut,
  leadingCopy,
  NEXT,
  PREVIOUS,
  supportOfCopy,
  type Triangle,
} from './triangle.ts';

/** A corner lies on a crease if the two sides differ there by less than this share of the size, about nine roundings. */
const ON_CREASE = 1e-15;
/** Newton's method finds the crease of a cone in about five steps, and more slowly where the edge is tangent to it. */
const MAX_NEWTON_STEPS = 12;
/** A step this short leaves only its square as an error. */
const LAST_STEP = 1e-9;

/** The crease of a segment is the great circle at right angles to it. The one that crosses an edge most clearly is taken. */
function cutAtSegment({ pair, size }: Cores, triangle: Triangle): Cut | undefined {
  let cut: Cut | undefined;
  let clearest = ON_CREASE * size;
  for (const { segments } of pair) {
    for (const segment of segments) {
      for (let edge = 0; edge < 3; edge++) {
        const atStart = dot3(segment, triangle[edge].direction);
        const atEnd = dot3(segment, triangle[NEXT[edge]].direction);
        const clearance = Math.min(Math.abs(atStart), Math.abs(atEnd));
        if (atStart < 0 === atEnd < 0 || clearance <= clearest) continue;
        clearest = clearance;
        cut = { edge, share: atStart / (atStart - atEnd) };
      }
    }
  }
  return cut;
}

/**
 * The share of the way at which two copies extend equally far. The lead of the larger one is convex, so Newton's method
 * converges from the end at which that leads.
 */
function shareAtTie(from: Corner, to: Corner, side: number, atStart: CoreCopy, atEnd: CoreCopy): number {
  const [offset, growth] = [subtract3(atEnd.centre, atStart.centre), atEnd.scale - atStart.scale];
  const linear = dot3(offset, from.direction);
  const slope = dot3(offset, to.direction) - linear;
  if (growth === 0) return -linear / slope;
  const start = from.terms[side].image;
  const change = subtract3(to.terms[side].image, start);
  let share = growth > 0 ? 1 : 0;
  for (let count = 0; count < MAX_NEWTON_STEPS; count++) {
    const image = addScaled3(start, share, change);
    const extent = norm3(image);
    const slopeOfExtent = extent > 0 ? dot3(image, change) / extent : -Math.sign(growth) * norm3(change);
    const step = (linear + share * slope + growth * extent) / (slope + growth * slopeOfExtent);
    share -= step;
    if (!(Math.abs(step) > LAST_STEP)) break;
  }
  return share;
}

/** The crease between the copy that leads on the triangle and one that beats it at a corner. */
function cutBetweenCopies({ pair, size }: Cores, triangle: Triangle, side: number): Cut | undefined {
  if (pair[side].copies.length === 1) return undefined;
  const leader = leadingCopy(pair, triangle, side);
  const leadAt = (corner: number, rival: CoreCopy) =>
    supportOfCopy(leader, triangle[corner], side) - supportOfCopy(rival, triangle[corner], side);
  let cut: Cut | undefined;
  let clearest = ON_CREASE * size;
  for (let i = 0; i < 3; i++) {
    const rival = triangle[i].terms[side].copy;
    const lag = -leadAt(i, rival);
    if (lag <= clearest) continue;
    clearest = lag;
    const [next, previous] = [NEXT[i], PREVIOUS[i]];
    cut =
      leadAt(next, rival) > leadAt(previous, rival)
        ? { edge: i, share: shareAtTie(triangle[i], triangle[next], side, rival, leader) }
        : { edge: previous, share: shareAtTie(triangle[previous], triangle[i], side, leader, rival) };
  }
  return cut && cut.share > 0 && cut.share < 1 ? cut : undefined;
}

export const cutAtCrease = (cores: Cores, triangle: Triangle): Cut | undefined =>
  cutAtSegment(cores, triangle) ??
  cutBetweenCopies(cores, triangle, 0) ??
  cutBetweenCopies(cores, triangle, 1);

/**
 * An edge between two normals of a cone's side is a chord of their circle, and the triangle on its outer side holds an
 * arc of that crease. A cut along the tangent leaves the arc in a sliver, on which a mixture of the two copies is good.
 */
export function cutAlongTangent(
  { pair, size }: Cores,
  triangle: Triangle,
  edge: number,
  side: number,
): Cut | undefined {
  const { copies } = pair[side];
  if (copies.length !== 2 || copies[0].scale === copies[1].scale) return undefined;
  const [large, small] = copies[0].scale > copies[1].scale ? copies : [copies[1], copies[0]];
  const [from, to, opposite] = [triangle[edge], triangle[NEXT[edge]], triangle[PREVIOUS[edge]]];
  const isOnCrease = (corner: Corner) =>
    Math.abs(supportOfCopy(large, corner, side) - supportOfCopy(small, corner, side)) <= ON_CREASE * size;
  if (!isOnCrease(from) || !isOnCrease(to)) return undefined;
  const [offset, unit] = [subtract3(large.centre, small.centre), normalise3(from.terms[side].image)];
  const beyondTangent = ({ direction, terms }: Corner) =>
    dot3(offset, direction) + (large.scale - small.scale) * dot3(unit, terms[side].image);
  const [inside, outside] = [-beyondTangent(to), beyondTangent(opposite)];
  // If the opposite corner is no further out than this, the triangle is a sliver already.
  return inside > ON_CREASE * size && outside > inside
    ? { edge: NEXT[edge], share: inside / (inside + outside) }
    : undefined;
}
