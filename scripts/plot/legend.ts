// A legend is read off the scene that is drawn, so it names no mark that its picture lacks.

import type { PictureScene } from './scene-data.ts';
import type { LegendSentence } from './view/sentences.ts';
import { isSurfaceVisible } from './visibility.ts';

/** There is no sentence if the picture lacks that mark. */
type Entry = LegendSentence | false | undefined;

const LIST = new Intl.ListFormat('en-GB');

function quadricEntries(scene: PictureScene, isSingle: boolean): Entry[] {
  const { curves, points, nappes, overlay, edges, mark } = scene;
  const name = (i: number) => (nappes?.[i].some(Boolean) ? `One nappe of ${'AB'[i]}` : 'AB'[i]);
  const hasRed = curves.length + points.length > 0 || isSurfaceVisible(scene, 2);
  return [
    isSurfaceVisible(scene, 0) && [`${name(0)} is blue.`, 'first'],
    isSurfaceVisible(scene, 1) && [`${name(1)} is yellow.`, 'second'],
    hasRed && [isSingle ? 'The quadric is red.' : 'The true intersection is red.', 'shared'],
    Boolean(overlay?.length) && ['The reply is green.', 'passed'],
    mark && ['Black rings mark the fault.'],
    Boolean(edges?.length) && ['The box is grey.'],
  ];
}

function solidEntries({ solids = [], fields, edges }: PictureScene): Entry[] {
  const has = (role: string) => solids.some((solid) => solid.role === role);
  const marksOf = (role: 'truth' | 'reply', owner: string, colour: string, style: string): Entry => {
    const names = [...(fields?.[role] ?? []), ...(has(role) ? ['place of impact'] : [])];
    const verb = names.length > 1 || names[0] === 'points' ? 'are' : 'is';
    return names.length > 0 && [`${owner} ${LIST.format(names)} ${verb} ${colour}.`, style];
  };
  return [
    has('first') && ['The first solid is blue.', 'first'],
    has('second') && ['The second solid is yellow.', 'second'],
    marksOf('truth', 'The true', 'red', 'shared'),
    marksOf('reply', "The reply's", 'green', 'passed'),
    Boolean(edges?.length) && ['The path of the second solid is grey.'],
  ];
}

/** `isSingle` is for the picture of one quadric, which is drawn as its intersection with itself. */
export function legendOf(scene: PictureScene, { isSingle = false } = {}): LegendSentence[] {
  const entries = scene.solids ? solidEntries(scene) : quadricEntries(scene, isSingle);
  const sentences = entries.flatMap((entry) => (entry ? [entry] : []));
  return sentences.length > 0 ? sentences : [['There is nothing to draw here.']];
}
