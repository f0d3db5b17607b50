import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { cli, cliJson, SERVE, scratch } from '../../testing/cli.ts';

const [, ADAPTER] = /```python\n([^`]*)```/.exec(readFileSync('docs/suites/booleans.md', 'utf8'));

test("the page's adapter loses a void, and its counterexample is drawn and replayed", async () => {
  const out = scratch();
  const found = await cliJson([
    'certify',
    '--family',
    'void',
    '--type',
    'difference',
    '--out',
    out,
    '--',
    'python3',
    '-c',
    ADAPTER,
  ]);
  expect([found.code, found.counterexamples[0].detail]).toEqual([1, expect.stringContaining('(uncut)')]);
  expect(readFileSync(join(out, 'report.html'), 'utf8')).toContain('wrong volume');
  expect((await cli(['regress', out, '--', ...SERVE])).code).toBe(0);
});
