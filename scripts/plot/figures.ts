// Pictures and their legends as markup.
import type { Figure } from '../../properties/figure.ts';
import { type Markup, markup } from '../markup/markup.ts';
import { illustrationsOf } from './illustrations.ts';
import { picture } from './page.ts';
import type { LegendSentence } from './view/sentences.ts';

export const captionOf = (legend: readonly LegendSentence[]): Markup =>
  markup`${legend.map(([text, style]) => (style ? markup`<span class="${style}">${text}</span> ` : markup`${text} `))}`;

/** One picture, or for some rays and booleans two. `description` is for those who cannot see them. */
export const drawingsOf = (figure: Figure, pixels: number, description: string): Markup[] =>
  illustrationsOf(figure).map(
    ({ scene, legend }) =>
      markup`<figure>${picture(scene, pixels, description)}<figcaption>${captionOf(legend)}</figcaption></figure>`,
  );
