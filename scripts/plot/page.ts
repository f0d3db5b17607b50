import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { PACKAGE_ROOT } from '../../corpus/package-files.ts';
import { Markup, markup } from '../markup/markup.ts';
import type { ShapeScene } from './csg/scene.ts';
import type { PictureScene } from './scene-data.ts';

const STYLE = new Markup(`
body { font: 15px/1.45 system-ui, sans-serif; color: #1c1c1c; background: white; max-width: 1280px; margin: 0 auto; padding: 1rem }
h1, p, td, code, figcaption { overflow-wrap: anywhere }
h3 { margin: 0.3rem 0; font-size: 1rem }
pre { white-space: pre-wrap; overflow-wrap: anywhere; max-height: 12rem; overflow: auto; background: #f4f4f4; padding: 0.5rem }
canvas, svg { width: 100%; height: auto }
canvas { cursor: grab }
figure { margin: 0 }
figcaption { font-size: 13px }
table { border-collapse: collapse; font-size: 13px }
th, td { border: 1px solid #ddd; padding: 2px 8px; text-align: left }
td.count { text-align: right; white-space: nowrap }
.wide { overflow-x: auto }
.halves { display: grid; grid-template-columns: repeat(auto-fit, minmax(min(100%, 380px), 1fr)); gap: 1rem; align-items: center }
.gallery { display: grid; grid-template-columns: repeat(auto-fill, minmax(230px, 1fr)); gap: 1.2rem 1rem }
.finding { display: grid; grid-template-columns: minmax(120px, 260px) minmax(0, 1fr); gap: 1rem; border-top: 1px solid #ddd; padding: 0.6rem 0 }
.remark { font-weight: bold }
.first { color: #1f5fb0 } .second { color: #8f5f00 } .shared, .failed { color: #c8102e } .passed { color: #18702f }
`);

/** The page may load nothing, so it works offline and outside text could reach nowhere. */
const POLICY = "default-src 'none'; style-src 'unsafe-inline'; script-src 'unsafe-inline'; img-src data:";

export const picture = (scene: PictureScene | ShapeScene, pixels: number, description: string): Markup =>
  markup`<canvas width="${pixels}" height="${pixels}" role="img" aria-label="${description}" data-scene="${JSON.stringify(scene)}"></canvas>`;

/** A self-contained page. The viewer, with three.js in it, is included only if there is a picture. */
export function page(title: string, body: Markup): string {
  const viewer = body.text.includes('<canvas')
    ? new Markup(`<script>${readFileSync(join(PACKAGE_ROOT, 'dist', 'viewer.js'), 'utf8')}</script>`)
    : undefined;
  return markup`<!doctype html>
<html lang="en"><head><meta charset="utf-8"><meta name="viewport" content="width=device-width, initial-scale=1">
<meta http-equiv="Content-Security-Policy" content="${POLICY}"><link rel="icon" href="data:,">
<title>${title}</title><style>${STYLE}</style></head>
<body>${body}${viewer}</body></html>
`.text;
}
