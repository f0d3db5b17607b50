import { parse } from 'csv-parse/sync';
import { InputError, messageOf, within } from '../../oracle/input-error.ts';
import { fieldNamed, type LineReader, type PairRecord, plainName, refusal } from './pair-record.ts';
import { DecimalMarks, refuseDamage, unwrapCell } from './spreadsheet.ts';

const DELIMITERS = ['\t', ';', ',', '|'];
/** A quote that is still open after this many lines is taken for a mistake in its own line. */
const MAX_CELL_LINES = 12;

/** The cells of a row, or undefined while a quote is open. */
function cellsOf(text: string, delimiter: string): string[] | undefined {
  if (!text.includes('"')) return text.split(delimiter);
  try {
    return (
      parse(text, { delimiter, ltrim: delimiter !== '\t', relax_quotes: true, record_delimiter: '\0' })[0] ??
      []
    );
  } catch (error) {
    if ((error as { code?: string }).code === 'CSV_QUOTE_NOT_CLOSED') return undefined;
    throw new InputError(`not CSV (${messageOf(error)})`);
  }
}

interface Layout {
  readonly delimiter: string;
  /** The line of the header, or 0 if there is none. Nothing up to it is data. */
  readonly headerLine: number;
  readonly header: string;
  readonly width: number;
  /** One column for each quadric, or ten. */
  readonly a: readonly number[];
  readonly b: readonly number[];
  readonly id?: number;
}

const withoutTrailingBlanks = (cells: readonly string[]) =>
  cells.slice(0, cells.findLastIndex((cell) => cell.trim() !== '') + 1);

function columnsOf(cells: readonly string[], field: 'a' | 'b'): number[] {
  const whole = cells.flatMap((cell, i) => (fieldNamed(cell) === field ? [i] : []));
  if (whole.length > 0) return whole;
  const numbered = cells.flatMap((cell, i) =>
    new RegExp(`^${field}\\d+$`).test(plainName(cell)) ? [i] : [],
  );
  const numberOf = (i: number) => Number(plainName(cells[i]).slice(1));
  return numbered.sort((left, right) => numberOf(left) - numberOf(right));
}

function layoutOf(head: readonly string[]): Layout {
  const tried = head.flatMap((text, i) =>
    DELIMITERS.map((delimiter) => {
      try {
        return { delimiter, text, line: i + 1, cells: withoutTrailingBlanks(cellsOf(text, delimiter) ?? []) };
      } catch {
        return { delimiter, text, line: i + 1, cells: [] };
      }
    }),
  );
  for (const { delimiter, text, line, cells } of tried) {
    const [a, b] = [columnsOf(cells, 'a'), columnsOf(cells, 'b')];
    if (a.length === 0 || b.length === 0) continue;
    if (![a, b].every(({ length }) => length === 1 || length === 10)) {
      throw new InputError(
        `line ${line}: the header has ${a.length} columns for a and ${b.length} for b; each needs one, or ten`,
      );
    }
    const id = cells.findIndex((cell) => fieldNamed(cell) === 'id');
    return {
      delimiter,
      headerLine: line,
      header: text,
      width: cells.length,
      a,
      b,
      id: id < 0 ? undefined : id,
    };
  }
  const bare = tried.find(
    ({ cells }) =>
      (cells.length === 2 || cells.length === 20) && cells.every((cell) => /[\dxyzw]/i.test(cell)),
  );
  if (bare === undefined) {
    throw new InputError(
      'found no pairs: expected JSON, JSON Lines, or a table with columns a and b, or a1 to a10 and b1 to b10',
    );
  }
  const [width, columns] = [bare.cells.length, bare.cells.map((_, i) => i)];
  return {
    delimiter: bare.delimiter,
    headerLine: 0,
    header: '',
    width,
    a: columns.slice(0, width / 2),
    b: columns.slice(width / 2),
  };
}

/** CSV or TSV as really saved. `head` is its first lines, from which the delimiter and the header are found. */
export function tableReader(head: readonly string[]): LineReader {
  const layout = layoutOf(head);
  const marks = new DecimalMarks(layout.delimiter);
  for (const text of head) marks.observe(text.split(layout.delimiter));
  let open: { text: string; line: number }[] = [];

  function recordOf(raw: readonly string[], line: number): PairRecord {
    const cells = raw.map(unwrapCell);
    marks.observe(cells);
    const valueIn = (column: number) =>
      within(`cell ${column + 1}`, () => {
        if (!cells[column]) throw new InputError('it is empty');
        refuseDamage(cells[column], cells);
        return marks.toPoints(cells[column]);
      });
    const quadricIn = (columns: readonly number[]) =>
      columns.length === 1 ? valueIn(columns[0]) : columns.map(valueIn);
    return {
      line,
      read() {
        if (cells.length > layout.width)
          throw new InputError(
            `the row has ${cells.length} cells, not ${layout.width}; quote a cell that holds the delimiter`,
          );
        return {
          a: quadricIn(layout.a),
          b: quadricIn(layout.b),
          id: raw[layout.id ?? -1]?.trim() || undefined,
        };
      },
    };
  }

  /** Gives up on the open quote, and reads the lines after it again. */
  function abandon(): PairRecord[] {
    const [first, ...rest] = open;
    open = [];
    return [
      refusal(first.line, 'a quote is never closed'),
      ...rest.flatMap(({ text, line }) => push(text, line)),
    ];
  }

  function push(text: string, line: number): PairRecord[] {
    const isComment = /^"?(#(?![A-Z/0]+[?!])|sep=)/.test(text);
    if (open.length === 0 && (line <= layout.headerLine || text === layout.header || isComment)) return [];
    open.push({ text, line });
    const { line: first } = open[0];
    try {
      const cells = cellsOf(open.map((part) => part.text).join('\n'), layout.delimiter);
      if (cells === undefined) return open.length < MAX_CELL_LINES ? [] : abandon();
      // A stray quote that a later row happens to close gives a row of the wrong shape.
      if (
        open.length > 1 &&
        (cells.length < layout.width || cells.some((cell) => cell.includes('"') && cell.includes('\n')))
      )
        return abandon();
      open = [];
      const filled = withoutTrailingBlanks(cells);
      return filled.length === 0 ? [] : [recordOf(filled, first)];
    } catch (error) {
      if (open.length > 1) return abandon();
      open = [];
      return [refusal(first, messageOf(error))];
    }
  }

  const end = (): PairRecord[] => (open.length === 0 ? [] : [...abandon(), ...end()]);
  return { push, end };
}
