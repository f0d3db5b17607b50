// Draws random cases for the fuzzer and the laws: first a suite, then a type and a family, and then a case from that
// suite's generator. A case that the implementation does not accept is drawn again (rejection sampling). Every choice
// comes from the given random stream, so a change to their order changes what a seed means.
import type { Case } from '../corpus/questions/case.ts';
import { bitsOf } from '../corpus/questions/index.ts';
import type { Selection } from '../corpus/read.ts';
import { type Random, streamFor } from '../generators/random.ts';
import { InputError } from '../oracle/errors/input-error.ts';
import type { Declaration } from './declaration.ts';
import { acceptsType, withinLimits } from './implementation.ts';
import type { Suite, Suites } from './suite.ts';

/** Limits that hardly any case meets must not stall a run. After this many draws the case with the fewest bits is taken. */
const ATTEMPTS = 200;
/** One case in this many is sparse: it has small, plain numbers, which often meet special positions by chance. */
const SPARSE_ONE_IN = 8;

/** A suite, with the types that may be drawn and the families that each may be drawn in. */
interface Scope {
  readonly suite: Suite;
  readonly options: readonly { type: string; family?: string }[];
}

/** Each suite is listed as many times as its weight, so that a uniform pick from the list is a weighted one. */
function scopesFor(suites: Suites, declared: Declaration, selection: Selection): Scope[] {
  const { types, families } = selection;
  const selected = suites.filter(({ name }) => selection.suites?.includes(name) ?? true);
  return selected.flatMap((suite) => {
    const options = suite.types
      .filter((type) => (types?.includes(type) ?? true) && acceptsType(declared, suite, type))
      .flatMap((type) =>
        families === undefined
          ? [{ type }]
          : families.filter((family) => suite.canDraw(type, family)).map((family) => ({ type, family })),
      );
    // By default each suite is drawn in proportion to its types, so that every type gets the same attention.
    const scope = { suite, options };
    return Array.from({ length: options.length > 0 ? (suite.weight ?? options.length) : 0 }, () => scope);
  });
}

export interface CaseSource {
  /** A case whose answer is known by construction. */
  constructed(random: Random): Case;
  /** As `constructed`, but now and then a sparse case. The laws start from these. */
  unmoved(random: Random): Case;
  /** As `unmoved`, but half of the time after the move of a law. */
  mixed(random: Random): Case;
  /** As `mixed`, but in a suite that has already been chosen. */
  mixedIn(suite: string, random: Random): Case;
  /** The suite that `mixed` would choose from this stream. */
  pickSuite(random: Random): Suite;
  /** Whether the implementation accepts the case, and it is no larger than the selection allows. */
  admits(item: Case): boolean;
}

/** Draws the cases that an implementation accepts and a selection keeps. */
export function caseSource(suites: Suites, declaration: Declaration, selection: Selection = {}): CaseSource {
  const scopes = scopesFor(suites, declaration, selection);
  if (scopes.length === 0) throw new InputError('no generator fits the selection and the declared limits');
  const scopeOf = new Map(scopes.map((scope) => [scope.suite.name, scope]));
  const limits = [declaration.maxBits, selection.maxBits].filter((bits) => bits !== undefined);
  const declared = { ...declaration, maxBits: limits.length > 0 ? Math.min(...limits) : undefined };
  const unrestricted = selection.types === undefined && selection.families === undefined;

  const constructed = (random: Random, { suite, options }: Scope): Case => {
    const { type, family } = random.pick(options);
    return suite.draw(random, type, family, declared);
  };
  const unmoved = (random: Random, scope: Scope): Case =>
    unrestricted && random.oneIn(SPARSE_ONE_IN)
      ? scope.suite.drawSparse(random, declared)
      : constructed(random, scope);
  const mixed = (random: Random, scope: Scope): Case => {
    const item = unmoved(random, scope);
    if (scope.suite.staysUnmoved?.(item) || random.oneIn(2)) return item;
    const moved = random.pick(scope.suite.laws).draw(random).apply(item);
    return selection.types?.includes(moved.type) === false ? item : moved;
  };
  const withinDeclaredLimits = (draw: typeof mixed, random: Random, scope = random.pick(scopes)) => {
    let best = draw(random, scope);
    for (let attempt = 1; attempt < ATTEMPTS && !withinLimits(suites, declared, best); attempt++) {
      const item = draw(random, scope);
      if (withinLimits(suites, declared, item) || bitsOf(item) < bitsOf(best)) best = item;
    }
    return best;
  };
  return {
    constructed: (random) => withinDeclaredLimits(constructed, random),
    unmoved: (random) => withinDeclaredLimits(unmoved, random),
    mixed: (random) => withinDeclaredLimits(mixed, random),
    mixedIn(name, random) {
      // The choice of a suite is still drawn, so that the rest of the stream means what it does in `mixed`.
      random.pick(scopes);
      return withinDeclaredLimits(mixed, random, scopeOf.get(name));
    },
    pickSuite: (random) => random.pick(scopes).suite,
    admits: (item) => withinLimits(suites, declared, item),
  };
}

/** Case `index` of a fuzz run of generator version 0 or 1. It depends on nothing that happened before. */
export const fuzzCase = (source: CaseSource, seed: string, index: number): Case =>
  source.mixed(streamFor('fuzz', seed, index));
