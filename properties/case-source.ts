import type { Selection } from '../corpus/read.ts';
import { bitsOf, type Case } from '../corpus/vector.ts';
import { type Random, streamFor } from '../generators/random.ts';
import { InputError } from '../oracle/input-error.ts';
import { acceptsType, type Declaration, withinLimits } from './implementation.ts';
import { moveCase } from './moves.ts';
import { quickType, type Suite } from './suite.ts';
import { SUITES } from './suites/index.ts';

/** The family of cases that no normal form produced, and that the oracle labels. */
export const SPARSE_FAMILY = 'sparse';

const ATTEMPTS = 200;

/** A suite, with the types that may be drawn and the families that each may be drawn in. */
interface Scope {
  readonly suite: Suite;
  readonly options: readonly { type: string; family?: string }[];
  readonly sparse: boolean;
}

function scopesFor(declared: Declaration, { suites, types, families }: Selection): Scope[] {
  return SUITES.filter(({ name }) => suites?.includes(name) ?? true).flatMap((suite) => {
    const options = suite.types
      .filter((type) => (types?.includes(type) ?? true) && acceptsType(declared, suite.name, type))
      .flatMap((type) =>
        families === undefined
          ? [{ type }]
          : families
              .filter((f) => suite.families.includes(f) && suite.reaches(type, f))
              .map((family) => ({ type, family })),
      );
    // Each suite is drawn in proportion to its types, so that every type gets the same attention.
    const scope = { suite, options, sparse: types === undefined && families === undefined };
    return options.map(() => scope);
  });
}

export interface CaseSource {
  /** A case by construction, within the limits if 200 attempts find one. */
  constructed(random: Random): Case;
  /** As `constructed`, but mostly after the move of a law, and now and then a sparse question instead. */
  mixed(random: Random): Case;
}

/** Draws the cases that an implementation accepts and a selection keeps. */
export function caseSource(declaration: Declaration, selection: Selection = {}): CaseSource {
  const scopes = scopesFor(declaration, selection);
  if (scopes.length === 0) throw new InputError('no generator fits the selection and the declared limits');
  const limits = [declaration.maxBits, selection.maxBits].filter((bits) => bits !== undefined);
  const declared = { ...declaration, maxBits: limits.length > 0 ? Math.min(...limits) : undefined };

  const constructed = (random: Random, { suite, options }: Scope): Case => {
    const { type, family } = random.pick(options);
    return suite.draw(random, type, family);
  };
  const mixed = (random: Random, scope: Scope): Case => {
    const { suite } = scope;
    if (scope.sparse && random.oneIn(8)) {
      const question = suite.drawSmall(random);
      return { suite: suite.name, type: quickType(suite, question), families: [SPARSE_FAMILY], ...question };
    }
    const item = constructed(random, scope);
    // A move would lose the shapes, and with them any program that reads nothing else.
    if (item.shapes || random.oneIn(2)) return item;
    const law = random.pick(suite.laws);
    const moved = moveCase(item, law, law.move(random));
    return selection.types?.includes(moved.type) === false ? item : moved;
  };
  const fitting = (draw: typeof mixed) => (random: Random) => {
    const scope = random.pick(scopes);
    let best = draw(random, scope);
    for (let attempt = 1; attempt < ATTEMPTS && !withinLimits(declared, best); attempt++) {
      const item = draw(random, scope);
      if (withinLimits(declared, item) || bitsOf(item) < bitsOf(best)) best = item;
    }
    return best;
  };
  return { constructed: fitting(constructed), mixed: fitting(mixed) };
}

/** Case `index` of a fuzz run. It depends on nothing that happened before. */
export const fuzzCase = (source: CaseSource, seed: string, index: number): Case =>
  source.mixed(streamFor('fuzz', seed, index));
