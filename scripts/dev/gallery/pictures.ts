// The gallery's pictures as files. They are the canvases of `types --plot`, drawn by Chromium and saved as JPEG.
import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { chromium, type Locator } from 'playwright-core';
import { which } from 'zx';
import type { IntersectionType } from '../../../oracle/catalogue/index.ts';
import { writeGallery } from '../../plot/files.ts';
import { PICTURE_FOLDER, pictureFile, pictureLabel } from './picture-files.ts';

/** The manual ships in the package, so a picture is kept to about 15 kB. */
const PIXELS = 400;
const QUALITY = 0.8;

async function jpegOf(canvas: Locator): Promise<Buffer> {
  // The viewer draws a canvas only once it has been scrolled into view.
  await canvas.evaluate((element) => element.scrollIntoView());
  await canvas.and(canvas.page().locator('[data-drawn]')).waitFor({ timeout: 120_000 });
  const url = await canvas.evaluate(
    (element: HTMLCanvasElement, [pixels, quality]) => {
      const small = Object.assign(document.createElement('canvas'), { width: pixels, height: pixels });
      const context = small.getContext('2d') as CanvasRenderingContext2D;
      context.imageSmoothingQuality = 'high';
      context.drawImage(element, 0, 0, pixels, pixels);
      return small.toDataURL('image/jpeg', quality);
    },
    [PIXELS, QUALITY],
  );
  return Buffer.from(url.slice(url.indexOf(',') + 1), 'base64');
}

/** Inserts a comment segment after the JFIF segment, which has to come first. A segment's length counts its own two bytes. */
function withComment(jpeg: Buffer, comment: string): Buffer {
  const text = Buffer.from(comment);
  const header = Buffer.from([0xff, 0xfe, 0, 0]);
  header.writeUInt16BE(text.length + 2, 2);
  const afterJfif = 4 + jpeg.readUInt16BE(4);
  return Buffer.concat([jpeg.subarray(0, afterJfif), header, text, jpeg.subarray(afterJfif)]);
}

/** Needs Chromium on the PATH, or named by CHROMIUM. */
export async function drawPictures(entries: readonly IntersectionType[]): Promise<void> {
  const browser = await chromium.launch({
    executablePath: process.env.CHROMIUM ?? (await which('chromium')),
    // Drawing in software gives the same picture with any graphics card, or none.
    args: ['--use-angle=swiftshader', '--enable-unsafe-swiftshader', '--disable-background-networking'],
  });
  const folder = mkdtempSync(join(tmpdir(), 'quadric-oracle-gallery-'));
  try {
    const html = join(folder, 'types.html');
    writeGallery(html);
    // A small window keeps the viewer from drawing pictures that were not asked for.
    const page = await browser.newPage({ offline: true, viewport: { width: 300, height: 200 } });
    await page.goto(pathToFileURL(html).href);
    mkdirSync(PICTURE_FOLDER, { recursive: true });
    for (const entry of entries) {
      const jpeg = await jpegOf(page.locator(`#${entry.type} canvas`));
      writeFileSync(join(PICTURE_FOLDER, pictureFile(entry)), withComment(jpeg, pictureLabel(entry)));
    }
  } finally {
    await browser.close();
    rmSync(folder, { recursive: true });
  }
}
