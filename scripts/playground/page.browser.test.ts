import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterAll, expect, onTestFinished, test } from 'vitest';
import { streamFor } from '../../generators/random.ts';
import { types } from '../../oracle/index.ts';
import { caseSource } from '../../properties/case-source.ts';
import { SUITES } from '../../properties/suites/index.ts';
import { inkOn, launchChromium, openOffline } from '../testing/browser.ts';
import { cli, mock, scratch } from '../testing/cli.ts';
import { addressOf, caseAtAddress } from './address.ts';
import { solveTyped } from './workers/solve.ts';

const folder = mkdtempSync(join(tmpdir(), 'quadric-oracle-'));
const path = join(folder, 'playground.html');
await cli(['playground', '--out', path]);
const browser = await launchChromium();
afterAll(async () => {
  await browser.close();
  rmSync(folder, { recursive: true });
});

/** The screen of a small phone. Its picture is also quick to draw without a graphics card. */
const NARROW = { width: 320, height: 640 };

/** Every test also fails on an error, a dialog or a request. */
async function open(hash = '', options = {}) {
  const { page, surprises } = await openOffline(browser, path, { hash, viewport: NARROW, ...options });
  onTestFinished(() => expect(surprises).toEqual([]));
  return page;
}

async function headingOn(page) {
  await page.locator('body:is([data-awaited=nothing], [data-awaited=pixels])').waitFor();
  return page.locator('#heading').textContent();
}

/** For a change of the address, of which the page learns a moment later. */
const expectHeading = (page, heading) =>
  expect.poll(() => headingOn(page), { timeout: 120_000 }).toMatch(heading);

const pictureOn = (page) => page.locator('canvas').first();
const fieldsOn = (page) => page.locator('textarea').evaluateAll((areas) => areas.map(({ value }) => value));
const chooseMode = (page, mode) => page.locator(`button[data-mode=${mode}]`).press('Enter');

test.each([
  ['intersection', /two-loops$/, /nodal-quartic-convex$/, /one-loop$/],
  ['curves', /two .*quartic|two loops/, /^two ellipses/, /two .*quartic|two loops/],
  ['surface', /two-sheets/, /cone/, /one-sheet/],
  ['contact', /none/, /tangent/, /transversal/],
  ['cones', /apart/, /one-point-tangency/, /meeting/],
  ['solids', /^apart by 0.01$/, /^touching$/, /^overlapping by 0.01$/],
  ['rays', /^hit at t = 1.8/, /^hit at t = 2,/, /^miss$/],
])('the example of %s slides by keyboard through its tangency', async (mode, below, tangent, above) => {
  const page = await open();
  await chooseMode(page, mode);
  const example = await fieldsOn(page);
  for (const [key, heading] of [
    ['ArrowLeft', below],
    ['ArrowRight', tangent],
    ['ArrowRight', above],
    ['ArrowLeft', tangent],
  ]) {
    await page.locator('#range').press(key);
    expect(await headingOn(page)).toMatch(heading);
  }
  expect(await fieldsOn(page)).toEqual(example);
  const ink = await inkOn(pictureOn(page));
  expect(ink.red).toBeGreaterThan(50);
  await pictureOn(page).press('ArrowLeft');
  expect(await inkOn(pictureOn(page))).not.toEqual(ink);
  expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(NARROW.width);
});

test('the example of a boolean slides until no volume is left', async () => {
  const page = await open();
  await chooseMode(page, 'booleans');
  expect(await headingOn(page)).toMatch(/^volume 0.403/);
  expect((await inkOn(pictureOn(page))).any).toBeGreaterThan(10_000);
  await page.locator('#range').fill('9');
  expect(await headingOn(page)).toMatch(/^volume 0.01/);
  await page.locator('#range').fill('10');
  expect(await headingOn(page)).toMatch(/^volume 0:/);
});

test('a clicked number slides in finer steps, and the last of many quick moves is the one answered', async () => {
  const page = await open(addressOf('intersection', ['x^2 + y^2 + z^2 = 1.5625', 'z = 1.2']));
  await page.getByLabel('Surface A').click({ position: { x: 215, y: 15 } });
  expect(await page.locator('#value').textContent()).toBe('1.5625');
  await page.locator('#number').selectOption('1 0');
  await page.getByRole('button', { name: 'Finer' }).click();
  await page.locator('#range').evaluate((range) => {
    for (const position of [20, -20, 7, 4, 5])
      Object.assign(range, { value: position }).dispatchEvent(new Event('input'));
  });
  expect(await headingOn(page)).toMatch(/^one point/);
  expect((await fieldsOn(page))[1]).toBe('z = 1.25');
});

test('each of the 58 types is one click away', async () => {
  const page = await open();
  for (const { type } of types) {
    await page.locator(`a[data-type=${type}]`).click();
    await expectHeading(page, new RegExp(`: ${type}$`));
    expect(await page.locator('a[aria-current]').getAttribute('data-type')).toBe(type);
    expect(await pictureOn(page).isVisible(), type).toBe(true);
  }
});

test('the address follows the case through sharing, reload, back and forward', async () => {
  const page = await open('', { permissions: ['clipboard-read', 'clipboard-write'] });
  await chooseMode(page, 'solids');
  await page.getByLabel('Solid B').fill('sphere((0,0,3), 0.3)');
  await page.getByLabel('Velocity of B').fill('0, 0, -4');
  await page.getByRole('button', { name: 'Copy link' }).click();
  await page.getByText('Copied.').waitFor();
  const typed = await fieldsOn(page);
  const link = new URL(await page.evaluate(() => navigator.clipboard.readText()));

  await page.reload();
  for (const each of [page, await open(link.hash)]) {
    expect([await headingOn(each), await fieldsOn(each)]).toEqual(['apart by 2', typed]);
    expect(await each.locator('#details').textContent()).toContain('hit at time 0.5');
  }
  await page.locator('a[data-type=double-conic]').click();
  await expectHeading(page, /double-conic$/);
  await page.goBack();
  await expectHeading(page, /^apart by 2$/);
  await page.goBack();
  await expectHeading(page, /^touching$/);
  await page.goForward();
  await expectHeading(page, /^apart by 2$/);
  await chooseMode(page, 'surface');
  await chooseMode(page, 'solids');
  expect(await fieldsOn(page)).toEqual(typed);
});

