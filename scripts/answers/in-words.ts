// This folder puts answers into words, for the commands and the playground alike. So it must not need Node.

export interface AnswerInWords {
  readonly heading: string;
  readonly details: readonly string[];
}
