import { clip, shellWord, shortenNumbers } from '../terminal/layout.ts';
import { printable } from '../terminal/print.ts';
import { checkCommand, circumstancesOf, headlineOf, shownWordsOf } from './findings.ts';
import type { Result } from './result.ts';
import { outcomeTablesOf, summaryLines, verdictLine, verdictWords, worstRows } from './summary.ts';

const TYPES_SHOWN = 20;
const COUNTEREXAMPLES_SHOWN = 20;
/** GitHub drops a job summary of more than 1 MiB. */
const MAX_LINE = 2000;

/** An indented code block has no closing mark for outside text to imitate, and links nothing. */
export const verbatim = (lines: readonly string[], longest = MAX_LINE): string =>
  lines.map((line) => `    ${printable(clip(line, longest))}`).join('\n');

export function markdownSummary(result: Result, notes: readonly string[]): string {
  const tables = outcomeTablesOf(result.cells).map((table) => {
    const [header, ...body] = worstRows(table, TYPES_SHOWN);
    return [header, header.map(() => '---'), ...body].map((row) => `| ${row.join(' | ')} |`).join('\n');
  });
  const { counterexamples, implementation } = result;
  const shown = counterexamples.slice(0, COUNTEREXAMPLES_SHOWN).flatMap((found, i) => {
    const command = checkCommand(found, implementation).map(shellWord).join(' ');
    return [
      `### Finding ${i + 1} of ${counterexamples.length}`,
      verbatim([
        headlineOf(found),
        circumstancesOf(found),
        ...shownWordsOf(found).map(shortenNumbers),
        command.length > MAX_LINE ? 'The command is too long for this page; report.html has it.' : command,
      ]),
    ];
  });
  const heading = `## quadric-oracle: ${verdictWords(result).toLowerCase()}`;
  return `${[heading, verbatim([verdictLine(result), ...summaryLines(result), ...notes]), ...shown, ...tables].join('\n\n')}\n`;
}
