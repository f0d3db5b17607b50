// Fills in the letters of a configuration's shape. Parsing a term costs more than the rest of a draw, and few terms
// differ but for the gap, so the values of those without it are kept.

import { addFractions, type Fraction } from '../../../oracle/exact/fractions.ts';
import type { NaturalKind } from '../../../oracle/geometry/natural-quadrics.ts';
import { formatFraction } from '../../../oracle/notation/numbers/fractions.ts';
import { readNumber } from '../../../oracle/notation/values/numbers.ts';

/** The gap, and the other letters that `Configuration` explains. Each of those is one of a few whole numbers. */
export type Letters = Readonly<
  Record<'p' | 'q' | 'h' | 'r' | 'R' | 'k' | 'u' | 'v', number> & { g: Fraction }
>;

type Term = (letters: Letters) => Fraction;

function parsed(term: string, letters: Letters): Fraction {
  const textOf = (name: keyof Letters) => (name === 'g' ? formatFraction(letters.g) : letters[name]);
  return readNumber(
    term.replace(/[a-z]/gi, (name) => `(${textOf(name as keyof Letters)})`),
    {},
  );
}

function termOf(text: string): Term {
  if (text === 'g') return ({ g }) => g;
  if (text.endsWith(' + g')) {
    const rest = termOf(text.slice(0, -' + g'.length));
    return (letters) => addFractions(rest(letters), letters.g);
  }
  const names = [...new Set(text.match(/[a-fh-z]/gi))] as Exclude<keyof Letters, 'g'>[];
  const hasGap = text.includes('g');
  const known = new Map<string, Fraction>();
  return (letters) => {
    if (hasGap && letters.g[0] !== 0n) return parsed(text, letters);
    const key = names.reduce((start, name) => `${start} ${letters[name]}`, '');
    const value = known.get(key) ?? parsed(text, letters);
    known.set(key, value);
    return value;
  };
}

const termsByShape = new Map<string, readonly Term[]>();

/** The kind and the arguments of a shape such as "sphere(0, 0, r + g, R)". */
export function filledShape(text: string, letters: Letters): { kind: NaturalKind; values: Fraction[] } {
  const open = text.indexOf('(');
  const terms =
    termsByShape.get(text) ??
    text
      .slice(open + 1, -1)
      .split(', ')
      .map(termOf);
  termsByShape.set(text, terms);
  return { kind: text.slice(0, open) as NaturalKind, values: terms.map((term) => term(letters)) };
}
