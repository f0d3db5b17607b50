// The interface between a suite and the frame. A suite is one kind of question, such as the type of an intersection or
// the distance of two solids. The frame is all that is written once for every suite: drawing cases, grading replies,
// checking laws and shrinking failures.
import type { Case, Facts, TestVector } from '../corpus/questions/case.ts';
import type { Random } from '../generators/random.ts';
import { InputError, quoted } from '../oracle/errors/input-error.ts';
import type { ReadOptions } from '../oracle/notation/read.ts';
import type { Declaration } from './declaration.ts';
import type { ExplainedFailure } from './explanation.ts';
import type { Figure } from './figure.ts';
import type { Failure, Verdict } from './verdict.ts';

/** A question as people write and see it. */
export interface Wording<Question extends object> {
  /** Words that `read` turns back into exactly this question. */
  words(question: Question): string[];
  /** What people are told that the word at this place is, if it does not say so itself, as a bare vector does not. */
  labelOfWord?(index: number): string | undefined;
  read(words: readonly string[], options: ReadOptions): Question;
  /** What a user's function is called with. They are copies, so it cannot change the case. */
  argumentsOf(question: Question): unknown[];
  /** The picture of a failure, under the terms that the implementation declared. */
  figure(failure: Failure<Question>, declared: Declaration): Figure;
  /** The failure for a bug report. All methods find its right answer, and it throws if they disagree. */
  explain(failure: Failure<Question>, declared: Declaration): ExplainedFailure;
}

/** The oracle's answers. A function that is given no method runs them all, and throws if they disagree. */
export interface Answering<Question extends object> {
  /** The names that `--method` takes. */
  readonly methods: readonly string[];
  /** Throws an `InputError` if the question is not valid. */
  typeOf(question: Question): string;
  /** A reply that states every fact. */
  answer(question: Question, method: string): Facts;
  /** The reply of `serve` to a request that nothing has checked yet, under the conventions that it has declared. */
  serve(request: Facts, method: string, declared?: Declaration): Facts;
  /** Throws an `InputError` if a question from someone's file fits its schema, but contradicts itself. */
  validate(question: Question): void;
  /** How the oracle's answer differs from the case's type or facts, if it does. */
  labelMistake(item: Case<Question>): string | undefined;
}

/** How a reply is judged, and which cases an implementation is asked. */
export interface Grading<Question extends object> {
  /** What the implementation is told, if that is more than the question. */
  request?(question: Question, declared: Declaration): object;
  /** The tolerance and other settings in force, for the certificate. */
  terms?(declared: Declaration): Facts | undefined;
  /**
   * For a reply that fits the suite's schema, and neither skips nor reports an error. If it is `crossChecked`, it is
   * what `answer` has just given by all methods, so no method need run again.
   */
  grade(item: Case<Question>, reply: Facts, declared: Declaration, crossChecked?: boolean): Verdict;
  /**
   * A quick verdict of `correct`, or nothing if that is uncertain, and then `grade` decides. It may acquit only a reply
   * that `grade` would not convict. The fuzzer tries it first, since nearly every reply is right.
   */
  acquit?(item: Case<Question>, reply: Facts, declared: Declaration): Verdict | undefined;
  /** The declared limits that only this suite has: on a type, and on one case. */
  acceptsType?(declared: Declaration, type: string): boolean;
  accepts?(declared: Declaration, item: Case<Question>): boolean;
  /** Whether the case is too near a special position to be asked under the declared tolerance. */
  setsAside?(declared: Declaration, item: Case<Question>): boolean;
  /** The families whose cases state their distance from a special position, so that `setsAside` can apply. */
  readonly familiesWithGap?: readonly string[];
  /** Failures with the same text are one finding. By default it is the expected and the actual answer. */
  groupOf?(failure: Failure<Question>): string;
}

export interface Answered<Question extends object> {
  readonly item: Case<Question>;
  readonly reply: Facts;
}

/** One transformation of a question, such as one particular rotation, whose effect on the answer is known. */
export interface Move<Question extends object = object> {
  /** The moved case, with the answer that the law predicts. */
  apply(item: Case<Question>): Case<Question>;
  /** More questions to ask, for a law that relates more than two replies. */
  companions?(item: Case<Question>): readonly Case<Question>[];
  /** How the replies contradict the law, whatever the right answer is. Those to the companions are in their order. */
  contradiction(
    before: Answered<Question>,
    after: Answered<Question>,
    declared: Declaration,
    companions?: readonly Answered<Question>[],
  ): string | undefined;
}

