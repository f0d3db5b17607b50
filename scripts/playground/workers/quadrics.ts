// The modes whose questions are about surfaces.
import { cones } from '../../../oracle/cones/index.ts';
import { contact } from '../../../oracle/contact/index.ts';
import { describeIntersection, intersect } from '../../../oracle/curves/index.ts';
import { ALL_METHODS } from '../../../oracle/errors/cross-check.ts';
import type { Quadric } from '../../../oracle/geometry/quadric.ts';
import { formatQuadric } from '../../../oracle/notation/format.ts';
import { readPair, readQuadric } from '../../../oracle/notation/read.ts';
import { hasDecimals } from '../../../oracle/notation/typed-numbers.ts';
import { surface } from '../../../oracle/surface/surface.ts';
import { readCurveQuestion } from '../../../properties/suites/curves/wording.ts';
import { evidenceFor } from '../../answers/evidence.ts';
import { headingOfCones, headingOfContact } from '../../answers/headings.ts';
import { answerForPair, pairInWords } from '../../answers/pair.ts';
import { measuresInWords } from '../../answers/surface.ts';
import type { Illustration } from '../../plot/illustrations.ts';
import { legendOf } from '../../plot/legend.ts';
import { sceneInBox, sceneOfPair } from '../../plot/scene.ts';
import type { PictureScene } from '../../plot/scene-data.ts';
import { type Solver, unlessBlank } from './solver.ts';

const illustrated = (scene: PictureScene, isSingle = false): Illustration[] => [
  { scene, legend: legendOf(scene, { isSingle }) },
];

const equationOf = (quadric: Quadric) => `${formatQuadric(quadric)} = 0`;

export const solveIntersection: Solver = ({ texts, doubles, view }, options) => {
  const [a, b] = readPair(texts[0], texts[1], options);
  const found = answerForPair(a, b, ALL_METHODS);
  const { heading, details } = pairInWords(a, b, found);
  const nearness = doubles || texts.some(hasDecimals) ? evidenceFor(a, b, found.type).lines : [];
  return {
    answer: { heading, details: [...details, ...nearness.map((line) => line.trim())], type: found.type },
    draw: () => illustrated(sceneOfPair(a, b, view)),
  };
};

export const solveCurves: Solver = ({ texts }, options) => {
  const [a, b] = readPair(texts[0], texts[1], options);
  const box = unlessBlank(texts[2]) === undefined ? undefined : readCurveQuestion(texts, options).box;
  const found = intersect(a, b, { box });
  return { answer: describeIntersection(found), draw: () => illustrated(sceneInBox(a, b, found.box)) };
};

export const solveSurface: Solver = ({ texts: [text], doubles, view }, options) => {
  const quadric = readQuadric(text, options);
  const found = surface(text, { doubles, geometry: true });
  return {
    answer: { heading: found.type, details: [measuresInWords(found), equationOf(quadric)].filter(Boolean) },
    draw: () => illustrated(sceneOfPair(quadric, quadric, view), true),
  };
};

/** For the commands that answer in one line, and then echo the equations. */
const solverByHeading =
  (headingOf: (a: Quadric, b: Quadric) => string): Solver =>
  ({ texts, view }, options) => {
    const [a, b] = readPair(texts[0], texts[1], options);
    return {
      answer: { heading: headingOf(a, b), details: [a, b].map(equationOf) },
      draw: () => illustrated(sceneOfPair(a, b, view)),
    };
  };

export const solveContact = solverByHeading((a, b) => headingOfContact(contact(a, b)));
export const solveCones = solverByHeading((a, b) => headingOfCones(cones(a, b)));
