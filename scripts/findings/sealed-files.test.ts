import { appendFileSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { scratch } from '../testing/cli.ts';
import { retireSealed, writeSealed } from './sealed-files.ts';

const edits = {
  nothing() {},
  'its line ends': (path) => writeFileSync(path, readFileSync(path, 'utf8').replaceAll('\n', '\r\n')),
  'its text': (path) => writeFileSync(path, readFileSync(path, 'utf8').replace('old', 'mine')),
  'what follows its seal': (path) => appendFileSync(path, 'mine'),
  everything: (path) => writeFileSync(path, 'mine'),
};

test.each([
  ['nothing', ['1.md'], []],
  ['its line ends', ['1.md'], []],
  ['its text', ['1.kept-1.md', '1.md'], ['1.kept-1.md']],
  ['what follows its seal', ['1.kept-1.md', '1.md'], ['1.kept-1.md']],
  ['everything', ['1.kept-1.md', '1.md'], ['1.md']],
])('a file in which a user changed %s', (edit, afterWriting, afterRetiring) => {
  for (const [act, left] of [
    [(path) => writeSealed(path, 'new\n'), afterWriting],
    [retireSealed, afterRetiring],
  ]) {
    const folder = scratch();
    const path = join(folder, '1.md');
    writeSealed(path, 'old\n');
    edits[edit](path);
    const edited = readFileSync(path, 'utf8');
    act(path);
    expect(readdirSync(folder).sort()).toEqual(left);
    if (edited.includes('mine')) expect(readFileSync(join(folder, left[0]), 'utf8')).toBe(edited);
  }
});