/** A metamorphic relation: a kind of move, such as "any rotation", and what it does to the answer. */
export interface Law<Question extends object = object> {
  readonly name: string;
  draw(random: Random): Move<Question>;
}

/** The generators of cases. */
export interface Drawing<Question extends object> {
  /** How often it is drawn beside other suites, where its number of types is no guide to that. */
  readonly weight?: number;
  /** Whether the family has any case of this type. */
  canDraw(type: string, family: string): boolean;
  /** A case whose type is known by construction, in the given family or any. It may keep to the declared limits. */
  draw(random: Random, type: string, family?: string, declared?: Declaration): Case<Question>;
  /** A case of small, plain numbers and no particular type. Confirm its label before blaming anyone. */
  drawSparse(random: Random, declared?: Declaration): Case<Question>;
  readonly laws: readonly Law<Question>[];
  /** Whether the fuzzer must leave the case as it is. */
  staysUnmoved?(item: Case<Question>): boolean;
}

/** How the fuzzer gets cases for less than `Drawing` costs. The corpus and the laws do not use it. */
export interface QuickDrawing<Question extends object>
  extends Partial<Pick<Drawing<Question>, 'draw' | 'drawSparse' | 'laws'>> {
  /** How many cases each construction gives, itself included. */
  readonly casesPerConstruction: 1 | 2 | 4 | 8 | 16;
  /**
   * Prepares to draw variants of a case: others of the same type and families, by exact symmetries and scalings. Each
   * depends only on the case and its own random stream.
   */
  variantsOf?(item: Case<Question>, declared: Declaration): (random: Random) => Case<Question>;
}

/** Cases to try in place of a failing one, the most promising first. */
export interface Simplification<Question extends object = object> {
  of(item: Case<Question>): Iterable<Case<Question>>;
}

export interface Shrinking<Question extends object> {
  /** A measure of how complicated the question is. The shrinker keeps the failure with the least. */
  size(question: Question): number;
  /**
   * They are applied in order, each until none of its candidates fails. The first must give candidates whose label is
   * still right, because fast-check shrinks the laws by it, without asking the oracle.
   */
  readonly simplifications: readonly Simplification<Question>[];
  /** A candidate with the label that the oracle gives it, or nothing if it cannot stand for the failure. */
  relabel(candidate: Case<Question>): Case<Question> | undefined;
  /** How many ordinary questions one of this suite counts as, in the shrinker's budget. It is 1 by default. */
  readonly costOfQuestion?: number;
}

/** The suite's part of the corpus. */
export interface Storing<Question extends object> {
  /** The cases of the corpus, with their stored facts. The same on every call. */
  corpus(): Iterable<Case<Question>>;
  /**
   * Throws if the vector's witness, family, source or any other field is false. It gives "proved" if a witness proves
   * the type, and "confirmed" if the type is left for the oracle's methods to confirm.
   */
  verify(vector: TestVector<Question>): 'proved' | 'confirmed';
}

/**
 * One kind of question. The driver, the fuzzer, the shrinker and the reports need nothing else about it. They
 * hold it as a plain `Suite`, and hand it only the cases that bear its name.
 */
export interface Suite<Question extends object = object>
  extends Wording<Question>,
    Answering<Question>,
    Grading<Question>,
    Drawing<Question>,
    Shrinking<Question>,
    Storing<Question> {
  readonly name: string;
  readonly types: readonly string[];
  readonly quickDrawing?: QuickDrawing<Question>;
  /** For a suite of the first release: how the fuzzer drew it then, so that the runs of that release can go on. */
  readonly firstDrawing?: Partial<Drawing<Question>>;
  /** The type that a word other than its id stands for. */
  typeNamed?(word: string): string | undefined;
  /** The corpus has every type in each of these that can have it. */
  readonly families: readonly string[];
  /** Families that a selection may name as well. */
  readonly otherFamilies: readonly string[];
}

/**
 * The suites that are in use. The frame imports none of them: each of its functions that needs a suite takes this list
 * as its first argument, and looks up the one that a case names. The product passes `SUITES`.
 */
export type Suites = readonly Suite[];

export function findSuite(suites: Suites, name: string): Suite {
  const suite = suites.find((candidate) => candidate.name === name);
  if (suite === undefined) {
    const names = suites.map((candidate) => candidate.name);
    throw new InputError(`unknown suite ${quoted(name)}; choose from ${names.join(', ')}`);
  }
  return suite;
}
