// Where the gallery's pictures are kept, and how to tell that one shows its type's present example.
import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import type { IntersectionType } from '../../../oracle/catalogue/index.ts';
import { GALLERY_PAIRS } from '../../plot/gallery-pairs.ts';

export const PICTURE_FOLDER = 'docs/images/gallery';

export const pictureFile = ({ type }: IntersectionType): string => `${type}.jpg`;

/** The pair and the view that a picture is drawn from. The file holds this as a comment. */
export const pictureLabel = ({ number }: IntersectionType): string =>
  JSON.stringify(GALLERY_PAIRS[number - 1]);

export function hasCurrentPicture(entry: IntersectionType): boolean {
  const path = join(PICTURE_FOLDER, pictureFile(entry));
  return existsSync(path) && readFileSync(path).includes(pictureLabel(entry));
}
