import { toJson } from '../../corpus/json.ts';
import { describeKind } from '../../properties/grading/findings.ts';
import { type Counts, failuresIn } from '../../properties/grading/tally.ts';
import { SUITES, suiteOf } from '../../properties/suites/index.ts';
import type { Failure } from '../../properties/verdict.ts';
import type { SubjectDescription } from '../driver/subject.ts';
import { Markup, markup } from '../markup/markup.ts';
import { drawingsOf } from '../plot/figures.ts';
import { page } from '../plot/page.ts';
import { capitalised, clip, counted, formatCount, shellWord, shortenNumbers } from '../terminal/layout.ts';
import { type Exchange, statedIn, verdictSentence } from './answer.ts';
import { checkCommand, circumstancesOf, headlineOf, shownWordsOf } from './findings.ts';
import { COPY_SCRIPT, FOLDED_STYLE, foldedSheets } from './folded-sheets.ts';
import { type Counterexample, counterexampleOf, type Result } from './result.ts';
import { playgroundLink, type Sheet, sheetsOf } from './sheet.ts';
import {
  askedIn,
  countsLine,
  detailLines,
  type OutcomeTable,
  outcomeTablesOf,
  problemLines,
  ratio,
  verdictLine,
} from './summary.ts';

/** The findings that stand above the tables. */
const WORST = 5;
/** A picture needs the exact curve, so hundreds of them would take longer than the run. */
const PICTURES = 60;
/** A shape of thousands of parts takes a megabyte. Once the pictures have this many characters, no more are drawn. */
const PICTURES_SIZE = 8_000_000;
const LONGEST_COMMAND = 700;
const LONGEST_REPLY = 1500;

const STYLE = new Markup(`<style>
.finding h3 { font-size: 1.1rem; overflow-wrap: anywhere }
.finding p { margin: 0.3rem 0 }
.finding figure + figure { margin-top: 0.8rem }
.finding.plain { display: block }
.quiet { color: #555 }
.command { user-select: all; font-size: 12px; margin: 0.3rem 0 }
.key { padding: 1px 8px; border: 1px solid #ddd; white-space: nowrap }
th { background: #fafafa }
thead + tbody th { font-weight: normal; white-space: nowrap }
summary { cursor: pointer }
@media (max-width: 600px) { .finding { display: block } .finding canvas { max-width: 260px } }
</style>`);

const shade = (share: number) =>
  share === 0 ? '#e3f4e6' : `hsl(4 85% ${Math.round(90 - 30 * Math.sqrt(share))}%)`;

const heatCell = (counts: Counts): Markup =>
  askedIn(counts) === 0
    ? markup`<td></td>`
    : markup`<td class="count" style="background: ${shade(failuresIn(counts) / askedIn(counts))}">${ratio(counts)}</td>`;

const key = (share: number, text: string) =>
  markup`<span class="key" style="background: ${shade(share)}">${text}</span> `;

const TABLE_LEGEND = markup`<p>A row is the true type of the question, and a column is the family of cases that it came from. 3/40 means that 3 of the 40 cases asked
failed. Skipped cases are not counted, and a cell is blank if none was asked. A case of two families counts in both, and once in the total.</p>
<p>${key(0, 'none failed')}${key(0.05, 'a few failed')}${key(1, 'all failed')}</p>`;

function heatMap({ suite, families, rows, all }: OutcomeTable): Markup {
  const worstFirst = rows.toSorted((left, right) => failuresIn(right.total) - failuresIn(left.total));
  // The total of one family would only repeat it.
  const first = families.length > 1 ? 0 : 1;
  const body = [all, ...worstFirst].map(
    (row) =>
      markup`<tr><th>${row.type}</th>${[row.total, ...row.byFamily].slice(first).map(heatCell)}</tr>\n`,
  );
  return markup`<h3>Suite ${suite}</h3>
<div class="wide"><table><thead><tr><th>type</th>${['total', ...families].slice(first).map((family) => markup`<th>${family}</th>`)}</tr></thead><tbody>${body}</tbody></table></div>`;
}

const indexRow = (found: Counterexample, i: number, failure: Failure): Markup =>
  markup`<tr><td class="count"><a href="#finding-${i + 1}">${i + 1}</a></td><td class="count">${formatCount(found.count)}</td><td>${describeKind(SUITES, failure)}</td><td>${clip(shortenNumbers(headlineOf(found)), 160)}</td></tr>\n`;

interface Illustration {
  readonly pictures: Markup;
  /** The classes that give the first words of the question the colours that they have in the pictures. */
  readonly wordStyles: readonly string[];
}

function illustrationOf(failure: Failure, headline: string, declared: SubjectDescription): Illustration {
  const figure = suiteOf(failure.item).figure(failure, declared);
  return {
    pictures: markup`<div>${drawingsOf(figure, 480, shortenNumbers(headline))}</div>`,
    wordStyles: 'shape' in figure ? ['first'] : ['first', 'second'],
  };
}

