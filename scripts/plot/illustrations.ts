// The pictures of a finding or an answer, each with its legend, as plain data. Nothing here needs Node.
import type { Fraction } from '../../oracle/exact/fractions.ts';
import { nearestDouble } from '../../oracle/float/conversions.ts';
import type { RationalVector } from '../../oracle/geometry/rational-vectors.ts';
import type { LimitedRay, Trace } from '../../oracle/rays/index.ts';
import { placedShapeOf } from '../../oracle/shapes/nearest-doubles.ts';
import type { Shape } from '../../oracle/shapes/shape.ts';
import type { Solid } from '../../oracle/shapes/solid.ts';
import type { Collision } from '../../oracle/solids/index.ts';
import type { Figure, RayFigure } from '../../properties/figure.ts';
import type { ShapeScene } from './csg/scene.ts';
import { legendOf } from './legend.ts';
import { sceneOfFigure } from './scene.ts';
import type { PictureScene } from './scene-data.ts';
import { picturesOfBoolean } from './shapes/boolean-picture.ts';
import type { ShapePicture } from './shapes/drawn-shape.ts';
import { legendOfShape, widthOf } from './shapes/legend.ts';
import { picturesOfRay } from './shapes/ray-picture.ts';
import { sceneOfSolids } from './solids-scene.ts';
import type { LegendSentence } from './view/sentences.ts';

export interface Illustration {
  readonly scene: PictureScene | ShapeScene;
  readonly legend: readonly LegendSentence[];
}

const ofShape = (
  [first, ...others]: readonly ShapePicture[],
  subject: string,
  otherView: string,
): Illustration[] => [
  {
    scene: first.scene,
    legend: [...legendOfShape(first, subject), [`The picture is ${widthOf(first)} wide.`]],
  },
  ...others.map((other) => ({
    scene: other.scene,
    legend: [`${otherView}, ${widthOf(other)} wide.`, ...other.notes].map((text) => [text] as const),
  })),
];

/** One picture, or for some rays and booleans two. */
export function illustrationsOf(figure: Figure): Illustration[] {
  if ('ray' in figure) return ofShape(picturesOfRay(figure), 'The shape', 'A close-up');
  if ('shape' in figure)
    return ofShape(picturesOfBoolean(figure), 'The true result', 'A view of all the parts');
  const scene = sceneOfFigure(figure);
  const isSingle = 'quadrics' in figure && figure.quadrics.length === 1;
  return [{ scene, legend: legendOf(scene, { isSingle }) }];
}

const rounded = (value: Fraction) => nearestDouble(...value);

export function figureOfTrace(
  shape: Shape,
  { origin, direction, limit }: LimitedRay,
  found: Trace,
): RayFigure {
  const first = found.crossings.at(0);
  return {
    shape: placedShapeOf(shape),
    ray: {
      origin: origin.map(rounded),
      direction: direction.map(rounded),
      limit: limit ? rounded(limit) : Infinity,
    },
    truth: { t: first?.t, normal: first?.normal ?? undefined, crossings: found.crossings.map(({ t }) => t) },
  };
}

export const sceneOfCollision = (
  solids: readonly Solid[],
  velocity: RationalVector | undefined,
  found: Collision,
): PictureScene =>
  sceneOfSolids(solids, {
    velocity: velocity?.map(rounded),
    truth: {
      points: found.points ?? undefined,
      normal: found.normal ?? undefined,
      time: found.time,
      impact: found.relation === 'apart' ? found.impact : undefined,
    },
  });
