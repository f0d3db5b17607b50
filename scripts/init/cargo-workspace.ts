// A Cargo workspace may name its members by a pattern such as "crates/*". Every folder that matches must then be one of
// its packages, or no Cargo command works there any more. So `init` creates no folder that matches.
import { readFileSync } from 'node:fs';
import { join, posix, relative, sep } from 'node:path';
import { InputError } from '../../oracle/errors/input-error.ts';
import { isTaken } from './new-files.ts';
import { foldersUpFrom } from './surroundings.ts';

const STRING = /"([^"\n]*)"|'([^'\n]*)'/g;

/** The paths in a list such as `members = [...]`. This reads only as much of TOML as these lists need. */
function pathsListed(manifest: string, key: string): string[] {
  const withoutComments = manifest.replace(/("[^"\n]*"|'[^'\n]*')|#.*/g, '$1');
  const section = /^\s*\[workspace\]\s*$([\s\S]*?)(?=^\s*\[|(?![\s\S]))/m.exec(withoutComments)?.[1] ?? '';
  const list =
    new RegExp(`^\\s*${key}\\s*=\\s*\\[((?:\\s|,|${STRING.source})*)\\]`, 'm').exec(section)?.[1] ?? '';
  return [...list.matchAll(STRING)].map(([text]) => posix.normalize(text.slice(1, -1)).replace(/\/$/, ''));
}

const WILDCARDS: Readonly<Record<string, string>> = {
  '**/': '(?:.*/)?',
  '**': '.*',
  '*': '[^/]*',
  '?': '[^/]',
};

/** A class of characters, such as [a-z], is taken for any character, which errs on the side of refusing. */
function matchesPattern(path: string, pattern: string): boolean {
  const source = pattern.replace(/\*\*\/?|[*?]|\[[^\]]+\]|\W/g, (token) =>
    token.length > 1 || token in WILDCARDS ? (WILDCARDS[token] ?? '[^/]') : `\\${token}`,
  );
  return new RegExp(`^${source}$`).test(path);
}

function manifestIn(folder: string): string {
  try {
    return readFileSync(join(folder, 'Cargo.toml'), 'utf8');
  } catch {
    return '';
  }
}

/** `folders` are all that will be written to, whether or not they exist. */
export function refuseNewWorkspaceMembers(folders: readonly string[]): void {
  const all = [...new Set(folders.flatMap(foldersUpFrom))];
  const created = all.filter((folder) => !isTaken(folder));
  for (const root of all) {
    const manifest = manifestIn(root);
    const [members, excluded] = ['members', 'exclude'].map((key) => pathsListed(manifest, key));
    const matching = created
      .map((folder) => relative(root, folder).replaceAll(sep, '/'))
      .filter((path) => members.some((pattern) => matchesPattern(path, pattern)))
      .filter((path) => !excluded.some((prefix) => `${path}/`.startsWith(`${prefix}/`)));
    if (matching.length === 0) continue;
    throw new InputError(
      `the workspace in ${relative('.', join(root, 'Cargo.toml'))} would take new folders for members and stop ` +
        `building, so nothing was written; add ${matching.map((path) => JSON.stringify(path)).join(', ')} to ` +
        'its `exclude` list, or choose another folder with --out',
    );
  }
}
