import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { scratch } from '../../testing/cli.ts';
import { inProcess } from '../testing/in-process.ts';

test('playground writes one page of a modest size, which may load nothing', async () => {
  const out = join(scratch(), 'new', 'page.html');
  expect(await inProcess('playground', '--out', out)).toMatchObject({
    code: 0,
    stdout: expect.stringContaining('file://'),
  });
  const page = readFileSync(out, 'utf8');
  expect(page).toContain('content="default-src &#39;none&#39;; script-src &#39;sha256-');
  expect(page.length).toBeLessThan(1_200_000);
});

test('playground writes only to an .html file', async () => {
  const out = join(scratch(), 'adapter.py');
  expect(await inProcess('playground', '--out', out)).toMatchObject({
    code: 2,
    messages: [expect.stringContaining('ends in .html')],
  });
  expect(existsSync(out)).toBe(false);
});
