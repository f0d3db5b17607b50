import type { ReadOptions } from '../../../oracle/notation/common/options.ts';
import type { Illustration } from '../../plot/illustrations.ts';
import type { ShownAnswer } from '../messages.ts';
import type { TypedQuestion } from '../modes.ts';

export interface Solved {
  readonly answer: ShownAnswer;
  /** The pictures come after the answer, which must not wait for them. */
  draw(): Illustration[];
}

/** Answers the question of one mode. It tells `onNote` of warnings too. */
export type Solver = (question: TypedQuestion, options: ReadOptions) => Solved;

/** The text of an optional field, unless it is blank. */
export const unlessBlank = (text: string): string | undefined => (text.trim() === '' ? undefined : text);
