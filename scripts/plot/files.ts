import { extname } from 'node:path';
import { writeAtomically } from '../../corpus/files.ts';
import {
  describeIntersection,
  type HalfSpace,
  type Intersection,
  planeOf,
} from '../../oracle/curves/index.ts';
import { InputError } from '../../oracle/errors/input-error.ts';
import type { Quadric } from '../../oracle/geometry/quadric.ts';
import { classify, explain } from '../../oracle/index.ts';
import { describeCounts } from '../../oracle/intersection/affine/counts.ts';
import { formatQuadric } from '../../oracle/notation/format.ts';
import { readPair } from '../../oracle/notation/read.ts';
import { markup } from '../markup/markup.ts';
import { warn } from '../terminal/print.ts';
import { eigenvaluePlot } from './eigenvalue-plot.ts';
import { captionOf } from './figures.ts';
import { GALLERY_PAIRS } from './gallery-pairs.ts';
import { legendOf } from './legend.ts';
import { page, picture } from './page.ts';
import { sceneInBox, sceneOfPair } from './scene.ts';

function pairPage(a: Quadric, b: Quadric): string {
  const found = explain(a, b);
  const scene = sceneOfPair(a, b);
  const heading = `${describeCounts(found.affine)}: ${found.type}`;
  const about = (value: number) => Number(value.toPrecision(3));
  const centre = scene.centre.map((x) => about(Math.abs(x) < scene.radius / 1000 ? 0 : x));
  return page(
    heading,
    markup`<h1>${heading}</h1>
<p>Type ${found.number}, Segre symbol ${found.segre}, signature sequence ${found.signatureSequence}. In projective space: ${found.description}.</p>
<pre><span class="first">A: ${formatQuadric(a)} = 0</span>
<span class="second">B: ${formatQuadric(b)} = 0</span></pre>
<div class="halves"><figure>${picture(scene, 1000, heading)}
<figcaption>${captionOf(legendOf(scene))}The picture shows the ball of radius about ${about(scene.radius)} around (${centre.join(', ')}), with z up. Drag it to turn it.</figcaption></figure>
<figure>${eigenvaluePlot(a, b)}</figure></div>`,
  );
}

export const isHtml = (path: string) => /^\.html?$/i.test(extname(path));

export function requireHtml(path: string): void {
  if (!isHtml(path)) throw new InputError(`--plot needs a file that ends in .html, not ${path}`);
}

export function save(path: string, content: string): void {
  writeAtomically(path, content);
  warn(`Wrote ${path}`);
}

/** Checks the file name at once, and returns the function that draws a pair into it. */
export function pairPlotter(path: string): (a: Quadric, b: Quadric) => void {
  if (isHtml(path)) return (a, b) => save(path, pairPage(a, b));
  if (extname(path).toLowerCase() === '.svg') return (a, b) => save(path, `${eigenvaluePlot(a, b).text}\n`);
  throw new InputError(`--plot needs a file that ends in .html or .svg, not ${path}`);
}

/** As `pairPlotter`, for the answer of `intersect`. */
export function curvePlotter(path: string) {
  requireHtml(path);
  return (a: Quadric, b: Quadric, found: Intersection, halfSpaces: readonly HalfSpace[]): void => {
    const { heading, details } = describeIntersection(found);
    const scene = sceneInBox(a, b, found.box, halfSpaces.map(planeOf));
    const body = markup`<h1>${heading}</h1>
<div class="halves"><figure>${picture(scene, 1000, heading)}
<figcaption>${captionOf(legendOf(scene))}The z axis points up. Drag the picture to turn it.</figcaption></figure>
<div><pre><span class="first">A: ${formatQuadric(a)} = 0</span>
<span class="second">B: ${formatQuadric(b)} = 0</span></pre>
${details.map((line) => markup`<p>${line}</p>`)}</div></div>`;
    save(path, page(heading, body));
  };
}

/** One legend for all the pictures of the gallery, which have each of these marks between them. */
const GALLERY_LEGEND = markup`<span class="first">A is blue</span>, <span class="second">B is yellow</span>, and <span class="shared">what they share is red</span>. Drag a picture to turn it.`;

/** Each caption is what the oracle says of the pair that is drawn. */
export function writeGallery(path: string): void {
  if (!isHtml(path)) throw new InputError(`the gallery needs a file that ends in .html, not ${path}`);
  const figures = GALLERY_PAIRS.map(([first, second, radius, height = 0]) => {
    const [a, b] = readPair(first, second);
    const { type, number, segre, description, empty, pencil } = classify(a, b);
    const blank = type === 'all-space' || (empty && pencil === 'coincident');
    return markup`<figure id="${type}">${picture(sceneOfPair(a, b, { centre: [0, 0, height], radius }), 480, description)}
<figcaption><h3>${number}. ${type}</h3>${segre} ${description}${blank ? ', so there is nothing to draw' : ''}<br>
<code class="first">${first}</code><br><code class="second">${second}</code></figcaption></figure>`;
  });
  const title = 'The 58 ways in which two quadrics meet';
  save(
    path,
    page(title, markup`<h1>${title}</h1><p>${GALLERY_LEGEND}</p><div class="gallery">${figures}</div>`),
  );
}
