// The penetration depth is the length of the shortest translation that parts two solids: the least value of the support
// function of A − B over all unit directions. With the origin inside A − B there can be many local minima, so only a
// global search proves it. The search by triangles settles nearly every pair. It is slow where the depth is level along
// an arc or over a whole area, so it then takes turns with the branch and bound, whose cells follow circles about a few
// different poles. All share their best direction. If none of them closes, quadratic bounds take over.
import {
  addScaled3,
  applyMat3,
  cross3,
  norm3,
  orthonormalFrameAbout,
  type Vec3,
} from '../../float/vectors.ts';
import type { Core, CorePair, Cores } from '../cores/cores.ts';
import type { SupportSample } from '../cores/support.ts';
import type { LocalMinimum } from '../descent/local-minimum.ts';
import { BranchAndBound, type CellLayout } from './branch-and-bound.ts';
import { Incumbent } from './incumbent.ts';
import { proveByQuadratics } from './quadratic-bounds.ts';
import { TriangleSearch } from './triangles/triangle-search.ts';

// These constants decide the time and how close the bounds come. The bounds hold whatever they are.

/** After so many cells of the branch and bound, the depth is taken to be level along a curve of directions. */
const MAX_CELLS = 300_000;
/** The share of the size for which the quadratic bounds aim. Their cells grow with the cube root of its inverse. */
const QUADRATIC_WIDTH = 3e-13;
/** This limits the time for one pair. If it is reached, the bounds stay as wide as the branch and bound left them. */
const MAX_QUADRATIC_CELLS = 4_000_000;
/** All but about one overlap in a thousand need fewer triangles than this, and so never start another search. */
const TRIANGLES_IN_FIRST_TURN = 600;
/** So many triangles take about as long as one cell of the branch and bound. */
const TRIANGLES_PER_CELL = 3;
/** A layout that suits the pair mostly closes within so many cells. */
const CELLS_IN_FIRST_TURN = 300;
/** Spinning is worth a try if it changes the ellipsoid by less than one part in this many. */
const SYMMETRY_RATIO = 30;
/** Poles whose angle has a smaller sine than this count as one. */
const SAME_POLE = 1e-3;

/** Whether a core's ellipsoid or disc is nearly symmetric about an axis, so that `stretch` commutes with turns about it. */
function isNearlySymmetric({ stretch, radii }: Core, axis: Vec3): boolean {
  const [x, y] = orthonormalFrameAbout(axis);
  const acrossAxis = addScaled3(cross3(axis, applyMat3(stretch, x)), -1, applyMat3(stretch, y));
  const alongAxis = cross3(axis, applyMat3(stretch, axis));
  return SYMMETRY_RATIO * (norm3(acrossAxis) + norm3(alongAxis)) < Math.max(...radii);
}

/** One layout for each axis about which the best directions could form a circle, and one without spinning. */
function layoutsFor(pair: CorePair): CellLayout[] {
  const plain = { pole: pair[0].axes[2], spins: [false, false] };
  const spinning = pair
    .flatMap((core) => core.axes.filter((axis) => isNearlySymmetric(core, axis)))
    .filter((axis, i, all) => all.findIndex((other) => norm3(cross3(axis, other)) < SAME_POLE) === i)
    .map((pole) => ({ pole, spins: pair.map((core) => isNearlySymmetric(core, pole)) }));
  return [...spinning, plain];
}

export interface PenetrationDepth {
  /** The cores overlap by at least this, but for rounding. It is negative if they may be apart. */
  readonly atLeast: number;
  readonly minimum: LocalMinimum;
  readonly cells: number;
}

/** The searches take ever longer turns, until one reaches the target width or shows the depth to be `enough`. */
export function penetrationDepth(cores: Cores, start: LocalMinimum, enough: number): PenetrationDepth {
  const incumbent = new Incumbent(cores, start, enough);
  const triangles = new TriangleSearch(cores, incumbent);
  let atLeast = triangles.refine(TRIANGLES_IN_FIRST_TURN);
  const layouts = atLeast < incumbent.goal ? layoutsFor(cores.pair) : [];
  const searches: BranchAndBound[] = [];
  const cellsOfLayouts = () => searches.reduce((sum, search) => sum + search.cells, 0);
  const cells = () => triangles.cells + cellsOfLayouts();
  for (let turn = 0; atLeast < incumbent.goal && cellsOfLayouts() < MAX_CELLS; turn++) {
    const chosen = turn % layouts.length;
    searches[chosen] ??= new BranchAndBound(cores.pair, layouts[chosen], incumbent);
    const share = Math.max(CELLS_IN_FIRST_TURN, searches[chosen].cells / 2);
    atLeast = Math.max(atLeast, searches[chosen].refine(share));
    if (atLeast < incumbent.goal) atLeast = Math.max(atLeast, triangles.refine(TRIANGLES_PER_CELL * share));
  }
  const goal = () => incumbent.goalFor(QUADRATIC_WIDTH);
  if (atLeast >= goal()) return { atLeast, minimum: incumbent.finish(), cells: cells() };

  const offer = ({ support, direction }: SupportSample) => {
    if (incumbent.isBeatenBy(support)) incumbent.replaceWith(direction);
  };
  const proof = proveByQuadratics(cores.pair, { goal, offer, maxCells: MAX_QUADRATIC_CELLS });
  return proof.isProved
    ? { atLeast: Math.max(atLeast, goal()), minimum: incumbent.finish(), cells: proof.cells }
    : { atLeast, minimum: incumbent.finish(), cells: cells() };
}
