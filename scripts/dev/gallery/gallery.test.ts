// If one of these fails after a change to the catalogue or to the examples, run `npm run gallery`.
import { readdirSync, readFileSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { types } from '../../../oracle/catalogue/index.ts';
import { classifyBy } from '../../../oracle/intersection/index.ts';
import { segreSymbol } from '../../../oracle/intersection/tu/symbols.ts';
import { readPair } from '../../../oracle/notation/read.ts';
import { GALLERY_PAGE, galleryMarkdown } from './markdown.ts';
import { hasCurrentPicture, PICTURE_FOLDER, pictureFile } from './picture-files.ts';

const page = readFileSync(GALLERY_PAGE, 'utf8');

test('the gallery is what the catalogue gives', () => {
  expect(page).toBe(galleryMarkdown());
});

test('each type stands once, with the symbol and the sequence that its printed example has', () => {
  const rows = page.match(/^\| <img.*/gm);
  expect(rows).toHaveLength(types.length);
  for (const [i, row] of rows.entries()) {
    const [, first, second] = row.match(/classify '(.*)' '(.*)'/);
    const { entry, tu } = classifyBy('both', ...readPair(first, second));
    const { number, type, pencil } = entry;
    expect(number).toBe(i + 1);
    expect(row).toContain(`src="images/gallery/${type}.jpg"`);
    expect(row).toContain(`**${number}. \`${type}\`**`);
    expect(row).toContain(`\`${segreSymbol(tu)}\``);
    expect(row).toContain(pencil === 'regular' ? `\`${tu.canonical}\`` : 'none, as the pencil');
  }
});

test('each type has a picture of its present example, and all together are under a megabyte', () => {
  const files = readdirSync(PICTURE_FOLDER);
  expect(files.toSorted()).toEqual(types.map(pictureFile).toSorted());
  expect(types.filter((entry) => !hasCurrentPicture(entry)).map(({ type }) => type)).toEqual([]);
  expect(files.reduce((bytes, file) => bytes + statSync(join(PICTURE_FOLDER, file)).size, 0)).toBeLessThan(
    1e6,
  );
});
