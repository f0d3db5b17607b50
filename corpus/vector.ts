import { createHash } from 'node:crypto';
import { coefficientBits, type Quadric } from '../oracle/exact/quadric.ts';

/** All that an implementation is told. A question about one quadric has no `b`. */
export interface Question {
  readonly a: Quadric;
  readonly b?: Quadric;
}

export type Facts = Readonly<Record<string, unknown>>;

/** A question with its right answer. */
export interface Case extends Question {
  readonly suite: string;
  readonly type: string;
  readonly families: readonly string[];
  /** Right answers that the type alone does not give. */
  readonly facts?: Facts;
  /** The construction that proves the type. Once stored, its integers are decimal strings. */
  readonly witness?: object | null;
  /** Where a vector without a witness comes from. */
  readonly source?: string;
}

export interface Vector extends Case {
  readonly id: string;
  /** The bit length of the largest coefficient. Up to 53, doubles hold the vector exactly. */
  readonly bits: number;
}

/** A question as JSON has it. */
export type Stored<T extends Question> = Omit<T, 'a' | 'b'> & { a: string[]; b?: string[] };

/** The family of vectors that have a source in place of a witness. */
export const EXAMPLE_FAMILY = 'example';

export const questionOf = ({ a, b }: Question): Question => ({ a, b });

export const quadricsOf = ({ a, b }: Question): Quadric[] => (b === undefined ? [a] : [a, b]);

export const bitsOf = (question: Question): number => coefficientBits(...quadricsOf(question));

export const sha256 = (content: string | Uint8Array): string =>
  createHash('sha256').update(content).digest('hex');

/** An id depends on the question alone, so it means the same in every version of the corpus. */
export const idOf = (suite: string, question: Question): string =>
  sha256([suite, ...quadricsOf(question)].join(';')).slice(0, 16);

export function toVector({ suite, type, families, a, b, witness = null, ...rest }: Case): Vector {
  return { id: idOf(suite, { a, b }), suite, type, families, bits: bitsOf({ a, b }), a, b, ...rest, witness };
}

export const fromStored = <T extends Question>(stored: Stored<T>): T =>
  ({ ...stored, a: stored.a.map(BigInt), b: stored.b?.map(BigInt) }) as unknown as T;
