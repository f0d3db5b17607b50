// Replies that test an acquittal: those that are only just acquitted, and those that are plainly something else.
import type { Facts } from '../../../../corpus/questions/case.ts';
import type { RaysCase } from '../../../../corpus/questions/rays.ts';
import { drawDirection } from '../../../../generators/numbers.ts';
import type { Random } from '../../../../generators/random.ts';
import { drawPlainDirection } from '../../../../generators/rays/families/aims.ts';
import { addScaledN, normaliseN, scaleN } from '../../../../oracle/float/vectors.ts';
import { type PlacedPrimitive, primitivesOf } from '../../../../oracle/shapes/shape.ts';
import type { Declaration } from '../../../../properties/declaration.ts';
import { acquitRay } from '../../../../properties/suites/rays/acquit.ts';
import { allowanceAt, lengthOfDirection } from '../../../../properties/suites/rays/allowance.ts';
import { answerRay } from '../../../../properties/suites/rays/answer.ts';
import type { RayReply } from '../../../../properties/suites/rays/grade.ts';

export interface RayAndReply {
  readonly item: RaysCase;
  readonly reply: Facts;
}

/** A ray and a reply that are off by this many allowances. */
type Worsening = (amount: number) => RayAndReply;

/** From a sixteenth of the allowance to 2⁶⁰ of them, and then to within a millionth. */
const [LEAST_EXPONENT, MOST_EXPONENT, HALVINGS] = [-4, 60, 26];

/** The worst pair that bisection finds to be acquitted. */
function edgeOf(worsened: Worsening, declared: Declaration): RayAndReply {
  let [acquitted, refused] = [LEAST_EXPONENT, MOST_EXPONENT];
  for (let step = 0; step < HALVINGS; step++) {
    const exponent = (acquitted + refused) / 2;
    const { item, reply } = worsened(2 ** exponent);
    if (acquitRay(item, reply, declared)) acquitted = exponent;
    else refused = exponent;
  }
  return worsened(2 ** acquitted);
}

/** For each field of the true answer: its value is changed, and it is kept while the ray or the limit is changed. */
export function repliesAtEdge(
  random: Random,
  item: RaysCase,
  truth: RayReply,
  declared: Declaration,
): RayAndReply[] {
  const { hit, t, normal, crossings = [], inside } = truth;
  const drawWay = () => (random.oneIn(2) ? drawDirection(random) : normaliseN(drawPlainDirection(random)));
  const lengthAt = (at: number) => allowanceAt(item, declared, at);
  const [sense, turn] = [random.pick([1, -1]), drawWay()];
  const later = (at: number, amount: number) => at + (amount * lengthAt(at)) / lengthOfDirection(item);

  const shifted = (reply: Facts): Worsening => {
    const way = scaleN(drawWay(), lengthAt(t ?? 0));
    return (amount) => ({ item: { ...item, origin: addScaledN(item.origin, amount, way) }, reply });
  };
  const cutAfter =
    (at: number, reply: Facts): Worsening =>
    (amount) => ({
      item: { ...item, limit: Math.max(0, later(at, reply.hit ? -amount : amount)) },
      reply,
    });
  const restated =
    (replyAt: (amount: number) => Facts): Worsening =>
    (amount) => ({ item, reply: replyAt(amount) });

  const worsenings = [{ hit }, { hit: !hit }, { inside }, { inside: !inside }, { crossings }].map(shifted);
  if (t !== undefined) {
    worsenings.push(shifted({ t, normal }), cutAfter(t, { hit: false }), cutAfter(t, { hit: true }));
    worsenings.push(restated((amount) => ({ t: later(t, sense * amount) })));
  }
  if (normal !== undefined)
    worsenings.push(restated((amount) => ({ t, normal: addScaledN(normal, amount * Number.EPSILON, turn) })));
  if (crossings.length > 0) {
    const k = random.int(0, crossings.length - 1);
    worsenings.push(
      restated((amount) => ({ crossings: crossings.with(k, later(crossings[k], sense * amount)) })),
    );
    worsenings.push(
      shifted({ crossings: crossings.toSpliced(k, 2) }),
      cutAfter(crossings[k], { crossings: crossings.slice(0, k) }),
    );
  }
  return worsenings.map((worsened) => edgeOf(worsened, declared));
}

/** Opposites, omissions, the answers for single parts, and numbers that no program should state. */
export function otherReplies(random: Random, item: RaysCase, truth: RayReply): Facts[] {
  const { hit, t, normal, crossings = [], inside } = truth;
  const part = random.pick(primitivesOf<PlacedPrimitive>(item.shape));
  const ofPart: RayReply = answerRay({ ...item, shape: part }, 'trace');
  const odd = random.pick([0, -1, item.limit, Number.MIN_VALUE, 1e-200, -1e200, -Number.MAX_VALUE]);
  return [
    { hit: !hit },
    { inside: !inside },
    { crossings: [] },
    { crossings: crossings.filter(() => random.oneIn(2)) },
    { crossings: ofPart.crossings },
    { hit: ofPart.hit, t: ofPart.t, normal: ofPart.normal },
    { t: crossings.at(-1) },
    { t: odd },
    { crossings: [...crossings, odd] },
    { t, normal: normal && scaleN(normal, random.pick([-1, -1, 0, 1e-320, 1e308])) },
    { t, normal: drawPlainDirection(random) },
  ];
}
