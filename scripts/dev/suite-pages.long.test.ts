import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { SUITES } from '../../properties/suites/index.ts';
import { cliJson, scratch } from '../testing/cli.ts';
import { adapterOfSuite, certifyCommandOfSuite } from '../testing/manual.ts';

test.each(SUITES.map(({ name }) => name))(
  'the adapter on the page of %s passes the command there',
  async (suite) => {
    const cwd = scratch();
    writeFileSync(join(cwd, 'adapter.py'), adapterOfSuite(suite));
    const { code, counts, stderr } = await cliJson(certifyCommandOfSuite(suite), { cwd });
    expect(code, stderr).toBe(0);
    expect(counts.correct).toBeGreaterThan(0);
  },
);
