// `npm run gallery` writes docs/gallery.md, and draws each picture that is missing or shows an older example. After a
// change to the viewer, delete docs/images/gallery to have all of them drawn again.
import { writeFileSync } from 'node:fs';
import { types } from '../../../oracle/catalogue/index.ts';
import { GALLERY_PAGE, galleryMarkdown } from './markdown.ts';
import { hasCurrentPicture } from './picture-files.ts';
import { drawPictures } from './pictures.ts';

writeFileSync(GALLERY_PAGE, galleryMarkdown());
const outdated = types.filter((entry) => !hasCurrentPicture(entry));
if (outdated.length > 0) await drawPictures(outdated);
console.log(`Wrote ${GALLERY_PAGE}, and drew ${outdated.length} of its ${types.length} pictures.`);
