// A finding's bug report and literals as report.html shows them: folded, each with a button that copies it.
import { findingFile } from '../findings/out-folder.ts';
import { Markup, markup } from '../markup/markup.ts';
import type { Sheet } from './sheet.ts';

/** Once the sheets of a page have this many characters, further findings only link to their files. */
const SHEETS_SIZE = 3_000_000;

export const FOLDED_STYLE = new Markup(`<style>
.paste { margin: 0.2rem 0 }
.paste pre { max-height: 26rem; font-size: 12px; margin: 0.3rem 0 }
.paste button { margin-top: 0.3rem; min-width: 5rem }
</style>`);

/** The text is selected first, so that it can be copied by hand where a browser refuses the clipboard. */
export const COPY_SCRIPT = new Markup(`<script>
document.addEventListener('click', async ({ target }) => {
  if (!target.matches('.paste button')) return;
  const text = target.nextElementSibling;
  getSelection().selectAllChildren(text);
  try {
    await navigator.clipboard.writeText(text.textContent);
    target.textContent = 'Copied';
  } catch {
    target.textContent = document.execCommand('copy') ? 'Copied' : 'Selected: press Ctrl+C';
  }
  setTimeout(() => (target.textContent = 'Copy'), 3000);
});
</script>`);

function folded(title: string, text: string): Markup {
  const lines = text
    .trimEnd()
    .split('\n')
    .map((line) => markup`${line}\n`);
  return markup`<details class="paste"><summary>${title}</summary><button type="button">Copy</button><pre>${lines}</pre></details>`;
}

/** One entry for each sheet. */
export function foldedSheets(sheets: readonly Sheet[]): Markup[] {
  let size = 0;
  return sheets.map(({ report, code, note }, i) => {
    const link = markup`<a href="${findingFile(i + 1)}">${findingFile(i + 1)}</a>`;
    if (size > SHEETS_SIZE)
      return markup`<p class="quiet">Its bug report and its numbers for a test are in ${link}.</p>`;
    const shown = markup`<p class="quiet">Ready to paste, and also in ${link}:</p>
${folded('Bug report in Markdown', report)}${code.map(({ language, text }) => folded(`Test in ${language.title}`, text))}${note && markup`<p class="quiet">${note}</p>`}`;
    size += shown.text.length;
    return shown;
  });
}
