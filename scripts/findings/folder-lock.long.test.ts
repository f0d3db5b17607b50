import { existsSync, linkSync, readdirSync, renameSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { expect, onTestFinished, test } from 'vitest';
import { eventually, expectRefusal, readJson, SERVE, scratch, start } from '../testing/cli.ts';
import { lockFolder } from './folder-lock.ts';

const locksIn = (folder) => readdirSync(folder).filter((name) => name.startsWith('.lock'));
const FIELDS = { start: 4, system: 5, inode: 6 };

/** A lock of this living process, but for one field, that nobody touches. */
async function folderWithLock(field) {
  const folder = scratch();
  await lockFolder(folder);
  const [name] = locksIn(folder);
  const changed = name.split('.').with(FIELDS[field], '1').join('.');
  renameSync(join(folder, name), join(folder, changed));
  return { folder, changed };
}

test('a live run keeps every writer out, and stops if it loses its folder', async () => {
  const out = scratch();
  const { child, done } = start(['fuzz', '--seed', 'first', '--time', '10m', '--jobs', '1', '--out', out]);
  onTestFinished(() => child.kill('SIGKILL'));
  await eventually(() => existsSync(join(out, 'checkpoint.json')));
  const writers = [
    ['fuzz', '--resume', '--out', out],
    ['certify', '--type', '19', '--out', out, '--', ...SERVE],
    ['merge', 'scripts/fixtures/format-1/fuzz', '--out', out],
    ['corpus', 'export', out],
    ['corpus', 'build', '--out', out],
  ];
  const inUse = new RegExp(`in use by another run, process ${child.pid} on`);
  if (process.platform === 'linux') await Promise.all(writers.map((words) => expectRefusal(words, inUse)));

  rmSync(join(out, locksIn(out)[0]));
  expect(await done).toMatchObject({ code: 2, stderr: expect.stringContaining('another run took it over') });
  expect([readJson(out, 'checkpoint.json').seed, existsSync(join(out, 'result.json'))]).toEqual([
    'first',
    false,
  ]);
});

test.runIf(process.platform === 'linux')('a reused process id holds nothing, and costs no wait', async () => {
  const { folder, changed } = await folderWithLock('start');
  await lockFolder(folder, Number.POSITIVE_INFINITY);
  expect(locksIn(folder)).not.toContain(changed);
});

test.each(['system', 'inode'])('a silent lock of another %s is taken over', async (field) => {
  const { folder, changed } = await folderWithLock(field);
  (await lockFolder(folder, 150)).assertHeld();
  expect(locksIn(folder)).not.toContain(changed);
});

test('a holder on another host is known by its heartbeat', async () => {
  const [there, here] = [scratch(), scratch()];
  await lockFolder(there);
  const [name] = locksIn(there);
  // A second name for the same file shows the real heartbeat under another system's name.
  linkSync(join(there, name), join(here, name.split('.').with(FIELDS.system, '1').join('.')));
  await expect(lockFolder(here, 60_000)).rejects.toThrow('in use by another run');
});
