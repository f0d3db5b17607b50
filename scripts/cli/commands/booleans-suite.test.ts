import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { cli, cliJson, SERVE, scratch } from '../../testing/cli.ts';
import { spoiledAdapter } from '../../testing/manual.ts';

test("the page's adapter, made to lose a void, gets a counterexample that is drawn and replayed", async () => {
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
    ...spoiledAdapter('booleans', 'return ball(min(r, s))', 'return 0'),
  ]);
  expect([found.code, found.counterexamples[0].detail]).toEqual([1, expect.stringContaining('(uncut)')]);
  expect(readFileSync(join(out, 'report.html'), 'utf8')).toContain('wrong volume');
  expect((await cli(['regress', out, '--', ...SERVE])).code).toBe(0);
});
