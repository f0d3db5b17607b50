import type { ConvertedReply } from './reply/read.ts';
import { refuteCoincidence } from './rules/coincidence.ts';
import { pointsPastEnds } from './rules/loose-ends.ts';
import { findLostArea, findMissing } from './rules/missing.ts';
import type { CurveFlaw, RuleResult } from './rules/result.ts';
import { findStray } from './rules/stray.ts';
import type { TruePoints } from './setting/checker.ts';
import type { CurveSetting } from './setting/setting.ts';
import { type Shortcuts, TruePointSearch } from './true-points/find.ts';

/**
 * A curve that is off the surfaces is missing from its true place too, and by more where they meet at a flat angle.
 * So a missing part is named in place of a stray one only if it is this many times larger. Both are proved, and the
 * choice does not change whether a reply is wrong.
 */
const MISSING_OUTWEIGHS = 1000;

function gravest(stray: CurveFlaw | undefined, missing: CurveFlaw | undefined): CurveFlaw | undefined {
  if (stray === undefined) return missing;
  return (missing?.size ?? 0) > MISSING_OUTWEIGHS * (stray.size ?? 0) ? missing : stray;
}

export interface CurveJudgement extends RuleResult {
  /** The largest distance from a surface among the points of the reply that were sampled. */
  readonly error: number;
}

/**
 * Applies every rule to a reply, and gives the gravest flaw that is proved. The true points are sought unless they are
 * stored.
 */
export function judgeCurves(
  setting: CurveSetting,
  reply: ConvertedReply,
  stored?: TruePoints | null,
  shortcuts: Shortcuts = {},
): CurveJudgement {
  const search = new TruePointSearch(setting.question, shortcuts);
  const { points, shared = [] } = stored ?? search.everywhere(!reply.coincident);
  const stray = findStray(setting, reply.arcs);
  const area = reply.coincident ? refuteCoincidence(setting) : findLostArea(setting, shared);
  const pastEnds = shortcuts.hasNoCurve ? [] : pointsPastEnds(setting, reply.pieces, reply.tree, search);
  const missing = findMissing(setting, reply, [...points, ...pastEnds]);
  return {
    flaw: area.flaw ?? gravest(stray.flaw, missing.flaw),
    isUnproved: [stray, area, missing].some((result) => result.isUnproved),
    error: stray.error,
  };
}
