// The page docs/gallery.md. Its facts come from the catalogue and from the table of signature sequences, and its
// examples are the pairs that the pictures are drawn from.
import { posix } from 'node:path';
import { type IntersectionType, types } from '../../../oracle/catalogue/index.ts';
import { TABLE } from '../../../oracle/intersection/tu/table.ts';
import { GALLERY_PAIRS } from '../../plot/gallery-pairs.ts';
import { GROUPS, type Group } from './groups.ts';
import { INTRODUCTION } from './introduction.ts';
import { PICTURE_FOLDER, pictureFile } from './picture-files.ts';

export const GALLERY_PAGE = 'docs/gallery.md';

const code = (text: string) => `\`${text}\``;

function sequenceText({ type, pencil }: IntersectionType): string {
  if (pencil !== 'regular') return `none, as the pencil is ${pencil}`;
  return TABLE.filter((row) => row.includes(type))
    .map(([, sequence]) => code(sequence))
    .join(' or ');
}

/** What a reader would otherwise look for in vain. */
function pictureNote({ type, empty, pencil }: IntersectionType): string | undefined {
  if (type === 'all-space') return 'Every point is shared, so there is no surface to draw.';
  if (!empty) return undefined;
  return pencil === 'coincident'
    ? 'The quadric has no real point to draw.'
    : 'Nothing is red, as nothing is shared.';
}

function tableRow(entry: IntersectionType): string {
  const { number, type, description, segre, names } = entry;
  const [first, second] = GALLERY_PAIRS[number - 1];
  const source = posix.relative(posix.dirname(GALLERY_PAGE), posix.join(PICTURE_FOLDER, pictureFile(entry)));
  const lines = [
    `<a id="${type}"></a>**${number}. ${code(type)}**`,
    `${description[0].toUpperCase()}${description.slice(1)}. ${pictureNote(entry) ?? ''}`.trim(),
    ...(names.tu ? [`Name in Tu et al.: ${names.tu}`] : []),
    `Segre symbol: ${code(segre)}`,
    `Signature sequence: ${sequenceText(entry)}`,
    code(`npx quadric-oracle classify '${first}' '${second}'`),
  ];
  return `| <img src="${source}" width="240" alt="${description}"> | ${lines.join('<br>')} |`;
}

function contentsRow({ first, last, title }: Group): string {
  const numbers = first === last ? first : `${first} to ${last}`;
  return `| [${title}](#${title.toLowerCase().replaceAll(' ', '-')}) | ${numbers} | ${types[first - 1].pencil} |`;
}

const section = ({ first, last, title, introduction }: Group): string => `## ${title}

${introduction}

| Picture | Type |
|---|---|
${types
  .slice(first - 1, last)
  .map(tableRow)
  .join('\n')}`;

export const galleryMarkdown = (): string => `${INTRODUCTION}

| Group | Types | Pencil |
|---|---|---|
${GROUPS.map(contentsRow).join('\n')}

${GROUPS.map(section).join('\n\n')}
`;
