// The modes whose questions are about solids and other shapes.
import { UnboundedShape } from '../../../oracle/booleans/index.ts';
import { measureShape, type VolumeAnswer } from '../../../oracle/booleans/volume.ts';
import { InputError, within } from '../../../oracle/errors/input-error.ts';
import type { ReadOptions } from '../../../oracle/notation/common/options.ts';
import { describeCollision } from '../../../oracle/notation/format-collision.ts';
import { describeTrace } from '../../../oracle/notation/format-trace.ts';
import { describeVolume } from '../../../oracle/notation/format-volume.ts';
import { readShape } from '../../../oracle/notation/read-any-shape.ts';
import { readRay } from '../../../oracle/notation/read-ray.ts';
import { readNumbers, readSolid } from '../../../oracle/notation/read-solid.ts';
import { readPrecision } from '../../../oracle/notation/read-volume-options.ts';
import { withBrackets } from '../../../oracle/notation/values/calls.ts';
import { outlineOfTrace, traceShape } from '../../../oracle/rays/index.ts';
import { placedShapeOf } from '../../../oracle/shapes/nearest-doubles.ts';
import type { Shape } from '../../../oracle/shapes/shape.ts';
import { collideSolids } from '../../../oracle/solids/index.ts';
import { figureOfTrace, illustrationsOf, sceneOfCollision } from '../../plot/illustrations.ts';
import { legendOf } from '../../plot/legend.ts';
import { linesIn } from '../modes.ts';
import { type Solver, unlessBlank } from './solver.ts';

const readTriple = (place: string, text: string, options: ReadOptions) =>
  within(place, () => readNumbers(withBrackets(text), 3, options));

export const solveSolids: Solver = ({ texts }, options) => {
  const [first, second] = ['first solid', 'second solid'].map((place, i) =>
    within(place, () =>
      readSolid(texts[i], { ...options, onNote: (note) => options.onNote?.(`${place}: ${note}`) }),
    ),
  );
  const velocity =
    unlessBlank(texts[2]) === undefined ? undefined : readTriple('velocity', texts[2], options);
  const found = collideSolids(first, second, velocity);
  for (const warning of found.warnings ?? []) options.onNote?.(warning);
  return {
    answer: describeCollision(found),
    draw() {
      const scene = sceneOfCollision([first, second], velocity, found);
      return [{ scene, legend: legendOf(scene) }];
    },
  };
};

function readTypedShape(text: string, options: ReadOptions): Shape {
  const { shape, warnings } = within('shape', () => readShape(text, options));
  for (const warning of warnings) options.onNote?.(warning);
  return shape;
}

export const solveRay: Solver = ({ texts: [text, origin, direction, limit] }, options) => {
  const shape = readTypedShape(text, options);
  const ray = readRay({ origin, direction, limit: unlessBlank(limit) }, options);
  const found = traceShape(shape, ray);
  return {
    answer: describeTrace(found, ray.limit !== undefined),
    draw: () => illustrationsOf(figureOfTrace(shape, ray, found)),
  };
};

function measured(shape: Shape): VolumeAnswer {
  try {
    return measureShape({ shape, warnings: [] }, readPrecision(undefined));
  } catch (error) {
    if (!(error instanceof UnboundedShape)) throw error;
    throw new InputError(`${error.message}, as intersection(…, box(min=(-1,-1,-1), max=(1,1,1)))`);
  }
}

export const solveBoolean: Solver = ({ texts: [text, probesText] }, options) => {
  const shape = readTypedShape(text, options);
  const probes = linesIn(probesText).map((line, i) => readTriple(`probe ${i + 1}`, line, options));
  const found = measured(shape);
  for (const warning of found.warnings ?? []) options.onNote?.(warning);
  // A point is asked for as the start of a ray, whose direction does not matter.
  const direction = readNumbers([0, 0, 1], 3);
  const sides = probes.map(
    (origin, i) =>
      `probe ${i + 1} is ${outlineOfTrace(shape, { origin, direction }).startsInside ? 'inside' : 'outside'}`,
  );
  const { heading, details } = describeVolume(found);
  return {
    answer: { heading, details: [...details, ...sides] },
    draw: () =>
      illustrationsOf({ shape: placedShapeOf(shape), centroid: { truth: found.centroid ?? undefined } }),
  };
};
