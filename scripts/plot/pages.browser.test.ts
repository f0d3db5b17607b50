import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { afterAll, expect, test } from 'vitest';
import { types } from '../../oracle/index.ts';
import { inkOn, launchChromium, openOffline } from '../testing/browser.ts';
import { cli, mock, scratch } from '../testing/cli.ts';

const browser = await launchChromium();
afterAll(() => browser.close());

const open = (path) => openOffline(browser, path);

test("a pair's page draws offline, and turns when dragged", async () => {
  const path = join(scratch(), 'pair.html');
  await cli(['classify', 'sphere(0,0,0,2)', 'cylinder(1,0,0,0,0,1,1)', '--plot', path]);
  const { page, surprises } = await open(path);
  const canvas = page.locator('canvas');
  const before = await inkOn(canvas);
  expect(before.red).toBeGreaterThan(5000);
  await canvas.dragTo(canvas, { sourcePosition: { x: 200, y: 200 }, targetPosition: { x: 300, y: 230 } });
  expect(await inkOn(canvas)).not.toEqual(before);
  expect(await page.locator('h1').textContent()).toBe('one quartic: nodal-quartic-convex');
  expect(await page.locator('svg circle').count()).toBe(3);
  expect(surprises).toEqual([]);
});

test('the gallery shows red exactly where there is an intersection to see', async () => {
  const path = join(scratch(), 'types.html');
  await cli(['types', '--plot', path]);
  const { page, surprises } = await open(path);
  for (const { type, empty, pencil } of types) {
    const { red, any } = await inkOn(page.locator(`#${type} canvas`));
    expect(red > 50, type).toBe(!empty && type !== 'all-space');
    if (pencil !== 'coincident') expect(any, type).toBeGreaterThan(10_000);
  }
  expect(surprises).toEqual([]);
});

test("a report shows a program's markup as text, and draws the counterexample", async () => {
  const out = scratch();
  const name = '<img src=x onerror=alert(1)></h1><script>alert(2)</script>';
  await cli([
    'fuzz',
    '--runs',
    '3',
    '--type',
    '19',
    '--out',
    out,
    '--',
    ...mock('greeting', JSON.stringify({ name }), JSON.stringify({ error: name })),
  ]);
  const { page, surprises } = await open(join(out, 'report.html'));
  expect(await page.locator('body > :first-child').textContent()).toBe(`FAILED: ${name}`);
  expect((await inkOn(page.locator('.finding canvas'))).any).toBeGreaterThan(1000);
  expect([await page.locator('img').count(), surprises]).toEqual([0, []]);
});

test("a report's buttons copy what findings/1.md has, and its link opens the case in the playground", async () => {
  const out = scratch();
  await cli(['check', 'x^2 + y^2 + z^2 = 1', 'x^2 + y^2 = 1', '--out', out, '--', ...mock('wrong')]);
  const { page, surprises } = await open(join(out, 'report.html'));
  await page.context().grantPermissions(['clipboard-read', 'clipboard-write']);
  for (const [title, start] of [
    ['Bug report in Markdown', /^# Wrong type/],
    ['Test in Rust', /^\/\/ The surfaces.*\nlet /s],
  ]) {
    const folded = page.locator('details', { has: page.getByText(title) });
    await folded.locator('summary').click();
    await folded.getByRole('button').click();
    await folded.getByText('Copied').waitFor();
    const copied = await page.evaluate(() => navigator.clipboard.readText());
    expect(copied).toMatch(start);
    expect(readFileSync(join(out, 'findings/1.md'), 'utf8')).toContain(copied);
  }
  expect(surprises).toEqual([]);
  await page.getByRole('link', { name: 'Open it in the playground' }).click();
  await page.getByText('double-conic').filter({ visible: true }).first().waitFor({ timeout: 120_000 });
  const typed = await page
    .locator('input, textarea')
    .evaluateAll((fields) => fields.map(({ value }) => value));
  expect(typed).toContain('x^2 + y^2 - 1 = 0');
});

test('the page of a ray draws the shape and the hit offline, and turns when dragged', async () => {
  const path = join(scratch(), 'ray.html');
  const shape = 'difference(torus((0,0,0), (0,0,1), 2, 1), x^2 + z^2 <= 0.25)';
  await cli(['trace', shape, '--origin=-5,0.2,0.3', '--direction=1,0,0', '--plot', path]);
  const { page, surprises } = await open(path);
  const canvas = page.locator('canvas');
  const before = await inkOn(canvas);
  expect(before.red).toBeGreaterThan(1000);
  expect(before.any).toBeGreaterThan(100_000);
  await canvas.dragTo(canvas, { sourcePosition: { x: 200, y: 200 }, targetPosition: { x: 300, y: 230 } });
  expect(await inkOn(canvas)).not.toEqual(before);
  expect(surprises).toEqual([]);
});
