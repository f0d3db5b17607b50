// The pages of `trace --plot` and `volume --plot`.
import { describeTrace } from '../../oracle/notation/format-trace.ts';
import type { LimitedRay, Trace } from '../../oracle/rays/index.ts';
import type { Shape } from '../../oracle/shapes/shape.ts';
import type { BooleanFigure, RayFigure } from '../../properties/figure.ts';
import type { AnswerInWords } from '../answers/in-words.ts';
import { markup } from '../markup/markup.ts';
import { drawingsOf } from './figures.ts';
import { requireHtml, save } from './files.ts';
import { figureOfTrace } from './illustrations.ts';
import { page } from './page.ts';

function shapePage(figure: RayFigure | BooleanFigure, { heading, details }: AnswerInWords): string {
  const body = markup`<h1>${heading}</h1>
<div class="halves">${drawingsOf(figure, 1000, heading)}
<div><pre style="max-height: 36rem; font-size: 12px">${details.map((line) => markup`${line}\n`)}</pre>
<p>Drag a picture to turn it.</p></div></div>`;
  return page(heading, body);
}

/** Checks the file name at once, and returns the function that draws the answer of `trace` into it. */
export function tracePlotter(path: string) {
  requireHtml(path);
  return (shape: Shape, ray: LimitedRay, found: Trace): void =>
    save(path, shapePage(figureOfTrace(shape, ray, found), describeTrace(found, ray.limit !== undefined)));
}

/** As `tracePlotter`, for the answer of `volume`. */
export function volumePlotter(path: string) {
  requireHtml(path);
  return (figure: BooleanFigure, description: AnswerInWords): void =>
    save(path, shapePage(figure, description));
}
