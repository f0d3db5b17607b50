// Proves that the support function of A − B is nowhere below the goal, by covering the sphere of directions with
// triangles on which a cubic bound shows it. A triangle on which the bound falls short is cut in two, the oldest
// first. Each new corner is also a candidate for the best direction.
import { addScaled3, cross3, dot3, normalise3, scale3, type Vec3 } from '../../../float/vectors.ts';
import type { Core, Cores } from '../../cores/cores.ts';
import { CUT_ROUNDING_ERROR } from '../../cores/rounding.ts';
import type { SupportSample } from '../../cores/support.ts';
import { cutAtCrease } from './creases.ts';
import { CubicBound } from './cubic-bound.ts';
import { cutAtLargestLoss, cutAtLongestEdge, cutThrough } from './cuts.ts';
import { meridianOf } from './meridian.ts';
import {
  type Corner,
  type Cut,
  cornerAt,
  isArc,
  NEXT,
  PREVIOUS,
  supportAt,
  type Triangle,
} from './triangle.ts';

/** What the search needs of the best direction so far, which it shares with other searches. */
export interface BestDirection {
  /** It may fall during the search, but never rise. */
  readonly goal: number;
  readonly sampleAtMinimum: SupportSample;
  isBeatenBy(support: number): boolean;
  replaceWith(direction: Vec3): void;
}

interface OpenTriangle {
  readonly triangle: Triangle;
  /** How many cuts made it. */
  readonly cuts: number;
}

/** After so many cuts their rounding has used up the target width, and the search gives up. */
const MAX_CUTS = 100;
/** One cut in so many halves the longest edge. Cuts at the creases of two cones could otherwise take turns for ever. */
const PLAIN_CUT_INTERVAL = 12;
/** An ellipsoid counts as a disc if its least radius is below this share of the others. */
const FLAT = 0.1;

/** The two normals of a core's disc. The support function has the tip of a cone there. */
function normalsOfDisc({ axes, radii }: Core): Vec3[] {
  const axis = axes.find((_, i) => radii[i] < FLAT * Math.min(radii[NEXT[i]], radii[PREVIOUS[i]]));
  return axis ? [axis, scale3(axis, -1)] : [];
}

export class TriangleSearch {
  /** How many triangles have been bounded. */
  cells = 0;
  readonly #cores: Cores;
  readonly #incumbent: BestDirection;
  readonly #bound: CubicBound;
  readonly #discNormals: readonly Vec3[];
  /** What the triangles must show beyond the goal, if they cover only a meridian. */
  readonly #lossOfSymmetry: number;
  /** The triangles of this round, and those of the next. */
  #open: OpenTriangle[];
  #later: OpenTriangle[] = [];
  #hasGivenUp = false;

  constructor(cores: Cores, incumbent: BestDirection) {
    this.#cores = cores;
    this.#incumbent = incumbent;
    this.#bound = new CubicBound(cores.pair);
    const meridian = meridianOf(cores);
    this.#lossOfSymmetry = meridian?.loss ?? 0;
    const [first, second] = cores.pair;
    // The octants of a core's own axes follow its creases, and have the normals of its disc as corners.
    const [aligned, other] =
      second.segments.length > first.segments.length ? [second, first] : [first, second];
    this.#discNormals = normalsOfDisc(other);
    const triangles = meridian ? this.#arcs(meridian.pole, meridian.outwards) : this.#octants(aligned);
    this.#open = triangles.map((triangle) => ({ triangle, cuts: 0 }));
  }

  #arcs(pole: Vec3, outwards: Vec3): Triangle[] {
    const onEquator = this.#corner(outwards);
    return [pole, scale3(pole, -1)].map((end) => [this.#corner(end), onEquator, onEquator]);
  }

  #octants({ axes }: Core): Triangle[] {
    const [xs, ys, zs] = axes.map((axis) => [this.#corner(axis), this.#corner(scale3(axis, -1))]);
    const anticlockwise = (x: Corner, y: Corner, z: Corner): Triangle =>
      dot3(cross3(x.direction, y.direction), z.direction) > 0 ? [x, y, z] : [x, z, y];
    const octants: Triangle[] = [];
    for (const x of xs) for (const y of ys) for (const z of zs) octants.push(anticlockwise(x, y, z));
    return octants;
  }

  #corner(direction: Vec3): Corner {
    const corner = cornerAt(this.#cores.pair, direction);
    if (this.#incumbent.isBeatenBy(supportAt(this.#cores.pair, corner)))
      this.#incumbent.replaceWith(direction);
    return corner;
  }

  #cutFor(triangle: Triangle, cuts: number): Cut {
    if ((cuts + 1) % PLAIN_CUT_INTERVAL === 0) return cutAtLongestEdge(triangle);
    let cut = cutAtCrease(this.#cores, triangle);
    if (!isArc(triangle)) {
      for (const normal of this.#discNormals) cut ??= cutThrough(triangle, normal);
      cut ??= cutThrough(triangle, this.#incumbent.sampleAtMinimum.direction);
    }
    return cut ?? cutAtLargestLoss(this.#cores, triangle, this.#bound);
  }

  #split({ triangle, cuts }: OpenTriangle): void {
    const { edge, share: proposed } = this.#cutFor(triangle, cuts);
    // The two parts cover the triangle only if the new corner is on the edge, so that is not left to the searches.
    const share = proposed > 0 && proposed < 1 ? proposed : 0.5;
    const [from, to, opposite] = [triangle[edge], triangle[NEXT[edge]], triangle[PREVIOUS[edge]]];
    const between = this.#corner(
      normalise3(addScaled3(scale3(from.direction, 1 - share), share, to.direction)),
    );
    const isOfArc = isArc(triangle);
    this.#later.push(
      { triangle: isOfArc ? [triangle[0], between, between] : [from, between, opposite], cuts: cuts + 1 },
      { triangle: isOfArc ? [triangle[1], between, between] : [between, to, opposite], cuts: cuts + 1 },
    );
  }

  /** Goes on for so many triangles. Returns a lower bound on the support function, but for rounding: the goal, or −∞. */
  refine(cells: number): number {
    const limit = this.cells + cells;
    while (this.cells < limit && !this.#hasGivenUp) {
      if (this.#open.length === 0) [this.#open, this.#later] = [this.#later, this.#open];
      const next = this.#open.pop();
      // The goal only ever falls, so it is a bound for all the triangles that were dropped.
      if (next === undefined) return this.#incumbent.goal;
      this.cells++;
      const losses = this.#lossOfSymmetry + next.cuts * CUT_ROUNDING_ERROR * this.#cores.size;
      if (this.#bound.proves(next.triangle, this.#incumbent.goal + losses)) continue;
      if (next.cuts < MAX_CUTS) this.#split(next);
      else this.#hasGivenUp = true;
    }
    return Number.NEGATIVE_INFINITY;
  }
}
