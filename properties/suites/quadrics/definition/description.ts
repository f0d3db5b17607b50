// All that a suite about quadrics must supply. `quadricSuite` derives the rest.

import type { Facts } from '../../../../corpus/questions/case.ts';
import type { QuadricCase, QuadricQuestion, QuadricVector } from '../../../../corpus/questions/quadrics.ts';
import type { Example } from '../../../../generators/quadrics/examples.ts';
import type { Random } from '../../../../generators/random.ts';
import type { Opinion } from '../../../../oracle/errors/cross-check.ts';
import type { Fraction } from '../../../../oracle/exact/fractions.ts';
import type { Matrix } from '../../../../oracle/exact/matrices.ts';
import type { Quadric } from '../../../../oracle/geometry/quadric.ts';
import type { Fact } from './fact.ts';

/** A change of variables, and new quadrics as combinations of the old ones. Either may be left out. */
export interface ChangeOfQuadrics {
  readonly congruence?: Matrix;
  readonly basis?: Matrix;
}

export interface QuadricLaw {
  readonly name: string;
  readonly change: (random: Random) => ChangeOfQuadrics;
  /** The facts of a reply that the change leaves alone. */
  readonly keeps: readonly string[];
  /** For facts that it changes in a known way, such as the type: the new value. */
  readonly changes?: Readonly<Record<string, (value: string) => string>>;
}

/** A reply, as the types that it leaves open and its fields. */
export interface Claim<Type extends string> {
  readonly types: readonly Type[];
  readonly facts: Facts;
}

/** What a positive tolerance means in a suite. Where neither function succeeds, the reply is unproved. */
export interface ToleranceRules<Type extends string> {
  /** For the certificate. */
  readonly meaning: string;
  /** A question within the tolerance for which the claim is exact, or two between which there is one. */
  findNearby(quadrics: readonly Quadric[], tolerance: Fraction, claim: Claim<Type>): Quadric[][] | undefined;
  /** True only with a proof that there is no such question. */
  refutes(quadrics: readonly Quadric[], tolerance: Fraction, claim: Claim<Type>): boolean;
}

/** How a bug report words a suite. All of it is in ASCII, since it also becomes comments in code. */
export interface Prose<Type extends string> {
  /** Such as "two cones". */
  readonly subject: string;
  /** What is asked, in a sentence or two. */
  readonly task: string;
  /** What a type means, as a sentence without its full stop. */
  meaningOf(type: Type): string;
  /** What each fact means, as a sentence. */
  readonly facts: Readonly<Record<string, string>>;
  /** What may change within the tolerance, if the suite grades under one. */
  readonly withinTolerance?: string;
}

/** A suite that asks for the type of one quadric or two. A `Study` is what its methods work on. */
export interface Description<Study, Type extends string> {
  readonly name: string;
  readonly quadrics: 1 | 2;
  readonly types: readonly Type[];
  readonly families: readonly string[];
  readonly prose: Prose<Type>;
  /** Made once for a question, so that the type and the facts can share their work. */
  readonly study: (quadrics: Quadric[]) => Study;
  /** Independent ways to find the type. The first always answers; another may not apply. */
  readonly methods: Readonly<Record<string, (study: Study) => Opinion<Type>>>;
  /** What a reply may state besides `type` and `types`. Their JSON forms are in the suite's schema. */
  readonly facts: Readonly<Record<string, Fact<Study, Type>>>;
  /** The facts that the type does not give. Every vector has them. */
  readonly stored: readonly string[];
  /** The facts that `serve` states beside the type. All by default. */
  readonly served?: (request: Facts) => readonly string[];
  /** Without this, replies are graded exactly whatever the greeting says. */
  readonly tolerance?: ToleranceRules<Type>;
  readonly laws: readonly QuadricLaw[];
  canDraw(type: Type, family: string): boolean;
  draw(random: Random, type: Type, family?: string): QuadricCase;
  /** A valid question with one-digit coefficients, of no particular type. */
  drawSmall(random: Random): QuadricQuestion;
  /** Cases of the same type from a simpler construction, if this one came from any. */
  simpler(item: QuadricCase): Iterable<QuadricCase>;
  /** The cases of the corpus, among which `examples` take their place. */
  corpus(examples: readonly QuadricCase[]): Iterable<QuadricCase>;
  readonly examples: readonly Example[];
  /** Proves the type, and any fact that it can, from the witness, or throws. */
  checkWitness(quadrics: readonly Quadric[], type: string, witness: object, facts?: Facts): void;
  /** The fields that a witness may have beyond its maps, with those of its normal form, in alphabetical order. */
  readonly witnessFields: readonly string[];
  /** For a family, what every vector of it must have. Each replaces the usual check in `FAMILY_CHECKS`. */
  readonly familyChecks?: Readonly<Record<string, (item: QuadricCase) => boolean>>;
  /** For a family without witnesses, a check that throws unless the vector's source gives it. */
  readonly sourceChecks?: Readonly<Record<string, (vector: QuadricVector) => void>>;
  /** Throws at any other fault of a stored vector. */
  verify?(vector: QuadricVector): void;
}

/** For methods that take the quadrics themselves. */
export const onQuadrics = <T>(methods: Readonly<Record<string, (...quadrics: Quadric[]) => T>>) =>
  Object.fromEntries(
    Object.entries(methods).map(([name, method]) => [name, (quadrics: Quadric[]) => method(...quadrics)]),
  );

/** The meaning of a tolerance t under which each coefficient of a quadric may change by t times its largest. */
export const COEFFICIENT_CHANGE = 'a part of the largest coefficient';
