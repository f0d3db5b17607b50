// The cost of a slice grows with the square of the number of its parts, and the number of slices with that number too. So a
// piece of many parts is cut by planes into tiles of few, as in a k-d tree, and each tile is integrated by itself.
import { matrixProduct } from '../../exact/matrices.ts';
import { negateVector } from '../../exact/vectors.ts';
import { IDENTITY3, scale3 } from '../../float/vectors.ts';
import { affineMatrixOf } from '../../shapes/regions/faces.ts';
import { coordinatesUnder, type FramedRegion, inverseOfAffine } from '../../shapes/regions/framed-region.ts';
import type { ValueRange } from '../../shapes/regions/ranges.ts';
import {
  boundedPrimitivesOf,
  EMPTY_REGION,
  joinRegions,
  rangeOnRegion,
  type ShapeRegion,
} from '../../shapes/regions/region.ts';

/** A tile is cut if it has more primitives than this, and its halves together cost at most this share of it. */
const FEW_PRIMITIVES = 4;
const SHARE_WORTH_CUTTING = 0.8;

/** Cuts are multiples of this, so that the middle and the size of a tile are doubles exactly. */
const GRID = 2 ** -20;

interface PlacedPart {
  readonly node: ShapeRegion;
  /** In the coordinates of the piece's cube. */
  readonly ranges: readonly ValueRange[];
}

/** The cut, between the ends of two parts, that leaves the least work on both sides. Nothing if none is worth making. */
function bestCut(
  parts: readonly PlacedPart[],
  tile: readonly ValueRange[],
): { axis: number; at: number } | undefined {
  let [best, leastCost] = [undefined as ReturnType<typeof bestCut>, SHARE_WORTH_CUTTING * parts.length ** 2];
  for (const [axis, [from, to]] of tile.entries()) {
    const [starts, stops] = [0, 1].map((end) =>
      Float64Array.from(parts, ({ ranges }) => ranges[axis][end]).sort(),
    );
    const ends = Float64Array.from([...starts, ...stops]).sort();
    let [started, stopped] = [0, 0];
    for (let i = 1; i < ends.length; i++) {
      const at = Math.round((ends[i - 1] + ends[i]) / (2 * GRID)) * GRID;
      if (!(at > Math.max(from, ends[i - 1]) + GRID && at < Math.min(to, ends[i]) - GRID)) continue;
      while (starts[started] < at) started++;
      while (stops[stopped] < at) stopped++;
      const cost = started ** 2 + (parts.length - stopped) ** 2;
      if (cost < leastCost) [best, leastCost] = [{ axis, at }, cost];
    }
  }
  return best;
}

function withOnly(region: ShapeRegion, kept: ReadonlySet<ShapeRegion>): ShapeRegion {
  if ('face' in region) return region;
  if (region.primitive) return kept.has(region) ? region : EMPTY_REGION;
  const parts = region.parts.map((part) => withOnly(part, kept));
  return region.operation === 'complement' ? { ...region, parts } : joinRegions(region.operation, parts);
}

/** The tiles do not overlap, and together they are the piece. */
export function tilesOfPiece(piece: FramedRegion): FramedRegion[] {
  const primitives = boundedPrimitivesOf(piece.region);
  if (primitives.length <= FEW_PRIMITIVES) return [piece];

  const framedTile = (parts: readonly PlacedPart[], tile: readonly ValueRange[]): FramedRegion => {
    const stretch = IDENTITY3.map((row, i) => scale3(row, (tile[i][1] - tile[i][0]) / 2));
    const frame = matrixProduct(
      piece.frame,
      affineMatrixOf(
        stretch,
        tile.map(([from, to]) => (from + to) / 2),
      ),
    );
    // The piece ends at the sides of its own cube in any case.
    const walls = coordinatesUnder(inverseOfAffine(frame)).flatMap(({ form, denominator }, i) =>
      [negateVector(form), form]
        .filter((_, end) => Math.abs(tile[i][end]) < 1)
        .map(
          (outwards): ShapeRegion => ({
            face: { degree: 1, plane: outwards.with(3, outwards[3] - denominator) },
          }),
        ),
    );
    const region = withOnly(piece.region, new Set(parts.map(({ node }) => node)));
    return { region: joinRegions('intersection', [...walls, region]), frame };
  };

  const cut = (candidates: readonly PlacedPart[], tile: readonly ValueRange[]): FramedRegion[] => {
    // A tile has no wall at a side of the cube. A tool beyond that side may be what makes the piece end there.
    const parts = candidates.filter(({ ranges }) =>
      ranges.every(
        ([from, to], i) => (from < tile[i][1] || tile[i][1] === 1) && (to > tile[i][0] || tile[i][0] === -1),
      ),
    );
    const plane = parts.length > FEW_PRIMITIVES ? bestCut(parts, tile) : undefined;
    if (plane === undefined) return [framedTile(parts, tile)];
    const { axis, at } = plane;
    return [
      ...cut(parts, tile.with(axis, [tile[axis][0], at])),
      ...cut(parts, tile.with(axis, [at, tile[axis][1]])),
    ];
  };

  const coordinates = coordinatesUnder(inverseOfAffine(piece.frame));
  return cut(
    primitives.map((node) => ({
      node,
      ranges: coordinates.map((coordinate) => rangeOnRegion(node, coordinate)),
    })),
    [0, 1, 2].map(() => [-1, 1]),
  );
}
