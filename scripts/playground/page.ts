// The playground's page. app/ runs in it, and workers/ in its workers; the build bundles them into dist/playground/.
import { createHash } from 'node:crypto';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { PACKAGE_ROOT } from '../../corpus/package-files.ts';
import { type PencilKind, types } from '../../oracle/catalogue/index.ts';
import { Markup, markup } from '../markup/markup.ts';
import { GALLERY_PAIRS } from '../plot/gallery-pairs.ts';
import { addressOfCase } from './address.ts';
import { MODE_NAMES, MODES } from './modes.ts';
import { STEPS_TO_A_SIDE } from './sliding.ts';

const bundled = (name: string) =>
  new Markup(readFileSync(join(PACKAGE_ROOT, 'dist', 'playground', name), 'utf8'));

const hashOf = ({ text }: Markup) => `'sha256-${createHash('sha256').update(text).digest('base64')}'`;

/** Only the page's own script and style apply, and nothing can be loaded or sent. Its workers inherit this. */
const policyFor = (script: Markup, style: Markup) =>
  `default-src 'none'; script-src ${hashOf(script)}; style-src ${hashOf(style)}; worker-src blob:; img-src data:; base-uri 'none'; form-action 'none'`;

const PENCIL_HEADINGS: Readonly<Record<PencilKind, string>> = {
  regular: 'Regular pencils',
  singular: 'Singular pencils',
  coincident: 'One surface, twice',
};

function linksToTypes(pencil: string): Markup[] {
  return types
    .filter((entry) => entry.pencil === pencil)
    .map(({ type, number, description }) => {
      const [a, b, radius, height = 0] = GALLERY_PAIRS[number - 1];
      const view = { centre: [0, 0, height], radius };
      const address = addressOfCase({ mode: 'intersection', texts: [a, b], doubles: false, view });
      return markup`<li><a href="${address}" data-type="${type}" title="${description}"><span>${number}</span>${type}</a></li>`;
    });
}

const body = () => markup`<header>
<h1>quadric-oracle <span>playground</span></h1>
<nav id="modes" aria-label="Kind of question">${MODE_NAMES.map(
  (name) => markup`<button type="button" data-mode="${name}">${MODES[name].title}</button>`,
)}</nav>
</header>
<noscript><p class="problem">The playground needs JavaScript.</p></noscript>
<p id="address-problem" class="problem" role="alert" hidden></p>
<main>
<section id="question" class="card" aria-label="Question">
<div id="fields"></div>
<div class="row"><label><input id="doubles" type="checkbox"> Read decimals as the nearest doubles</label><button type="button" id="example">Example</button><button type="button" id="share">Copy link</button></div>
<p id="shared" role="status"></p>
<details><summary>What can I type?</summary><p>Numbers are exact, and may be fractions. These are some of the forms:</p><pre id="notation"></pre></details>
<div id="slider">
<div class="row"><label for="number">Slide</label><select id="number"></select></div>
<div class="row"><span id="from"></span><input id="range" type="range" min="${-STEPS_TO_A_SIDE}" max="${STEPS_TO_A_SIDE}" aria-label="Value of the number"><span id="to"></span></div>
<div class="row"><output id="value" for="range" aria-live="off"></output><span id="step"></span><button type="button" id="finer">Finer</button><button type="button" id="coarser">Coarser</button></div>
<p id="lesson"></p>
</div>
</section>
<section id="answer" class="card" aria-label="Answer">
<div class="row"><span id="command"></span><span id="status" role="status"></span><button type="button" id="cancel" hidden>Cancel</button><button type="button" id="again" hidden>Run again</button></div>
<div aria-live="polite"><p id="error" class="problem" hidden></p><h2 id="heading"></h2></div>
<pre id="details"></pre>
<ul id="notes"></ul>
</section>
<section id="pictures" class="card" aria-label="Picture">
<div id="figures"></div>
<p id="no-picture"></p>
<div class="row"><span id="turning">Drag or arrow keys turn it; + and − zoom.</span><button type="button" id="fit">Reset view</button></div>
</section>
<nav id="types" class="card" aria-labelledby="types-title"><h2 id="types-title">The 58 types</h2>${Object.entries(
  PENCIL_HEADINGS,
).map(([pencil, heading]) => markup`<h3>${heading}</h3><ul>${linksToTypes(pencil)}</ul>`)}</nav>
</main>`;

/** The whole playground, as one page that loads nothing. */
export function playgroundPage(): string {
  const [script, style] = [bundled('app.js'), bundled('style.css')];
  return markup`<!doctype html>
<html lang="en"><head><meta charset="utf-8"><meta name="viewport" content="width=device-width, initial-scale=1">
<meta http-equiv="Content-Security-Policy" content="${policyFor(script, style)}"><link rel="icon" href="data:,">
<title>quadric-oracle playground</title><style>${style}</style></head>
<body>${body()}
<script type="text/plain" id="oracle-worker">${bundled('oracle.js')}</script>
<script type="text/plain" id="images-worker">${bundled('images.js')}</script>
<script>${script}</script></body></html>
`.text;
}
