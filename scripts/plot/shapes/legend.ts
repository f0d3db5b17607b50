// The words under the picture of a shape. They are read off the scene, so they name no mark that it lacks.

import type { MarkName } from '../csg/scene.ts';
import type { LegendSentence } from '../view/sentences.ts';
import type { ShapePicture } from './drawn-shape.ts';

type Sentence = readonly [singular: string, plural?: string];

/** In the order in which they are told. */
const SENTENCES: Readonly<Record<MarkName, Sentence>> = {
  ray: ['The ray is black.'],
  origin: ['The square is its origin.'],
  limit: ['The cross is its limit.'],
  'line behind': ['Its line is dashed behind the origin.'],
  'true hit': ['The large red dot is the true hit.'],
  'true crossing': ['The small red dot is a true crossing.', 'Small red dots are true crossings.'],
  'true normal': ['The red arrow is the true normal.'],
  'true centroid': ['The red dot is the true centroid.'],
  'stated hit': ["The large green ring is the reply's hit."],
  'stated crossing': [
    'The small green ring is a crossing in the reply.',
    'Small green rings are crossings in the reply.',
  ],
  'stated normal': ["The green arrow is the reply's normal."],
  'stated centroid': ["The green ring is the reply's centroid."],
  'probe inside': [
    'The black dot is a probe that is inside, but was called outside.',
    'Black dots are probes that are inside, but were called outside.',
  ],
  'probe outside': [
    'The black cross is a probe that is outside, but was called inside.',
    'Black crosses are probes that are outside, but were called inside.',
  ],
  'probe off the section': [
    'The grey ring is another misjudged probe, which is not in the plane of the cut.',
    'Grey rings are other misjudged probes, which are not in the plane of the cut.',
  ],
};

/** A number to so many digits, with an exponent if it would otherwise have many zeros. */
export function toDigits(value: number, digits: number): string {
  const rounded = Number(value.toPrecision(digits));
  const isPlain =
    rounded === 0 || (Math.abs(rounded) >= 1e-3 && Math.abs(rounded) < 10 ** Math.max(digits, 5));
  return isPlain ? String(rounded) : rounded.toExponential().replace('+', '');
}

export const widthOf = ({ frame }: ShapePicture): string => `about ${toDigits(2 * frame.radius, 2)}`;

function sentenceOf(name: MarkName, count: number): LegendSentence {
  const [singular, plural = singular] = SENTENCES[name];
  const sentence = count === 1 ? singular : plural;
  if (name.startsWith('true')) return [sentence, 'shared'];
  return name.startsWith('stated') ? [sentence, 'passed'] : [sentence];
}

/** `subject` is what the blue region is called, such as "The shape". */
export function legendOfShape({ scene, notes }: ShapePicture, subject: string): LegendSentence[] {
  const { region, section, tools, marks } = scene;
  const sentences = (Object.keys(SENTENCES) as MarkName[]).flatMap((name) => {
    const count = marks.filter((mark) => mark.name === name).length;
    return count > 0 ? [sentenceOf(name, count)] : [];
  });
  const body = section ? `${subject} is blue, and hatched where it is cut open.` : `${subject} is blue.`;
  const outlines = `The ${region ? 'tools' : 'parts'} are pale yellow.`;
  return [
    ...(region ? [[body, 'first'] as const] : []),
    ...(tools.length > 0 ? [[outlines, 'second'] as const] : []),
    ...sentences,
    ...notes.map((note) => [note, 'remark'] as const),
  ];
}
