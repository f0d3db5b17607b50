// Metamorphic laws: changes to a question that change its answer in a known way. Two replies are compared.
import type { SolidsCase, SolidsQuestion } from '../../../corpus/questions/solids.ts';
import { KIND_GENERATORS, rigidlyMoved, scaledSolid } from '../../../generators/kinds/index.ts';
import { AXIS_ALIGNED_ROTATIONS, binaryScale, drawDirection } from '../../../generators/numbers.ts';
import { type Random, streamFor } from '../../../generators/random.ts';
import { isBoundedKind } from '../../../generators/solids/contacts/plans.ts';
import { drawIntegerVector } from '../../../generators/solids/sparse.ts';
import { rotateByQuaternion } from '../../../oracle/float/quaternions.ts';
import { normaliseN, normN, scaleN } from '../../../oracle/float/vectors.ts';
import type { Declaration } from '../../declaration.ts';
import type { Answered, Law } from '../../suite.ts';
import { solidsTypeOf } from './answer.ts';
import { solidsCaseOf } from './cases.ts';
import { CheckedDistance } from './checked-distance.ts';
import { allowanceIn } from './checks.ts';
import type { RestReply } from './grade-at-rest.ts';
import type { MotionReply } from './grade-motion.ts';

/** It multiplies every distance by the factor, but for rounding. */
interface Change {
  readonly factor?: number;
  /** Whether it rounds nothing, and so keeps the type of any case that the fuzzer draws. */
  readonly isExact?: boolean;
  of(question: SolidsQuestion): SolidsQuestion;
}

/** Two replies may differ by what each is allowed, and near contact on whether the solids meet. */
function contradiction(
  before: Answered<SolidsQuestion>,
  after: Answered<SolidsQuestion>,
  factor: number,
  declared: Declaration,
): string | undefined {
  const [was, now]: (RestReply & MotionReply)[] = [before.reply, after.reply];
  const slack = factor * allowanceIn(before.item, declared) + allowanceIn(after.item, declared);
  const isClearOfContact = (when: { at: number } | { until: number }) => {
    const measured = new CheckedDistance(after.item, when);
    return measured.isProvedAbove(slack) || measured.isProvedBelow(-slack);
  };
  const change = (field: keyof typeof was) => `the reply's ${field} went from ${was[field]} to ${now[field]}`;
  const differs = (field: keyof typeof was) =>
    was[field] !== undefined && now[field] !== undefined && was[field] !== now[field];

  if (differs('overlap') && isClearOfContact({ at: 0 })) return change('overlap');
  if (differs('hit') && isClearOfContact({ until: 1 })) return change('hit');
  if (
    Math.abs(factor * Number(was.distance) - Number(now.distance)) > slack &&
    !new CheckedDistance(after.item).isUnbounded
  )
    return `${change('distance')}${factor === 1 ? '' : `, under a factor of ${factor}`}`;
  // Between two right times the solids stay in contact.
  const [first, second] = [was, now].map(({ hit, time }) => (hit === false ? Number.NaN : Number(time)));
  const travel = Math.abs(first - second) * normN(after.item.velocity ?? []);
  return travel > slack && isClearOfContact({ at: Math.min(Math.max((first + second) / 2, 0), 1) })
    ? change('time')
    : undefined;
}

/** The least rounding of a rotation would make two opposite half-spaces cross. */
const areHalfSpaces = ({ solids }: SolidsQuestion) => solids.every(({ kind }) => !isBoundedKind(kind));

const CHANGES: Readonly<Record<string, (random: Random) => Change>> = {
  'rigid motion': (random) => {
    const turn = random.oneIn(2) ? normaliseN(random.pick(AXIS_ALIGNED_ROTATIONS)) : drawDirection(random, 4);
    const offset = drawIntegerVector(random, random.pick([3, 100]));
    return {
      of(question) {
        const rotation = areHalfSpaces(question) ? [0, 0, 0, 1] : turn;
        const { solids, velocity } = question;
        return {
          solids: solids.map((solid) => rigidlyMoved(solid, rotation, offset)),
          velocity: velocity && rotateByQuaternion(rotation, velocity),
        };
      },
    };
  },
  scaling: (random) => {
    const factor = random.pick([1 / 16, 0.1, 0.5, 2, 3, 10]);
    return {
      factor,
      isExact: factor * binaryScale(factor) === 1,
      of: ({ solids, velocity }) => ({
        solids: solids.map((solid) => scaledSolid(solid, factor)),
        velocity: velocity && scaleN(velocity, factor),
      }),
    };
  },
  'swap of the solids': () => ({
    isExact: true,
    of: ({ solids, velocity }) => ({
      solids: solids.toReversed(),
      velocity: velocity && scaleN(velocity, -1),
    }),
  }),
  'change of description': (random) => {
    const seed = random.int(0, 2 ** 30);
    return {
      of: (question) => ({
        velocity: question.velocity,
        solids: question.solids.map((solid, side) =>
          areHalfSpaces(question)
            ? { ...solid, rotation: scaleN(solid.rotation, -1) }
            : KIND_GENERATORS[solid.kind].redescribe(streamFor(seed, side), solid),
        ),
      }),
    };
  },
};

/** Gives the type of a moved case. `keptType` is that of the case before, if nothing was rounded. */
type TypeOfMoved = (moved: SolidsQuestion, keptType?: string) => string;

export const solidsLawsBy = (typeOfMoved: TypeOfMoved): Law<SolidsQuestion>[] =>
  Object.entries(CHANGES).map(([name, drawChange]) => ({
    name,
    draw(random) {
      const { of, factor = 1, isExact } = drawChange(random);
      return {
        apply(item: SolidsCase) {
          const moved = of(item);
          return solidsCaseOf(typeOfMoved(moved, isExact ? item.type : undefined), item.families, moved);
        },
        contradiction: (before, after, declared) => contradiction(before, after, factor, declared),
      };
    },
  }));

/** Rounding moves solids in contact to either side of it, so the oracle labels the moved case. */
export const SOLIDS_LAWS: readonly Law<SolidsQuestion>[] = solidsLawsBy((moved) => solidsTypeOf(moved));