/** It takes far longer than a test may. */
const SLOW = `union(${Array.from({ length: 400 }, (_, i) => `torus((${i / 400},0,0), (${i % 7},${i % 11},1), 2, 0.1)`)})`;

test('long work can be cancelled, and gives way to a newer question', async () => {
  const page = await open(addressOf('booleans', ['sphere((0,0,0), 1)']));
  expect(await headingOn(page)).toMatch(/^volume 4.188/);
  await page.getByLabel('Shape', { exact: true }).fill(SLOW);
  await page.getByRole('button', { name: 'Cancel' }).click();
  expect([await page.locator('#status').textContent(), await headingOn(page)]).toEqual(['Cancelled.', '']);
  expect([await pictureOn(page).isVisible(), (await fieldsOn(page))[0]]).toEqual([false, SLOW]);
  const oracles = () => page.workers().length - 1;
  await expect.poll(oracles, { timeout: 60_000 }).toBe(0);

  await page.getByRole('button', { name: 'Run again' }).press('Enter');
  await page.getByText('Working…').waitFor();
  await page.getByLabel('Shape', { exact: true }).fill('box(min=(0,0,0), max=(1,2,3))');
  expect(await headingOn(page)).toBe('volume 6');
  await expect.poll(oracles, { timeout: 60_000 }).toBe(1);
});

test('a slow picture can be cancelled, and its answer stays', async () => {
  const page = await open(addressOf('rays', [SLOW, '9,9,9', '1,0,0']));
  await page.getByText('Drawing…').waitFor();
  await page.getByRole('button', { name: 'Cancel' }).click();
  expect([await page.locator('#status').textContent(), await headingOn(page)]).toEqual([
    'Cancelled.',
    'miss',
  ]);
});

test('bad input gets its error and stays, and markup stays text', async () => {
  const text = '</textarea><img src=x onerror=alert(1)><script>alert(2)</script>';
  const page = await open(addressOf('intersection', [text, 'z = 1']));
  expect(await headingOn(page)).toBe('');
  expect([await fieldsOn(page), await page.locator('#error').isVisible()]).toEqual([[text, 'z = 1'], true]);
  await page.getByLabel('Surface A').fill('x^3 = 1');
  await headingOn(page);
  expect(await page.locator('#error').textContent()).toContain('degree 3');

  await chooseMode(page, 'curves');
  await page.getByLabel('Box').fill(text);
  await headingOn(page);
  expect(await page.locator('#error').textContent()).toContain('<img src=x onerror=alert(1)>');
  await page.evaluate((hash) => location.assign(hash), addressOf(text, []));
  await page.locator('#address-problem', { hasText: 'unknown suite "</textarea><img' }).waitFor();
  expect([(await fieldsOn(page))[2], await page.locator('img').count()]).toEqual([text, 0]);
});

test('the policy refuses a script and a request that get into the page', async () => {
  const { page } = await openOffline(browser, path, { viewport: NARROW });
  const outcome = await page.evaluate(async () => {
    document.body.append(
      Object.assign(document.createElement('script'), { textContent: 'window.ran = true' }),
    );
    // Without a policy this request would succeed, even offline.
    return [
      window.ran,
      await fetch('data:,').then(
        () => 'sent',
        () => 'refused',
      ),
    ];
  });
  expect(outcome).toEqual([undefined, 'refused']);
});

test('a case of each suite opens from the words of a finding', async () => {
  const page = await open();
  for (const suite of SUITES) {
    const source = caseSource([suite], { name: 'any', suites: [suite.name] });
    const hash = addressOf(suite.name, suite.words(source.constructed(streamFor('playground', suite.name))));
    const { heading, details } = solveTyped(caseAtAddress(hash)).answer;
    await page.evaluate((address) => location.assign(address), hash);
    await expectHeading(page, heading);
    expect(await page.locator('#details').textContent()).toBe(details.join('\n'));
    expect((await inkOn(pictureOn(page))).any, suite.name).toBeGreaterThan(100);
  }
});

test('the link of a finding in a report opens it', async () => {
  const out = scratch();
  await cli(['fuzz', '--runs', '3', '--type', '19', '--out', out, '--', ...mock('wrong')]);
  const { page, surprises } = await openOffline(browser, join(out, 'report.html'), { viewport: NARROW });
  await page.locator('a[href^="playground.html#"]').first().click();
  await expectHeading(page, /double-conic$/);
  expect(surprises).toEqual([]);
});

test('without WebGL the answer still shows, and so does the picture of a ray', async () => {
  const plain = await launchChromium(['--disable-3d-apis']);
  onTestFinished(() => plain.close());
  const { page } = await openOffline(plain, path, { viewport: NARROW });
  expect(await headingOn(page)).toMatch(/nodal-quartic-convex$/);
  expect(await page.locator('#no-picture').textContent()).toContain('needs WebGL');
  await chooseMode(page, 'rays');
  expect(await headingOn(page)).toMatch(/^hit/);
  expect((await inkOn(pictureOn(page))).red).toBeGreaterThan(50);
});
