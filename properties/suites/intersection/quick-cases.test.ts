import { expect, test } from 'vitest';
import { toJson } from '../../../corpus/json.ts';
import { QUADRIC_FORM, quadricsOf } from '../../../corpus/questions/quadrics.ts';
import { checkPairWitness } from '../../../corpus/witness/intersection/index.ts';
import { streamFor } from '../../../generators/random.ts';
import { ALL_METHODS } from '../../../oracle/errors/cross-check.ts';
import { isExactInDoubles } from '../../../oracle/notation/values/natural-shapes.ts';
import { declarationOf } from '../../declaration.ts';
import { fuzzCases } from '../../fuzz-cases.ts';
import { FAMILY_CHECKS } from '../quadrics/verification/family-checks.ts';
import { intersectionSuite as suite } from './index.ts';

const declared = declarationOf({ name: 'test', suites: ['intersection'] });
const caseAt = fuzzCases([suite], declared, { seed: 'variants' });
const random = streamFor('variants');
const pairs = Array.from({ length: 240 }, (_, index) => {
  const original = caseAt(index);
  return { original, variant: suite.quickDrawing.variantsOf(original, declared)(random) };
});

test('both methods confirm the label of a variant, and give it every fact of its original', () => {
  for (const { original, variant } of pairs) {
    expect(suite.labelMistake(variant)).toBeUndefined();
    expect(suite.answer(variant, ALL_METHODS)).toEqual(suite.answer(original, ALL_METHODS));
  }
  const changed = pairs.filter(
    ({ original, variant }) => QUADRIC_FORM.key(original) !== QUADRIC_FORM.key(variant),
  );
  expect(changed.length).toBeGreaterThan(230);
});

test('a variant keeps the length of its numbers and what its families stand for', () => {
  for (const { original, variant } of pairs) {
    expect([variant.families, QUADRIC_FORM.bits(variant)]).toEqual([
      original.families,
      QUADRIC_FORM.bits(original),
    ]);
    // The first asks for the identity map, and the second for a few of the special frames in their drawn order.
    for (const family of variant.families.filter(
      (name) => !['canonical', 'special-position'].includes(name),
    )) {
      const check = FAMILY_CHECKS[family];
      expect(check?.(variant, variant.witness)).toBe(check?.(original, original.witness));
    }
    const zeros = (item) =>
      quadricsOf(item)
        .flat()
        .filter((c) => c === 0n).length;
    expect(zeros(variant)).toBe(zeros(original));
  }
});

test('a natural variant has the shapes of its quadrics, and the gap of its original', () => {
  const natural = pairs.filter(({ original }) => original.shapes);
  expect(natural.length).toBeGreaterThan(5);
  for (const { original, variant } of natural) {
    expect(() => suite.validate(variant)).not.toThrow();
    expect([variant.gap, variant.source, variant.shapes.every(isExactInDoubles)]).toEqual([
      original.gap,
      original.source,
      original.exactInDoubles,
    ]);
  }
});

test('the witness of a variant proves its type, and survives storing and copying', () => {
  const constructed = pairs.filter(({ original }) => original.witness);
  expect(constructed.length).toBeGreaterThan(150);
  for (const { variant } of constructed) {
    const { witness } = JSON.parse(toJson(variant));
    expect(() => checkPairWitness(quadricsOf(variant), variant.type, witness)).not.toThrow();
    expect(structuredClone(variant).witness).toEqual({ ...variant }.witness);
    expect(suite.simplifications[0].of(variant)[Symbol.iterator]().next().done).toBe(false);
  }
});

test('right affine counts are acquitted as they would be graded, and wrong ones are not', () => {
  for (const { variant } of pairs.filter(({ original }) => original.facts?.affine === undefined)) {
    const reply = suite.answer(variant, 'tu');
    expect(suite.acquit(variant, reply, declared)).toEqual(suite.grade(variant, reply, declared));
    const affine = { ...reply.affine, lines: reply.affine.lines + 1 };
    expect(suite.acquit(variant, { ...reply, affine }, declared)).toBeUndefined();
  }
});
