// Reads the files in templates/, and fills in their placeholders, which are written {{name}}.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { PACKAGE_ROOT } from '../../corpus/package-files.ts';

const FOLDER = join(PACKAGE_ROOT, 'scripts', 'init', 'templates');

export const readTemplate = (path: string): string => readFileSync(join(FOLDER, path), 'utf8');

/** A placeholder alone on its line, perhaps in a comment, or else one within a line. */
const PLACEHOLDER = /^( *(?:# |\/\/ )?)\{\{([a-z-]+)\}\}$|\{\{([a-z-]+)\}\}/gm;

/**
 * A value for a whole line may have several lines, each of which gets the placeholder's indentation and comment
 * sign. The exception is {{code}}, which stands in a comment only so that its template is valid source.
 * Values are not searched for placeholders, so a user's path stays as it is.
 */
export function fillTemplate(template: string, textFor: (name: string) => string): string {
  return template.replace(PLACEHOLDER, (_, lead: string, wholeLine?: string, inLine?: string) => {
    if (wholeLine === undefined) return textFor(inLine as string);
    const lines = textFor(wholeLine).trimEnd().split('\n');
    return lines.map((line) => (wholeLine === 'code' ? line : (lead + line).trimEnd())).join('\n');
  });
}

/** The text of a comment, which all languages share. Its placeholders are the `values`, or other such texts. */
export function commentText(name: string, values: Readonly<Record<string, string>> = {}): string {
  return fillTemplate(
    readTemplate(`comments/${name}.txt`),
    (inner) => values[inner] ?? commentText(`common/${inner}`),
  );
}
