// How each language writes a constant, a comment and an assertion.
import type { NamedValue } from '../../../properties/explanation.ts';

/** The shortest decimal that reads back as this double. It has an exponent where a row of zeros would be hard to count. */
export function shortestDecimal(value: number): string {
  if (value === 0) return Object.is(value, -0) ? '-0' : '0';
  return Math.abs(value) < 1e-4 || Math.abs(value) >= 1e16 ? value.toExponential() : String(value);
}

/** Without a point or an exponent, most languages would take it for an integer. */
function finiteLiteral(value: number): string {
  const text = shortestDecimal(value);
  return /[.e]/.test(text) ? text : `${text}.0`;
}

/** Python refuses a decimal literal of more than 4,300 digits, but no hexadecimal one. */
const LONGEST_DECIMAL = 4000;

function pythonInteger(value: bigint): string {
  if (String(value).length <= LONGEST_DECIMAL) return String(value);
  return value < 0n ? `-0x${(-value).toString(16)}` : `0x${value.toString(16)}`;
}

/** A count is a single bigint. The bigints of a list are coefficients, which may have any size. */
type ScalarKind = 'double' | 'count' | 'integer' | 'boolean' | 'string';

export interface Syntax {
  readonly title: string;
  /** The word after the opening of a fenced block of Markdown. */
  readonly fence: string;
  readonly comment: string;
  /** What the code needs before it, if anything. */
  readonly preamble?: string;
  readonly brackets: string;
  readonly infinity: string;
  readonly booleans: readonly [whenFalse: string, whenTrue: string];
  /** Absent if the language has no integers of any size, and then they are decimal strings. */
  readonly bigInteger?: (value: bigint) => string;
  /** What stands before and after the value of a constant. `lengths` are those of its nested lists. */
  declaration(name: string, kind: ScalarKind, lengths: readonly number[]): readonly [string, string];
  assertion(condition: string): string;
  /** A text with its snake-case names in the language's own style. */
  restyled?(text: string): string;
}

const CPP_TYPES = {
  double: 'double',
  count: 'int',
  integer: 'std::string',
  boolean: 'bool',
  string: 'std::string',
};
const RUST_TYPES = { double: 'f64', count: 'usize', integer: '&str', boolean: 'bool', string: '&str' };

export const SYNTAXES: readonly Syntax[] = [
  {
    title: 'C++',
    fence: 'cpp',
    comment: '//',
    preamble: 'It needs <array>, <cassert>, <cmath> and <string>.',
    brackets: '{}',
    infinity: 'HUGE_VAL',
    booleans: ['false', 'true'],
    declaration: (name, kind, lengths) =>
      // A plain array cannot be empty.
      lengths[0] === 0
        ? [`const std::array<${CPP_TYPES[kind]}, 0> ${name} = `, ';']
        : [`const ${CPP_TYPES[kind]} ${name}${lengths.map((length) => `[${length}]`).join('')} = `, ';'],
    assertion: (condition) => `assert(${condition.replace(/\b(abs|pow)\(/g, 'std::$1(')});`,
  },
  {
    title: 'Python',
    fence: 'python',
    comment: '#',
    brackets: '[]',
    infinity: 'float("inf")',
    booleans: ['False', 'True'],
    bigInteger: pythonInteger,
    declaration: (name) => [`${name} = `, ''],
    assertion: (condition) => `assert ${condition}`,
  },
  {
    title: 'Rust',
    fence: 'rust',
    comment: '//',
    brackets: '[]',
    infinity: 'f64::INFINITY',
    booleans: ['false', 'true'],
    declaration(name, kind, lengths) {
      const type = lengths.reduceRight((inner, length) => `[${inner}; ${length}]`, RUST_TYPES[kind]);
      return [`let ${name}: ${type} = `, ';'];
    },
    assertion: (condition) =>
      `assert!(${condition.replace(/\babs\(/g, 'f64::abs(').replace(/\bpow\(/g, 'f64::powi(')});`,
  },
  {
    title: 'JavaScript',
    fence: 'js',
    comment: '//',
    preamble: "It needs `import assert from 'node:assert'`, or the like.",
    brackets: '[]',
    infinity: 'Infinity',
    booleans: ['false', 'true'],
    bigInteger: (value) => `${value}n`,
    declaration: (name) => [`const ${name} = `, ';'],
    assertion: (condition) =>
      `assert(${condition.replace(/\b(abs|pow)\(/g, 'Math.$1(').replace('==', '===')});`,
    restyled: (text) => text.replace(/(?<=[a-z\d])_([a-z])/g, (_, letter: string) => letter.toUpperCase()),
  },
];

export const isList = (value: NamedValue): value is Extract<NamedValue, readonly unknown[]> =>
  Array.isArray(value);

/** The kind of a value's innermost entries, and the lengths of the lists around them. An empty list is one of doubles. */
export function layoutOf(value: NamedValue): { kind: ScalarKind; lengths: number[] } {
  if (!isList(value)) {
    const kinds: Record<string, ScalarKind> = { bigint: 'count', boolean: 'boolean', string: 'string' };
    return { kind: kinds[typeof value] ?? 'double', lengths: [] };
  }
  const { kind, lengths } = layoutOf(value[0] ?? 0);
  return { kind: kind === 'count' ? 'integer' : kind, lengths: [value.length, ...lengths] };
}

/** Strings are our own names and fractions, in plain ASCII, which JSON writes as all four languages do. */
export function literalIn(language: Syntax, value: NamedValue, kind = layoutOf(value).kind): string {
  if (isList(value)) {
    const [open, close] = language.brackets;
    return `${open}${value.map((entry) => literalIn(language, entry, kind)).join(', ')}${close}`;
  }
  if (typeof value === 'string') return JSON.stringify(value);
  if (typeof value === 'boolean') return language.booleans[Number(value)];
  if (typeof value === 'bigint')
    return kind === 'count' ? String(value) : (language.bigInteger?.(value) ?? `"${value}"`);
  return Number.isFinite(value) ? finiteLiteral(value) : `${value < 0 ? '-' : ''}${language.infinity}`;
}
