import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { inShell, mock, readJson, scratch, scratchFile } from '../testing/cli.ts';

const FUZZ = 'oracle fuzz --seed s --runs 2 --type 19 --jobs 1 --shrink-time 0';
const hasFullDevice = existsSync('/dev/full');

test('a failing run exits 1 though nobody reads it', () => {
  expect(inShell(`${FUZZ} -- "$@" | true`, ...mock('wrong')).code).toBe(1);
});

test.each(['2>&1 | true', ...(hasFullDevice ? ['2> /dev/full'] : [])])(
  'a passing run exits 0 and writes its reports with %s',
  (redirection) => {
    const out = scratch();
    expect(inShell(`${FUZZ} --out "$1" ${redirection}`, out).code).toBe(0);
    expect([readJson(out, 'result.json').passed, existsSync(join(out, 'report.html'))]).toEqual([true, true]);
  },
);

test('a bad row is exit 2 even if it comes long after the reader has left', () => {
  const rows = '{"a": "x", "b": "y"}\n'.repeat(5000);
  const file = scratchFile('pairs.jsonl', `${rows}{"a": "x", "b": "y^3"}\n`);
  expect(inShell('oracle classify --file "$1" | true', file)).toMatchObject({
    code: 2,
    stderr: expect.stringContaining('line 5001'),
  });
});

test.each([
  ['classify --file -', '{"a": "x", "b": "y"}'],
  ['serve', '{"protocol": 1}'],
])('%s leaves an endless input once its reader has left', (command, line) => {
  expect(inShell(`oracle ${command} < <(yes "$1" 2> /dev/null) | true`, line)).toMatchObject({
    code: 0,
    stderr: '',
  });
});

test.runIf(hasFullDevice).each(['types', '--help', 'classify x y'])(
  '%s > /dev/full is one line and exit 2',
  (command) => {
    expect(inShell(`oracle ${command} > /dev/full`)).toMatchObject({
      code: 2,
      stderr: 'error: cannot write standard output: the disk is full\n',
    });
  },
);

test('output that a file takes only in part is an error', () => {
  expect(inShell('ulimit -f 1; oracle types > "$1"', scratchFile('types', ''))).toMatchObject({
    code: 2,
    stderr: expect.stringContaining('cannot write standard output'),
  });
});
