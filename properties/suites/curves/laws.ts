// The laws of the suite. If the surfaces are swapped, or turned and shifted with their box, the curve must follow.
import type { CurveCase } from '../../../corpus/questions/curves.ts';
import { pairOfShapes } from '../../../generators/curves/draw.ts';
import type { Random } from '../../../generators/random.ts';
import {
  allowedAtCrossing,
  depthInRegion,
  endOf,
  formatLength,
  formatPoint,
  subdivide,
} from '../../../oracle/curves/grading/index.ts';
import { addFractions, multiplyFractions } from '../../../oracle/exact/fractions.ts';
import { tabulate } from '../../../oracle/exact/matrices.ts';
import type { Floats } from '../../../oracle/float/vectors.ts';
import { substitute } from '../../../oracle/geometry/quadric.ts';
import { formatFraction, parseFraction } from '../../../oracle/notation/numbers/fractions.ts';
import type { Declaration } from '../../declaration.ts';
import type { Answered, Law, Move } from '../../suite.ts';
import { readCurveReply } from './grade.ts';
import { settingOf } from './terms.ts';

/** At most this many points of each reply are compared, since each may need a proof that the surfaces cross. */
const SAMPLES = 24;

type PointMap = (point: Floats) => Floats;

/**
 * A point of one reply that the other has no counterpart for, although no small move of the surfaces would take it
 * away. No allowed radius is under 4 allowances, so a nearer point needs no proof.
 */
function unmatched(from: Answered<CurveCase>, to: Answered<CurveCase>, map: PointMap, declared: Declaration) {
  const setting = settingOf(to.item, declared);
  const other = readCurveReply(to.reply, setting);
  const points = readCurveReply(from.reply, settingOf(from.item, declared))
    .arcs.flatMap(subdivide)
    .map((arc) => map(endOf(arc)))
    .filter((point) => depthInRegion(setting, point) > 0);
  for (const point of points.filter((_, i) => i % Math.ceil(points.length / SAMPLES) === 0)) {
    const { low } = other.tree.distanceBounds(point, 4 * setting.allowance);
    if (low > 4 * setting.allowance && low > (allowedAtCrossing(setting, point, other) ?? low))
      return { point, apart: Number.isFinite(low) ? `${formatLength(low)} away` : 'empty' };
  }
  return undefined;
}

function moveOf(
  change: (item: CurveCase) => Partial<CurveCase>,
  forth: PointMap,
  back: PointMap,
): Move<CurveCase> {
  return {
    apply(item) {
      const { suite, type, families, a, b, shapes, box } = item;
      return { suite, type, families, a, b, ...(shapes && { shapes }), box, ...change(item) };
    },
    contradiction(before, after, declared) {
      const lost = unmatched(before, after, forth, declared);
      if (lost !== undefined)
        return `the first reply's curve through ${formatPoint(lost.point)} is gone: the second reply is ${lost.apart}`;
      const gained = unmatched(after, before, back, declared);
      return (
        gained &&
        `the second reply's curve through ${formatPoint(forth(gained.point))} is new: the first reply was ${gained.apart}`
      );
    },
  };
}

const same: PointMap = (point) => point;

/** Coordinate i becomes signs[i] times coordinate order[i], plus shift[i]. This takes a box to a box. */
export function turnAndShift(
  order: readonly number[],
  signs: readonly number[],
  shift: readonly number[],
): Move<CurveCase> {
  const forth: PointMap = (point) => order.map((j, i) => signs[i] * point[j] + shift[i]);
  const back: PointMap = (point) =>
    [0, 1, 2].map((j) => order.indexOf(j)).map((i) => signs[i] * (point[i] - shift[i]));
  const inverse = tabulate(4, (j, k) => {
    const i = order.indexOf(j);
    return BigInt(j === 3 ? Number(k === 3) : k === 3 ? -signs[i] * shift[i] : k === i ? signs[i] : 0);
  });
  const moved = (vector: readonly string[], by: readonly number[]) =>
    order.map((j, i) =>
      formatFraction(
        addFractions(multiplyFractions(parseFraction(vector[j]), [BigInt(signs[i]), 1n]), [
          BigInt(by[i]),
          1n,
        ]),
      ),
    );
  const change = ({ a, b, shapes, box }: CurveCase) => {
    const corners = [box, box.slice(3)].map(forth);
    const faces = [Math.min, Math.max].flatMap((pick) =>
      order.map((_, i) => pick(corners[0][i], corners[1][i])),
    );
    const pair =
      shapes === undefined
        ? { a: substitute(a, inverse), b: substitute(b, inverse) }
        : pairOfShapes(
            shapes.map((shape) => ({
              ...shape,
              centre: moved(shape.centre, shift),
              ...(shape.axis && { axis: moved(shape.axis, [0, 0, 0]) }),
            })),
          );
    return { ...pair, box: faces.map((face) => Number(face.toPrecision(12)) + 0) };
  };
  return moveOf(change, forth, back);
}

const three = <T>(draw: () => T) => [draw(), draw(), draw()];

export const CURVE_LAWS: readonly Law<CurveCase>[] = [
  {
    name: 'swap',
    draw: () =>
      moveOf(
        ({ a, b, shapes }) => ({ a: b, b: a, ...(shapes && { shapes: shapes.toReversed() }) }),
        same,
        same,
      ),
  },
  {
    name: 'turn and shift',
    draw: (random: Random) =>
      turnAndShift(
        random.shuffle([0, 1, 2]),
        three(() => Number(random.sign())),
        three(() => random.int(-9, 9)),
      ),
  },
];
