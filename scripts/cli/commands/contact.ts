import { contact, modelContact } from '../../../oracle/index.ts';
import { headingOfContact } from '../../answers/headings.ts';
import { readModel } from '../../input/contact-model.ts';
import { InputFile } from '../../input/input-file.ts';
import { warn } from '../../terminal/print.ts';
import { printAnswer, type QuestionOptions, quadricsFrom } from '../answering/arguments.ts';
import { withAdvice } from '../answering/records.ts';

async function answerModel(
  words: readonly string[],
  path: string,
  options: QuestionOptions,
): Promise<number> {
  const [ellipsoid] = quadricsFrom(words, 1, 'one ellipsoid with --model', options);
  const file = new InputFile(path, { unit: 'piece' });
  const model = await readModel(file, ellipsoid).catch(async (error) => {
    throw await withAdvice(error, file, 'contact --model');
  });
  if (options.doubles)
    warn('note: --doubles applies to the ellipsoid alone; the decimals of the model are read exactly');
  if (options.order !== undefined && options.order !== 'default')
    warn('note: --order does not apply to the model, whose lists of ten numbers are in the default order');
  const result = modelContact(ellipsoid, model);
  const pieces = result.pieces.map(
    ({ name, zone, contact: kind }) => `  ${name}: ${kind}, with the ellipsoid ${zone} its bounds`,
  );
  return printAnswer(result, [`contact: ${result.contact}`, ...pieces], [], options);
}

export function runContact(
  words: readonly string[],
  options: QuestionOptions & { model?: string },
): number | Promise<number> {
  if (options.model !== undefined) return answerModel(words, options.model, options);
  const quadrics = quadricsFrom(words, 2, 'an ellipsoid and a quadric', options);
  const result = contact(quadrics[0], quadrics[1]);
  return printAnswer(result, [headingOfContact(result)], quadrics, options);
}
