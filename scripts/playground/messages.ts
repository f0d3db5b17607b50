// What the page and its workers tell each other.
import type { AnswerInWords } from '../answers/in-words.ts';
import type { Grid } from '../plot/csg/casting.ts';
import type { ShapeScene } from '../plot/csg/scene.ts';
import type { Illustration } from '../plot/illustrations.ts';

export interface ShownAnswer extends AnswerInWords {
  /** The id of the intersection's type, if the answer names one. */
  readonly type?: string;
}

/** The oracle's worker replies to a question with an error, or with an answer and then its pictures. */
export type OracleMessage =
  | { readonly kind: 'error'; readonly message: string }
  | { readonly kind: 'answer'; readonly answer: ShownAnswer; readonly notes: readonly string[] }
  | { readonly kind: 'pictures'; readonly pictures: readonly Illustration[]; readonly problem?: string };

/** An order without a scene stops the image of that id. */
export interface ImageOrder {
  readonly id: number;
  readonly work?: { readonly scene: ShapeScene; readonly grid: Grid };
}

export interface FinishedImage {
  readonly id: number;
  readonly image: ImageData;
  readonly spent: number;
}
