// Laws about quadrics. Each changes a question in a way whose effect on the answer is known, so that two replies can
// contradict each other without any oracle.

import type { Facts } from '../../../corpus/questions/case.ts';
import { type QuadricCase, type QuadricQuestion, quadricsOf } from '../../../corpus/questions/quadrics.ts';
import { affineMap } from '../../../generators/maps.ts';
import { substituted } from '../../../generators/quadrics/images.ts';
import type { Witness } from '../../../generators/quadrics/witness.ts';
import type { Random } from '../../../generators/random.ts';
import { diagonal, matrixProduct } from '../../../oracle/exact/matrices.ts';
import { mixQuadrics } from '../../../oracle/geometry/quadric.ts';
import type { Declaration } from '../../declaration.ts';
import type { Answered, Law } from '../../suite.ts';
import type { ChangeOfQuadrics, QuadricLaw } from './definition/description.ts';

export const byAffineMap = (random: Random): ChangeOfQuadrics => ({
  congruence: affineMap(random, random.int(1, 4)),
});

export const swap = (): ChangeOfQuadrics => ({ basis: diagonal([1n, 1n]).reverse() });

/** Multiplies each quadric by a number of the given sign, or of either where that is 0. */
export const scaling =
  (...signs: readonly bigint[]) =>
  (random: Random): ChangeOfQuadrics => ({
    basis: diagonal(signs.map((sign) => (sign || random.sign()) * random.ofLength(random.logUniform(1, 32)))),
  });

function moveQuestion(question: QuadricQuestion, { congruence, basis }: ChangeOfQuadrics): QuadricQuestion {
  const quadrics = basis?.map((row) => mixQuadrics(row, quadricsOf(question))) ?? quadricsOf(question);
  const [a, b] = congruence === undefined ? quadrics : substituted(quadrics, congruence);
  return { a, b };
}

function moveWitness(witness: Witness, { congruence, basis }: ChangeOfQuadrics): Witness {
  const moved = congruence
    ? { ...witness, congruence: matrixProduct(witness.congruence, congruence) }
    : witness;
  if (basis === undefined) return moved;
  const common = witness.divisors.reduce((product, divisor) => product * divisor);
  const rows = witness.basis.map((row, i) => row.map((entry) => (entry * common) / witness.divisors[i]));
  return { ...moved, basis: matrixProduct(basis, rows), divisors: rows.map(() => common) };
}

/** What the law says of the moved question, given these facts of the original. */
function factsAfter({ keeps, changes = {} }: QuadricLaw, facts: Facts): Facts {
  const after: Record<string, unknown> = {};
  for (const [name, value] of Object.entries(facts)) {
    if (keeps.includes(name)) after[name] = value;
    else if (Object.hasOwn(changes, name) && typeof value === 'string') after[name] = changes[name](value);
  }
  return after;
}

/** The case after the change. Its witness is changed too, so that the result can still be shrunk through it. */
function moveCase(item: QuadricCase, law: QuadricLaw, change: ChangeOfQuadrics): QuadricCase {
  const { a, b } = moveQuestion(item, change);
  return {
    suite: item.suite,
    type: law.changes?.type?.(item.type) ?? item.type,
    families: item.families,
    a,
    b,
    facts: item.facts && factsAfter(law, item.facts),
    witness: item.witness && moveWitness(item.witness as Witness, change),
  };
}

type Reply = Facts & { readonly types?: readonly string[] };
type Comparison = (fact: string, stated: unknown, right: unknown) => boolean;

/** The name of a field in which the two replies contradict the law, if there is one. */
function brokenFact(law: QuadricLaw, before: Reply, after: Reply, same: Comparison): string | undefined {
  const broken = Object.entries(factsAfter(law, before)).find(
    ([fact, value]) => after[fact] !== undefined && !same(fact, after[fact], value),
  );
  const apart = before.types?.every(
    (type) => after.types?.includes(law.changes?.type?.(type) ?? type) === false,
  );
  return broken?.[0] ?? (apart ? 'types' : undefined);
}

/** Two replies that are both `tolerated` may differ, as each may be exact for another nearby question. */
export const lawOf = (
  law: QuadricLaw,
  same: Comparison,
  tolerated: (answered: Answered<QuadricQuestion>, declared: Declaration) => boolean,
): Law<QuadricQuestion> => ({
  name: law.name,
  draw(random) {
    const change = law.change(random);
    return {
      apply: (item) => moveCase(item, law, change),
      contradiction(first, second, declared) {
        const [before, after] = [first.reply, second.reply];
        const fact = brokenFact(law, before, after, same);
        if (fact && tolerated(first, declared) && tolerated(second, declared)) return undefined;
        return (
          fact &&
          `the reply's ${fact} went from ${JSON.stringify(before[fact])} to ${JSON.stringify(after[fact])}`
        );
      },
    };
  },
});
