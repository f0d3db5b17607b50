// Answering a question about each cell of a deck or geometry.
import { within } from '../../../oracle/errors/input-error.ts';
import { LeftOut } from '../../../oracle/notation/cells/left-out.ts';
import type { AnswerInWords } from '../../answers/in-words.ts';
import { readCells } from '../../input/cell-file.ts';
import type { InputFile } from '../../input/input-file.ts';
import type { FileCommand } from '../../input/other-commands.ts';
import type { CellFields, CellShape } from '../../input/records/cells.ts';
import type { TextFile } from '../../input/text/text-file.ts';
import { jsonLine } from '../../terminal/print.ts';
import type { QuestionOptions } from './arguments.ts';
import { describedRecord } from './described.ts';
import { answerRecords } from './records.ts';

interface CellQuestion<Answer> {
  readonly command: FileCommand;
  readonly file: InputFile;
  readonly opened: TextFile;
  /** It may throw `LeftOut`. */
  readonly answer: (cell: CellShape) => Answer;
  readonly describe: (answer: Answer) => AnswerInWords;
}

/** A cell that is left out gets a record with the reason. That is no error, as nearly every deck has such a cell. */
export async function answerCells<Answer extends { readonly warnings?: readonly string[] }>(
  { command, file, opened, answer, describe }: CellQuestion<Answer>,
  { json, doubles }: QuestionOptions,
): Promise<number> {
  function textOf(cell: CellFields, line: number): string {
    const { id } = cell;
    const leftOut = (reason: string) =>
      json
        ? jsonLine({ line, id, leftOut: reason })
        : describedRecord(line, `cell ${id}`, { heading: `left out: ${reason}`, details: [] });
    if ('leftOut' in cell) return leftOut(cell.leftOut);
    try {
      const found = within(`cell ${id}`, () => answer(cell));
      for (const warning of found.warnings ?? []) file.notes.warning(line, warning);
      return json ? jsonLine({ line, id, ...found }) : describedRecord(line, `cell ${id}`, describe(found));
    } catch (error) {
      if (error instanceof LeftOut) return leftOut(error.message);
      throw error;
    }
  }
  const records = await readCells(file, opened, { doubles, usesSolids: command === 'volume --file' });
  return answerRecords<CellFields>({
    command,
    file,
    batches: [records],
    check: (cell, line) => () => textOf(cell, line),
    nothingFound: () => `found no cells in ${file.name}`,
  });
}
