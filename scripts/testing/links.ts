// Finds the links of a Markdown page, and tells whether they lead anywhere, as GitHub would resolve them.
import { existsSync, statSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { headingsOf, textOf, withoutCodeBlocks } from './manual.ts';

const proseOf = (markdown) => withoutCodeBlocks(markdown).replace(/(`+).*?\1|<!--.*?-->/gs, '');

/** Each has the target in its first group. */
const LINK_FORMS = [
  /\]\(<([^>]*)>/g, // [text](<a target with spaces>)
  /\]\((?!<)([^\s)]*)/g, // [text](target "title"), and images
  /^ *\[[^\]^]+\]: +(\S+)/gm, // [label]: target
  /<\w+\s[^>]*?\b(?:href|src)="([^"]*)"/g,
];

/** The targets of a page's links and images, but for those on the web. */
export const localLinksOf = (markdown) =>
  LINK_FORMS.flatMap((form) => [...proseOf(markdown).matchAll(form)])
    .map(([, target]) => target)
    .filter((target) => !/^[a-z]+:/.test(target));

const slugOf = (heading) =>
  heading
    .replace(/^#+ +|\]\([^)]*\)/g, '')
    .trim()
    .toLowerCase()
    .replace(/[^\p{L}\p{M}\p{Nd}_ -]/gu, '')
    .replaceAll(' ', '-');

/** The anchors of a page's headings, of which a repeated one gets -1, -2 and so on, and those that HTML names. */
export function anchorsOf(markdown) {
  const slugs = headingsOf(markdown).map(slugOf);
  const numbered = slugs.map((slug, place) => {
    const earlier = slugs.slice(0, place).filter((other) => other === slug).length;
    return earlier === 0 ? slug : `${slug}-${earlier}`;
  });
  const named = [...proseOf(markdown).matchAll(/<\w+\s[^>]*?\b(?:id|name)="([^"]*)"/g)];
  return [...numbered, ...named.map(([, name]) => name)];
}

/** Whether a link in the file at `from` leads to a file or a folder, and to the anchor in it if it names one. */
export function leadsSomewhere(from, link) {
  const [path, anchor] = link.split('#').map(decodeURIComponent);
  const target = path === '' ? from : join(path.startsWith('/') ? '.' : dirname(from), path);
  if (link === '' || !existsSync(target)) return false;
  if (anchor === undefined) return true;
  if (statSync(target).isDirectory()) return leadsSomewhere(join(target, 'README.md'), `README.md#${anchor}`);
  if (target.endsWith('.md')) return anchorsOf(textOf(target)).includes(anchor);
  // In any other file, an anchor is a line or a range of lines.
  const [, first, last = first] = /^L(\d+)(?:-L(\d+))?$/.exec(anchor) ?? [];
  return Number(last) <= textOf(target).trimEnd().split('\n').length;
}