/** The pictures of the first findings. */
function illustrationsOf(
  { counterexamples, implementation }: Result,
  findings: readonly Failure[],
): Illustration[] {
  const illustrations: Illustration[] = [];
  let size = 0;
  for (const [i, found] of counterexamples.slice(0, PICTURES).entries()) {
    if (size > PICTURES_SIZE) break;
    const illustration = illustrationOf(findings[i], headlineOf(found), implementation);
    illustrations.push(illustration);
    size += illustration.pictures.text.length;
  }
  return illustrations;
}

/** The words of a question, and the two ways to ask it again. */
function question(
  found: Counterexample,
  drawn: Illustration | undefined,
  implementation: SubjectDescription,
): Markup {
  const words = shownWordsOf(found).map(
    (word, k) => markup`<span class="${drawn?.wordStyles[k]}">${shortenNumbers(word)}</span>\n`,
  );
  const line = checkCommand(found, implementation).map(shellWord).join(' ');
  const command = markup`<pre class="command">${line}</pre>`;
  const link = playgroundLink(found);
  return markup`<pre>${words}</pre>
${link && markup`<p><a href="${link}">Open it in the playground</a></p>`}
${line.length > LONGEST_COMMAND ? markup`<details><summary class="quiet">The command that asks it again, with every digit</summary>${command}</details>` : markup`<p class="quiet">To ask it again, from the folder where the run began:</p>${command}`}`;
}

function finding(
  found: Counterexample,
  i: number,
  drawn: Illustration | undefined,
  implementation: SubjectDescription,
  toPaste: Markup,
): Markup {
  return markup`<section class="finding${drawn ? '' : ' plain'}" id="finding-${i + 1}">${drawn?.pictures}<div>
<h3>${i + 1}. ${capitalised(shortenNumbers(headlineOf(found)))}</h3>
<p class="quiet">${circumstancesOf(found)}</p>
${question(found, drawn, implementation)}
${toPaste}</div></section>\n`;
}

/** The question of `check`, if its reply passed or was skipped. */
function passedQuestion(exchange: Exchange, implementation: SubjectDescription): Markup {
  const headline = verdictSentence(exchange, implementation);
  const drawn = illustrationOf(exchange, headline, implementation);
  const found = counterexampleOf({ ...exchange, count: 1, shrunk: false }, implementation);
  const reply =
    exchange.response &&
    markup`<p class="quiet">The reply:</p><pre>${clip(toJson(statedIn(exchange)), LONGEST_REPLY)}</pre>`;
  return markup`<section class="finding" id="question">${drawn.pictures}<div>
<h3>${headline}</h3>
<p class="quiet">suite ${found.suite}; true type ${found.expected}</p>
${question(found, drawn, implementation)}
${reply}</div></section>\n`;
}

const paragraph = (lines: readonly string[]) => markup`<p>${lines.map((line) => markup`${line}<br>`)}</p>`;

/** A heading and what it heads, unless that is nothing. */
const part = (title: string, lead: Markup | undefined, items: readonly Markup[]) =>
  items.length > 0 ? markup`<h2>${title}</h2>${lead}${items}` : undefined;

/** `findings` are those that the result's counterexamples came from, and `exchange` is the one question of `check`. */
export function htmlReport(
  result: Result,
  notes: readonly string[],
  findings: readonly Failure[],
  sheets: readonly Sheet[] = sheetsOf(result, findings),
  exchange?: Exchange,
): string {
  const { counterexamples, implementation } = result;
  const illustrations = illustrationsOf(result, findings);
  const toPaste = foldedSheets(sheets);
  const sections = counterexamples.map((found, i) =>
    finding(found, i, illustrations[i], implementation, toPaste[i]),
  );
  const passed = exchange && findings.length === 0 ? [passedQuestion(exchange, implementation)] : [];
  const kinds = sections.length > 0 ? [`${counted(sections.length, 'kind')} of failure`] : [];
  const hasMore = sections.length > WORST;
  const index = markup`<div class="wide"><table><tr><th>finding</th><th>cases</th><th>suite and kind</th><th>in the example</th></tr>${counterexamples.map((found, i) => indexRow(found, i, findings[i]))}</table></div>`;
  return page(
    verdictLine(result),
    markup`<h1 class="${result.passed ? 'passed' : 'failed'}">${verdictLine(result)}</h1>${STYLE}${FOLDED_STYLE}
${paragraph([[countsLine(result), ...kinds].join('; '), ...problemLines(result)])}
${part(hasMore ? 'The worst findings' : 'Findings', markup`<p>The furthest wrong come first, and then the most frequent. Further cases of a fault come after the other faults. Drag a picture to turn it.</p>`, sections.slice(0, WORST))}
${part('The question', undefined, passed)}
<h2>The run</h2>${paragraph([...detailLines(result), ...notes])}
${part('Failed and asked, by type and family', TABLE_LEGEND, outcomeTablesOf(result.cells).map(heatMap))}
${part('All findings', undefined, hasMore ? [index, markup`<h2>The other findings</h2>`, ...sections.slice(WORST)] : [])}
${sheets.length > 0 ? COPY_SCRIPT : undefined}`,
  );
}
