// Grades a reply about a ray. A reply is wrong only if the oracle objects to it under the whole allowance, and the
// checker proves that objection too.
import type { Facts } from '../../../corpus/questions/case.ts';
import type { RaysCase } from '../../../corpus/questions/rays.ts';
import type { Floats } from '../../../oracle/float/vectors.ts';
import type { Declaration, FromInside } from '../../declaration.ts';
import { undecided, type Verdict } from '../../verdict.ts';
import { marginOf } from './allowance.ts';
import { CheckedRay, type Objection } from './checked-ray.ts';
import { lengthToNearest, objectionsToCrossings, objectionsToInside } from './crossing-rules.ts';
import {
  isStartInside,
  objectionsToHitPoint,
  objectionsToImpossibleHit,
  objectionsToMissedHit,
} from './hit-rules.ts';
import { gradeNormal } from './normal-rule.ts';

export interface RayReply {
  readonly hit?: boolean;
  readonly t?: number;
  readonly normal?: Floats;
  readonly crossings?: readonly number[];
  readonly inside?: boolean;
}

const FIELDS = ['hit', 't', 'normal', 'crossings', 'inside'] as const;

/** Many programs leave a stale t and normal beside a miss. */
export function gradedPartOf(stated: RayReply): RayReply {
  const { hit, crossings, inside } = stated;
  return hit === false ? { hit, crossings, inside } : stated;
}

export const fieldsStatedIn = (reply: RayReply): string[] =>
  FIELDS.filter((field) => reply[field] !== undefined);

/**
 * The grown shape has sharp edges, and so reaches up to √3 times as far as the margin at the corner of a box. A reply
 * that passes under this share of the allowance is right there too. One that passes only under all of it is unproved.
 */
export const SHARE_THAT_PROVES_CORRECT = 1 / 2;

interface Review {
  readonly objections: Objection[];
  readonly errors: Record<string, number>;
}

function objectionsToHit(ray: CheckedRay, fromInside: FromInside, { hit, t }: RayReply): Objection[] {
  if (t === undefined) {
    if (hit === undefined) return [];
    return hit ? objectionsToImpossibleHit(ray, fromInside, false) : objectionsToMissedHit(ray, fromInside);
  }
  // Nothing beyond the limit is judged, so such a reply only says that there is no hit before it.
  if (t > ray.question.limit) return objectionsToMissedHit(ray, fromInside, t);
  return [
    ...objectionsToHitPoint(ray, fromInside, t),
    ...objectionsToMissedHit(ray, fromInside, t),
    ...objectionsToImpossibleHit(ray, fromInside, true),
  ];
}

/** A solid cast that starts inside has met no surface, so its normal means nothing. */
const hasNormalToGrade = (ray: CheckedRay, fromInside: FromInside, { t, normal }: RayReply): boolean =>
  normal !== undefined && t !== undefined && t <= ray.question.limit && !isStartInside(ray, fromInside, t);

function review(ray: CheckedRay, fromInside: FromInside, reply: RayReply): Review {
  const { t, normal, crossings, inside } = reply;
  const objections = objectionsToHit(ray, fromInside, reply);
  const errors: Record<string, number> = {};
  const truth = ray.truth.crossings.map((crossing) => crossing.t);
  const noteError = (field: string, error: number | undefined) => {
    if (error !== undefined && Number.isFinite(error)) errors[field] = Math.max(errors[field] ?? 0, error);
  };

  // Along a face or a tangent, a point may be near the boundary but far from every crossing. That is no error.
  const errorAt = (point: number) =>
    ray.isAtCrossing(point) || ray.sideAt(point) !== undefined
      ? lengthToNearest(ray, point, truth)
      : undefined;

  if (t !== undefined && t <= ray.question.limit)
    noteError('t', isStartInside(ray, fromInside, t) ? 0 : errorAt(t));
  if (t !== undefined && normal !== undefined && hasNormalToGrade(ray, fromInside, reply)) {
    const graded = gradeNormal(ray, t, normal);
    objections.push(...graded.objections);
    noteError('normal', graded.angle);
  }
  if (crossings !== undefined) {
    objections.push(...objectionsToCrossings(ray, crossings));
    for (const stated of crossings)
      if (stated >= 0 && stated <= ray.question.limit) noteError('crossings', errorAt(stated));
  }
  if (inside !== undefined) objections.push(...objectionsToInside(ray, inside));
  return { objections, errors };
}

/** The first proved objection to each field. */
function provedAmong(objections: readonly Objection[]): Objection[] {
  const proved: Objection[] = [];
  for (const objection of objections)
    if (!proved.some(({ field }) => field === objection.field) && objection.isProved())
      proved.push(objection);
  return proved;
}

export function gradeRay(item: RaysCase, stated: Facts, declared: Declaration): Verdict {
  const { fromInside = 'exit' } = declared;
  const reply = gradedPartOf(stated);
  const decided = fieldsStatedIn(reply);
  if (decided.length === 0)
    return undecided('error', `the reply has none of ${FIELDS.join(', ')}, skip, error`);
  if (reply.normal !== undefined && reply.t === undefined)
    return undecided('error', 'bad reply: a normal needs the t of its point');

  const ray = new CheckedRay(item, marginOf(item, declared));
  if (reply.normal?.every((entry) => entry === 0) && hasNormalToGrade(ray, fromInside, reply))
    return undecided('error', 'bad reply: the normal is zero');

  const strict = review(ray.scaled(SHARE_THAT_PROVES_CORRECT), fromInside, reply);
  const { errors } = strict;
  if (strict.objections.length === 0)
    return { outcome: 'correct', actual: item.type, decided, errors, remarks: [] };
  const [first, ...others] = provedAmong(review(ray, fromInside, reply).objections);
  if (first === undefined)
    return { outcome: 'correct', actual: item.type, decided, errors, remarks: ['unproved'] };
  return {
    outcome: 'wrong',
    actual: `wrong ${first.field}`,
    detail: [first.detail, ...others.map(({ field, detail }) => `wrong ${field} too: ${detail}`)].join('; '),
    ...(first.size !== undefined && Number.isFinite(first.size) && { size: first.size }),
    decided,
    errors,
    evidence: { t: reply.t, normal: reply.normal, crossings: reply.crossings },
  };
}
