import { resolve } from 'node:path';
import { pathToFileURL } from 'node:url';
import { writeAtomically } from '../../../corpus/files.ts';
import { InputError } from '../../../oracle/errors/input-error.ts';
import { playgroundPage } from '../../playground/page.ts';
import { isHtml } from '../../plot/files.ts';
import { print, printJson } from '../../terminal/print.ts';

export function runPlayground({ out, json }: { out: string; json?: boolean }): number {
  if (!isHtml(out)) throw new InputError(`--out needs a file that ends in .html, not ${out}`);
  writeAtomically(out, playgroundPage());
  const url = pathToFileURL(resolve(out)).href;
  if (json) printJson({ file: out, url });
  else print(`Wrote ${out}. Open it in a browser:`, `  ${url}`);
  return 0;
}
