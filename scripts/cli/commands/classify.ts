import { InputError } from '../../../oracle/errors/input-error.ts';
import { describeCounts } from '../../../oracle/intersection/affine/counts.ts';
import type { Method } from '../../../oracle/intersection/methods.ts';
import { formatQuadric } from '../../../oracle/notation/format.ts';
import { type ReadOptions, readPair } from '../../../oracle/notation/read.ts';
import { hasDecimals } from '../../../oracle/notation/typed-numbers.ts';
import { answerForPair, pairInWords } from '../../answers/pair.ts';
import { OrderWatch, withNotes } from '../../input/notes.ts';
import type { PairFields } from '../../input/records/pairs.ts';
import { jsonLine, printable, stream } from '../../terminal/print.ts';
import { describedAnswer } from '../answering/described.ts';
import { answerRecords } from '../answering/records.ts';

export interface ClassifyOptions extends ReadOptions {
  file?: string;
  method: Method;
  explain?: boolean;
  plot?: string;
  json?: boolean;
}

type Evidence = typeof import('../../answers/evidence.ts');

/** Loaded only when asked for, to keep the plain command quick. */
const loadEvidence = (): Promise<Evidence> => import('../../answers/evidence.ts');

const asText = (lines: readonly string[]) => lines.map((line) => `${printable(line)}\n`).join('');

async function classifyPair(inputs: readonly string[], options: ClassifyOptions): Promise<void> {
  const [a, b] = readPair(inputs[0], inputs[1], withNotes(options));
  new OrderWatch(options).see(...inputs).finish();
  const draw =
    options.plot === undefined ? undefined : (await import('../../plot/files.ts')).pairPlotter(options.plot);
  const answer = answerForPair(a, b, options.method);
  const rounded = options.doubles || inputs.some(hasDecimals);
  const evidence =
    options.explain || rounded
      ? (await loadEvidence()).evidenceFor(a, b, answer.type, options.explain)
      : undefined;
  await stream(
    options.json
      ? jsonLine({ ...answer, ...evidence?.fields })
      : describedAnswer(pairInWords(a, b, answer)) + asText(evidence?.lines ?? []),
  );
  draw?.(a, b);
}

async function classifyFile(path: string, options: ClassifyOptions): Promise<number> {
  const { readPairFile } = await import('../../input/pair-file.ts');
  const { InputFile } = await import('../../input/input-file.ts');
  const [file, order] = [new InputFile(path), new OrderWatch(options)];
  const explainer = options.explain ? await loadEvidence() : undefined;
  const check = ({ id, ...given }: PairFields, line: number) => {
    const [a, b] = readPair(given.a, given.b, { ...options, onNote: (note) => file.notes.note(line, note) });
    order.see(given.a, given.b);
    return () => {
      const answer = answerForPair(a, b, options.method);
      const evidence = explainer?.evidenceFor(a, b, answer.type, true);
      if (options.json) return jsonLine({ line, id, ...answer, ...evidence?.fields });
      const heading = `line ${line}${id === undefined ? '' : ` (${id})`}: ${describeCounts(answer.affine)}; ${answer.type}`;
      return asText([
        `${heading}; ${formatQuadric(a)} = 0 and ${formatQuadric(b)} = 0`,
        ...(evidence?.lines ?? []),
      ]);
    };
  };
  const nothingFound = () => `found no pairs in ${file.name}`;
  const exitCode = await answerRecords({
    command: 'classify --file',
    file,
    batches: readPairFile(file),
    check,
    nothingFound,
  });
  order.finish();
  return exitCode;
}

export async function runClassify(quadrics: readonly string[], options: ClassifyOptions): Promise<number> {
  if (options.file !== undefined) {
    if (quadrics.length > 0 || options.plot !== undefined)
      throw new InputError('--file takes no quadrics and no --plot');
    return classifyFile(options.file, options);
  }
  if (quadrics.length !== 2) {
    throw new InputError(
      `expected two quadrics or --file, but found ${quadrics.length} arguments; put each equation in quotes`,
    );
  }
  await classifyPair(quadrics, options);
  return 0;
}
