// A failure as someone who does not know this project needs it: the question, the right answer and the allowance, as
// named values with their meanings. The reports write it as a bug report, and as literals of programming languages.
import type { Verdict } from './verdict.ts';

/** A number is exactly that double. A whole number that must not be rounded, such as a count, is a bigint. */
export type NamedValue =
  | number
  | bigint
  | boolean
  | string
  | readonly number[]
  | readonly (readonly number[])[]
  | readonly bigint[]
  | readonly boolean[]
  | readonly string[];

/** Values, and what they mean. */
export interface ValueGroup {
  /** Full sentences in ASCII, since they also become comments in code. No text of the program under test is in them. */
  readonly text: string;
  /** The names are in snake case, and are no keywords of any language. A value that is undefined is left out. */
  readonly values?: Readonly<Record<string, NamedValue | undefined>>;
}

/** A condition for a test to assert. */
export interface Assertion {
  /**
   * An expression that reads the same in C++, Python, Rust and JavaScript, but for `abs(x)`, `pow(x, 2)` and `==`. It uses
   * the names of the values, and `actual_…` for the results of the library.
   */
  readonly condition: string;
  /** Why a right reply may break it all the same, if one can. */
  readonly caveat?: string;
}

export interface ExplainedFailure {
  /** What the question is about, such as "a cylinder and a sphere". */
  readonly subject: string;
  /** What was asked, in a sentence or two. */
  readonly task: string;
  readonly question: readonly ValueGroup[];
  readonly answer: readonly ValueGroup[];
  /** The allowance, as the grader used it. */
  readonly allowance: readonly ValueGroup[];
  /** By how much the reply is off, as a sentence, if that was measured. */
  readonly error?: string;
  readonly assertions: readonly Assertion[];
}

/** Whether a field of the answer is worth stating: the reply was graded on it, or there was no reply to grade. */
export const concerns = ({ decided }: Verdict, field: string): boolean =>
  !decided?.length || decided.includes(field);

export const withArticle = (noun: string): string => `${/^[aeio]/.test(noun) ? 'an' : 'a'} ${noun}`;

/** Such as "a box and a cone", or "two spheres". */
export function kindsInWords([first, second]: readonly { readonly kind: string }[]): string {
  if (first.kind !== second.kind) return `${withArticle(first.kind)} and ${withArticle(second.kind)}`;
  return `two ${first.kind}${/[sx]$/.test(first.kind) ? 'es' : 's'}`;
}

/** That the point or vector `actual_NAME` is within a distance of `expected_NAME`. */
export function nearExpected(name: string, distance: string, caveat?: string): Assertion {
  const squares = [0, 1, 2].map((i) => `pow(actual_${name}[${i}] - expected_${name}[${i}], 2)`);
  return { condition: `${squares.join(' + ')} <= pow(${distance}, 2)`, caveat };
}

/** The graders judge a normal by the geometry around it, which one line of a test cannot do. */
export const NEAR_EXPECTED_NORMAL = nearExpected(
  'normal',
  '0.001',
  'This asks for the normal above, at unit length. The bound 0.001 is only a suggestion, and other normals may be right too. The rule beside it decides.',
);

/**
 * The assertion on `hit`. If it `isSure`, the grader refuses the opposite answer. If not, a true miss is asserted all
 * the same, since a reply that puts a hit in the wrong place has no right value to be compared with.
 */
export function assertionsOnHit(hit: boolean | undefined, isSure: boolean): Assertion[] {
  const condition = 'actual_hit == expected_hit';
  if (isSure) return [{ condition }];
  const caveat =
    'This asks for the exact answer. A hit is right too, if it is within the allowance of a contact.';
  return hit ? [] : [{ condition, caveat }];
}
