import { markup } from '../markup/markup.ts';
import { page } from '../plot/page.ts';

/** The whole playground, as one page that loads nothing. */
export const playgroundPage = (): string => page('quadric-oracle playground', markup`<h1>Playground</h1>`);
