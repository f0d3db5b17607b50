// Files that each run writes anew, and that a user may also edit, such as a bug report before it is sent. Each ends in a
// comment with the hash of its text, its seal. Only a file that still matches its seal is ever replaced or removed.
import { createHash } from 'node:crypto';
import { lstatSync, renameSync, rmSync } from 'node:fs';
import { extname } from 'node:path';
import { onFile, readBytes, writeAtomically } from '../../corpus/files.ts';
import { warn } from '../terminal/print.ts';

/** A comment in both HTML and Markdown. */
const SEAL_START = '<!-- Written by quadric-oracle, which replaces this file unless it is edited.';

const sealOf = (text: string) =>
  `\n${SEAL_START} ${createHash('sha256').update(text).digest('hex').slice(0, 16)} -->\n`;

const entryAt = (path: string) => onFile('read', path, () => lstatSync(path, { throwIfNoEntry: false }));

function stateOf(path: string): 'absent' | 'intact' | 'edited' | 'foreign' {
  const entry = entryAt(path);
  if (entry === undefined) return 'absent';
  if (!entry.isFile()) return 'foreign';
  // Git may change the line ends of a file that nobody has edited.
  const content = readBytes(path).toString().replaceAll('\r\n', '\n');
  const end = content.lastIndexOf(`\n${SEAL_START}`);
  if (end < 0) return 'foreign';
  return content.slice(end) === sealOf(content.slice(0, end)) ? 'intact' : 'edited';
}

/** Moves 3.md to 3.kept-1.md, or to the first such name that is free. */
function keepAside(path: string): void {
  const extension = extname(path);
  let number = 1;
  const kept = () => `${path.slice(0, -extension.length)}.kept-${number}${extension}`;
  while (entryAt(kept()) !== undefined) number++;
  onFile('move', path, () => renameSync(path, kept()));
  warn(`note: ${path} was not as a run left it, so it is kept as ${kept()}`);
}

export function writeSealed(path: string, text: string): void {
  const state = stateOf(path);
  if (state === 'edited' || state === 'foreign') keepAside(path);
  writeAtomically(path, text + sealOf(text));
}

/** Takes a file of an earlier run out of the way, so that it does not pass for one of this run. Any other file stays. */
export function retireSealed(path: string): void {
  const state = stateOf(path);
  if (state === 'edited') keepAside(path);
  if (state === 'intact') onFile('remove', path, () => rmSync(path));
}
