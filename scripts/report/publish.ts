import { join } from 'node:path';
import { writeAtomically } from '../../corpus/files.ts';
import { toJson } from '../../corpus/json.ts';
import { markdownSummary } from './markdown.ts';
import type { Result } from './result.ts';
import { printResult } from './text.ts';

export interface OutputOptions {
  out?: string;
  json?: boolean;
}

/** Writes a result's files if there is an `--out` folder, and prints it even if that fails. */
export async function publish(
  result: Result,
  notes: readonly string[],
  { out, json }: OutputOptions,
  name = 'result.json',
): Promise<void> {
  try {
    if (out === undefined) return;
    writeAtomically(join(out, name), `${toJson(result)}\n`);
    writeAtomically(join(out, 'summary.md'), markdownSummary(result, notes));
    const { htmlReport } = await import('./html.ts');
    writeAtomically(join(out, 'report.html'), htmlReport(result, notes));
  } finally {
    printResult(result, json, out === undefined ? notes : [...notes, `Saved in ${out}`]);
  }
}
