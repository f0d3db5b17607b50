import { InputError } from '../../../oracle/errors/input-error.ts';
import { MAX_MEASURED_BITS } from '../../../oracle/surface/measures/geometry.ts';
import { readTolerance } from '../../../oracle/surface/near/rounding.ts';
import { type SurfaceAnswer, surface } from '../../../oracle/surface/surface.ts';
import { measuresInWords } from '../../answers/surface.ts';
import { OrderWatch } from '../../input/notes.ts';
import type { QuadricFile } from '../../input/quadric-file.ts';
import type { QuadricFields } from '../../input/records/quadrics.ts';
import { jsonLine, printable, warn } from '../../terminal/print.ts';
import { printAnswer, type QuestionOptions, quadricsFrom } from '../answering/arguments.ts';
import { answerRecords } from '../answering/records.ts';

interface SurfaceCommandOptions extends QuestionOptions {
  file?: string;
  all?: boolean;
  tolerance?: string;
}

const ALL_IS_UNUSED =
  "note: --all has no effect here; it applies to an MCNP deck or OpenMC's XML, given by --file";

/** Indented lines within 80 columns, broken outside brackets and before the change. */
const wrapped = (words: string): string[] =>
  Array.from(words.matchAll(/(\S.{0,77})(?: (?![^(]*\))(?<!after.*)|$)/g), ([, line]) => `  ${line}`);

/** Past a size, only the type is found. */
const isMeasured = ({ shape }: SurfaceAnswer) => shape !== undefined;
const TOO_LARGE = `--tolerance has no effect past ${MAX_MEASURED_BITS} bits, where only the type is found`;

function passedOverIn({ passedOver: { total }, format }: QuadricFile): string {
  return `passed over ${total} other ${format === 'mcnp' ? 'surface card' : 'surface'}${total === 1 ? '' : 's'}`;
}

function nothingIn(name: string, quadrics: QuadricFile, all = false): string {
  if (quadrics.passedOver.total === 0) return `found no quadrics in ${name}`;
  const general = quadrics.format === 'mcnp' ? 'GQ or SQ cards' : 'surfaces of type "quadric"';
  return `found no ${all ? 'planes or quadrics' : general} in ${name}; ${passedOverIn(quadrics)}: ${quadrics.passedOver.describe()}`;
}

async function answerFile(path: string, options: SurfaceCommandOptions): Promise<number> {
  const { readQuadricFile } = await import('../../input/quadric-file.ts');
  const { InputFile } = await import('../../input/input-file.ts');
  const { transformedSurface } = await import('./surface-transformed.ts');
  const [file, order] = [new InputFile(path), new OrderWatch(options)];
  const quadrics = readQuadricFile(file, options);
  const check = ({ id, input, options: settled, transformation }: QuadricFields, line: number) => {
    const merged = { ...options, ...settled, geometry: true };
    const result = transformation
      ? transformedSurface(input, transformation, merged)
      : surface(input, merged);
    if (settled.order === undefined || settled.order === options.order) order.see(input);
    if (options.tolerance !== undefined && !isMeasured(result)) file.notes.note(line, TOO_LARGE);
    return () => {
      if (options.json) return jsonLine({ line, id, ...result });
      return `${[`${id ?? `line ${line}`}: ${result.type}`, ...wrapped(measuresInWords(result))].map(printable).join('\n')}\n`;
    };
  };
  const nothingFound = () => nothingIn(file.name, quadrics, options.all);
  const exitCode = await answerRecords({
    command: 'surface --file',
    file,
    batches: quadrics,
    check,
    nothingFound,
  });
  order.finish();
  if (quadrics.passedOver.total > 0)
    warn(`note: ${passedOverIn(quadrics)} in ${file.name}: ${quadrics.passedOver.describe()}`);
  if (options.all && (quadrics.format === 'table' || quadrics.format === 'json')) warn(ALL_IS_UNUSED);
  return exitCode;
}

export function runSurface(
  words: readonly string[],
  options: SurfaceCommandOptions,
): number | Promise<number> {
  // Checked here, or each record of a file would be blamed for it.
  if (options.tolerance !== undefined) readTolerance(options.tolerance);
  if (options.file !== undefined) {
    if (words.length > 0) throw new InputError('--file takes no quadric');
    return answerFile(options.file, options);
  }
  const quadrics = quadricsFrom(words, 1, 'one quadric', options);
  const result = surface(words[0], { ...options, geometry: true });
  if (options.all) warn(ALL_IS_UNUSED);
  if (options.tolerance !== undefined && !isMeasured(result)) warn(`note: ${TOO_LARGE}`);
  return printAnswer(result, [result.type, ...wrapped(measuresInWords(result))], quadrics, options);
}
