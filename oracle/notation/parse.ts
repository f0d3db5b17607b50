import { InputError, quoted, within } from '../input-error.ts';
import { constant, type Expansion, negate, over, plus, power, times, variable } from './expansion.ts';
import { MAX_NESTING, MAX_TEXT_LENGTH } from './limits.ts';
import { fromDecimal } from './rationals.ts';

const TOKEN = /(?:\d+\.?\d*|\.\d+)(?:e[+-]?\d+)?|[xyzw](?![a-v])|[a-z]+|\*\*|==|\S/gi;

/** Expands an expression, or the left side of an equation less its right side. */
export function parseExpression(text: string): Expansion {
  if (text.length > MAX_TEXT_LENGTH) {
    throw new InputError(`the text is past the limit of ${MAX_TEXT_LENGTH} characters`);
  }
  const tokens = [...text.matchAll(TOKEN)];
  let position = 0;
  const peek = () => tokens[position]?.[0] ?? '';
  const here = () => `column ${(tokens[position]?.index ?? text.length) + 1}`;
  const fail = (cause: string) => new InputError(`${here()}: ${cause}`);
  const accept = (...options: string[]) => options.includes(peek()) && ++position > 0;

  function atom(depth: number): Expansion {
    const token = peek();
    if (/^\.?\d/.test(token)) {
      const value = within(here(), () => fromDecimal(token));
      position++;
      return constant(value);
    }
    if (accept('x', 'y', 'z', 'w')) return variable(token);
    if (accept('(')) {
      const inner = expression(depth + 1);
      if (!accept(')')) throw fail('expected ")"');
      return inner;
    }
    if (/^[a-z]/i.test(token)) throw fail(`unknown name ${quoted(token)}; the variables are x, y, z and w`);
    throw fail(token === '' ? 'the equation ends too early' : `unexpected ${quoted(token)}`);
  }

  function factor(depth: number): Expansion {
    if (depth > MAX_NESTING) throw fail(`nesting is past the limit of ${MAX_NESTING}`);
    if (accept('-')) return negate(factor(depth + 1));
    if (accept('+')) return factor(depth + 1);
    const base = atom(depth);
    const place = here();
    if (!accept('^', '**')) return base;
    const exponent = factor(depth + 1);
    return within(place, () => power(base, exponent));
  }

  function term(depth: number): Expansion {
    let value = factor(depth);
    for (;;) {
      const place = here();
      const operation = accept('/') ? over : accept('*') || /^[a-z(]/i.test(peek()) ? times : undefined;
      if (operation === undefined) return value;
      const operand = factor(depth);
      value = within(place, () => operation(value, operand));
    }
  }

  function expression(depth: number): Expansion {
    let value = term(depth);
    while (peek() === '+' || peek() === '-') value = plus(value, term(depth));
    return value;
  }

  const left = expression(0);
  const difference = accept('=', '==') ? plus(left, negate(expression(0))) : left;
  if (position < tokens.length) throw fail(`unexpected ${quoted(peek())}`);
  return difference;
}
