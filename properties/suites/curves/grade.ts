import type { Facts } from '../../../corpus/questions/case.ts';
import type { CurveCase } from '../../../corpus/questions/curves.ts';
import {
  type ConvertedReply,
  type CurveJudgement,
  type CurveSetting,
  convertReply,
  judgeCurves,
  problemWithPieces,
  type ReplyPiece,
  uncoveredSlices,
} from '../../../oracle/curves/grading/index.ts';
import type { Declaration } from '../../declaration.ts';
import { undecided, type Verdict } from '../../verdict.ts';
import { evidenceOf, nameOfPart } from './evidence.ts';
import { shortcutsForType } from './known-parts.ts';
import { settingOf } from './terms.ts';

const piecesOf = (reply: Facts) => (reply.curves ?? []) as ReplyPiece[];

/** For a reply that is well formed. */
export const readCurveReply = (reply: Facts, setting: CurveSetting): ConvertedReply =>
  convertReply(piecesOf(reply), reply.coincident === true, setting);

function problemWithReply(reply: Facts): string | undefined {
  if (reply.curves === undefined && reply.coincident !== true)
    return 'it has no "curves"; an empty list says that there are none';
  return problemWithPieces(piecesOf(reply));
}

/** What a verdict says whether the reply is right or wrong. */
const measuresOf = (read: ConvertedReply, { error }: CurveJudgement) => ({
  decided: ['curves', 'coincident'],
  errors: read.pieces.length > 0 ? { curves: error } : undefined,
});

const correct = (item: CurveCase, read: ConvertedReply, judgement: CurveJudgement): Verdict => ({
  outcome: 'correct',
  actual: item.type,
  ...measuresOf(read, judgement),
  remarks: judgement.isUnproved ? ['unproved'] : [],
});

/**
 * The rules of `gradeCurves`. It does not seek the parts that the case's type rules out, nor the exact points of a slice
 * that the reply provably covers.
 */
export function acquitCurves(item: CurveCase, reply: Facts, declared: Declaration): Verdict | undefined {
  if (problemWithReply(reply) !== undefined) return undefined;
  const setting = settingOf(item, declared);
  const read = readCurveReply(reply, setting);
  const shortcuts = { isWanted: uncoveredSlices(setting, read), ...shortcutsForType(item.type) };
  const judgement = judgeCurves(setting, read, item.witness, shortcuts);
  return judgement.flaw === undefined ? correct(item, read, judgement) : undefined;
}

export function gradeCurves(item: CurveCase, reply: Facts, declared: Declaration): Verdict {
  const problem = problemWithReply(reply);
  if (problem !== undefined) return undecided('error', `bad reply: ${problem}`);

  const setting = settingOf(item, declared);
  const read = readCurveReply(reply, setting);
  const judgement = judgeCurves(setting, read, item.witness);
  const { flaw } = judgement;
  if (flaw === undefined) return correct(item, read, judgement);
  const { kind, at, size, radius } = flaw;
  const detail =
    kind === 'a missing part'
      ? `${nameOfPart(setting, read.tree, at, size ?? 0)} ${flaw.detail}`
      : flaw.detail;
  return {
    outcome: 'wrong',
    actual: kind,
    detail,
    size,
    ...measuresOf(read, judgement),
    evidence: { ...evidenceOf(item.box, read.pieces, at), ...(radius !== undefined && { radius }) },
  };
}
