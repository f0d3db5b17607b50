// For `npm run test:browser`. It needs Chromium on the PATH, or named by CHROMIUM.
import { pathToFileURL } from 'node:url';
import { chromium } from 'playwright-core';
import { onTestFinished } from 'vitest';
import { which } from 'zx';

export const launchChromium = async (args = ['--use-angle=swiftshader', '--enable-unsafe-swiftshader']) =>
  chromium.launch({
    executablePath: process.env.CHROMIUM ?? (await which('chromium')),
    args: [...args, '--disable-background-networking'],
  });

/** Opens a file offline, and collects everything that should not happen: errors, dialogs and requests. */
export async function openOffline(browser, path, { hash = '', ...options } = {}) {
  const context = await browser.newContext({ offline: true, ...options });
  onTestFinished(() => context.close());
  context.setDefaultTimeout(120_000);
  const page = await context.newPage();
  const surprises = [];
  page.on('pageerror', (error) => surprises.push(error.message));
  page.on('console', (message) => message.type() === 'error' && surprises.push(message.text()));
  page.on('dialog', (dialog) => surprises.push(dialog.message()) && dialog.dismiss());
  // A blob is in the page's own memory.
  const staysInPage = (request) => request.isNavigationRequest() || request.url().startsWith('blob:');
  page.on('request', (request) => staysInPage(request) || surprises.push(request.url()));
  await page.goto(pathToFileURL(path).href + hash);
  return { page, surprises };
}

/** How many pixels of a canvas are strongly red, and how many are not white. */
export async function inkOn(canvas) {
  await canvas.evaluate((element) => element.scrollIntoView());
  await canvas.and(canvas.page().locator('[data-drawn]')).waitFor({ timeout: 120_000 });
  return canvas.evaluate((element) => {
    const { data } = element.getContext('2d').getImageData(0, 0, element.width, element.height);
    const ink = { red: 0, any: 0 };
    for (let i = 0; i < data.length; i += 4) {
      if (data[i] > data[i + 1] + 40 && data[i + 1] < data[i + 2] + 25) ink.red++;
      if (data[i] + data[i + 1] + data[i + 2] < 750) ink.any++;
    }
    return ink;
  });
}
