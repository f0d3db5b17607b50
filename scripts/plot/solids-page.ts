import type { RationalVector } from '../../oracle/geometry/rational-vectors.ts';
import { describeCollision } from '../../oracle/notation/format-collision.ts';
import type { Solid } from '../../oracle/shapes/solid.ts';
import type { Collision } from '../../oracle/solids/index.ts';
import { markup } from '../markup/markup.ts';
import { captionOf } from './figures.ts';
import { requireHtml, save } from './files.ts';
import { sceneOfCollision } from './illustrations.ts';
import { legendOf } from './legend.ts';
import { page, picture } from './page.ts';

/** Checks the file name at once, and returns the function that draws the answer of `collide` into it. */
export function solidsPlotter(path: string) {
  requireHtml(path);
  return (solids: readonly Solid[], velocity: RationalVector | undefined, found: Collision): void => {
    const { heading, details } = describeCollision(found);
    const scene = sceneOfCollision(solids, velocity, found);
    const title = `${solids[0].kind} and ${solids[1].kind}: ${heading}`;
    const body = markup`<h1>${title}</h1>
<div class="halves"><figure>${picture(scene, 1000, title)}
<figcaption>${captionOf(legendOf(scene))}The picture shows a ball of radius about ${Number(scene.radius.toPrecision(3))}, with z up. Drag it to turn it.</figcaption></figure>
<pre style="max-height: none; font-size: 12px">${details.map((line) => markup`${line}\n`)}</pre></div>`;
    save(path, page(title, body));
  };
}
