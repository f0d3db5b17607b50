// The worker that answers questions. The page cancels one by ending the worker.
import { InputError, messageOf } from '../../../oracle/errors/input-error.ts';
import type { OracleMessage } from '../messages.ts';
import type { TypedQuestion } from '../modes.ts';
import { solveTyped } from './solve.ts';

const tell = (message: OracleMessage) => postMessage(message);

addEventListener('message', ({ data: question }: MessageEvent<TypedQuestion>) => {
  let solved: ReturnType<typeof solveTyped>;
  try {
    solved = solveTyped(question);
  } catch (error) {
    const prefix =
      error instanceof InputError ? '' : 'This is a fault of quadric-oracle, not of your input: ';
    tell({ kind: 'error', message: prefix + messageOf(error) });
    return;
  }
  tell({ kind: 'answer', answer: solved.answer, notes: solved.notes });
  try {
    tell({ kind: 'pictures', pictures: solved.draw() });
  } catch (error) {
    tell({ kind: 'pictures', pictures: [], problem: `The picture could not be drawn: ${messageOf(error)}` });
  }
});
