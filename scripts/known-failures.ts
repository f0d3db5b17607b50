import { decodeText } from '../corpus/encoding.ts';
import { readBytes } from '../corpus/files.ts';
import { InputError, quoted, within } from '../oracle/input-error.ts';

const HEADER = '# quadric-oracle known failures, format 1';
const ID = /^[0-9a-f]{16}$/;
/** Cut short, or taken for a number by a spreadsheet. */
const DAMAGED_ID = /^[0-9a-f]{9,}$|\de\+\d+$/;

export function formatKnownFailures(failures: readonly { id: string; note: string }[]): string {
  return [HEADER, ...failures.map(({ id, note }) => `${id}  # ${note}`)].map((line) => `${line}\n`).join('');
}

function parseKnownFailures(text: string): Set<string> {
  const version = /known failures, format (\d+)/.exec(text)?.[1] ?? '1';
  if (version !== '1') throw new InputError(`format ${version} needs a newer quadric-oracle`);
  const ids = new Set<string>();
  let hasHeader = false;
  let title: string | undefined;
  for (const [i, line] of text.split(/\r\n|\r|\n/).entries()) {
    const words = line
      .replace(/#.*/, '')
      .toLowerCase()
      .split(/[\s,;|"'=[\]]+/)
      .filter(Boolean);
    const found = words.filter((word) => ID.test(word));
    for (const id of found) ids.add(id);
    if (found.length > 0 || words.length === 0) continue;
    // Words above the first id are a title or a header, unless they are what is left of an id.
    const complaint = `line ${i + 1}: ${quoted(line.trim())} holds no vector id, which is 16 hexadecimal digits`;
    if (ids.size > 0 || words.some((word) => DAMAGED_ID.test(word))) throw new InputError(complaint);
    hasHeader ||= words.includes('id');
    title ??= complaint;
  }
  if (ids.size === 0 && title !== undefined && !hasHeader) throw new InputError(title);
  return ids;
}

export function readKnownFailures(path: string): Set<string> {
  const bytes = readBytes(path);
  return within(path, () => parseKnownFailures(decodeText(bytes)));
}
