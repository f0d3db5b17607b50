import { decodeText } from '../corpus/encoding.ts';
import { readBytes } from '../corpus/files.ts';
import { InputError, quoted, within } from '../oracle/input-error.ts';

const HEADER = '# quadric-oracle known failures, format 1';
const ID = /^[0-9a-f]{16}$/;

export function formatKnownFailures(failures: readonly { id: string; note: string }[]): string {
  return [HEADER, ...failures.map(({ id, note }) => `${id}  # ${note}`)].map((line) => `${line}\n`).join('');
}

function parseKnownFailures(text: string): Set<string> {
  const version = /known failures, format (\d+)/.exec(text)?.[1] ?? '1';
  if (version !== '1') throw new InputError(`format ${version} needs a newer quadric-oracle`);
  const ids = new Set<string>();
  for (const [i, line] of text.split(/\r\n|\r|\n/).entries()) {
    const entry = line.replace(/#.*/, '').trim().toLowerCase();
    if (ID.test(entry)) ids.add(entry);
    else if (entry !== '') throw new InputError(`line ${i + 1}: ${quoted(entry)} is not a vector id`);
  }
  return ids;
}

export function readKnownFailures(path: string): Set<string> {
  const bytes = readBytes(path);
  return within(path, () => parseKnownFailures(decodeText(bytes)));
}
