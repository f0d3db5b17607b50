import { type IntersectionType, typeById } from './catalogue/index.ts';
import { unanimous } from './cross-check.ts';
import { analyseDupont } from './dupont/classify.ts';
import { type QuadricInput, readPair } from './notation/read.ts';
import { analyseTu } from './tu/classify.ts';
import { indexSequence, segreSymbol } from './tu/symbols.ts';

export interface Explanation extends IntersectionType {
  /** The member of its equivalence class that the tables list. */
  readonly signatureSequence: string;
  readonly indexSequence: string;
}

/** The type by both methods, with the evidence. Throws if they disagree. */
export function explain(a: QuadricInput, b: QuadricInput): Explanation {
  const pair = readPair(a, b);
  const tu = analyseTu(...pair);
  const type = unanimous({ tu: tu.type, dupont: analyseDupont(...pair).type });
  return {
    ...typeById(type),
    segre: segreSymbol(tu),
    signatureSequence: tu.canonical,
    indexSequence: indexSequence(tu),
  };
}
