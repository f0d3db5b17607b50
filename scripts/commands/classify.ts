import { createReadStream } from 'node:fs';
import { fileError } from '../../corpus/files.ts';
import { classifyBy, Disagreement, type Method } from '../../oracle/cross-check.ts';
import { InputError } from '../../oracle/input-error.ts';
import { readPair } from '../../oracle/notation/read.ts';
import { parseJsonRecord } from '../input/json-values.ts';
import { lineBatches, OVERLONG } from '../input/lines.ts';
import { jsonLine, stream, warn } from '../terminal.ts';

export interface ClassifyOptions {
  file?: string;
  method: Method;
  json?: boolean;
}

function answer(a: unknown, b: unknown, { method, json }: ClassifyOptions): string {
  const { entry, tu } = classifyBy(method, ...readPair(a, b));
  const { type, number, segre, empty, pencil, description } = entry;
  if (json) return jsonLine({ type, number, segre, empty, pencil, signatureSequence: tu?.canonical });
  return `${type} (type ${number}, ${segre}): ${description}\n`;
}

export async function classify(quadrics: readonly string[], options: ClassifyOptions): Promise<number> {
  const { file } = options;
  if (quadrics.length !== (file === undefined ? 2 : 0)) throw new InputError('give two quadrics, or --file');
  if (file === undefined) {
    await stream(answer(quadrics[0], quadrics[1], options));
    return 0;
  }
  let exitCode = 0;
  let number = 0;
  try {
    for await (const lines of lineBatches(
      (file === '-' ? process.stdin : createReadStream(file)).setEncoding('utf8'),
    )) {
      for (const line of lines) {
        number++;
        try {
          if (line === OVERLONG) throw new InputError('the line is too long');
          if (line.trim() === '') continue;
          const { a, b } = parseJsonRecord(line);
          await stream(answer(a, b, options));
        } catch (error) {
          if (!(error instanceof InputError || error instanceof Disagreement)) throw error;
          warn(`line ${number}: ${error.message}`);
          exitCode = error instanceof Disagreement ? 1 : exitCode || 2;
        }
      }
    }
  } catch (error) {
    throw fileError('read', file, error);
  }
  return exitCode;
}
