// The questions and the terms under which quick acquittals are compared with the exact grader.
import { RAYS_FORM, type RaysCase, type RaysQuestion } from '../../../../corpus/questions/rays.ts';
import { AXIS_MAPS } from '../../../../generators/kinds/index.ts';
import type { Random } from '../../../../generators/random.ts';
import { drawImageOfShape } from '../../../../generators/shapes/index.ts';
import { scaleN } from '../../../../oracle/float/vectors.ts';
import type { Declaration } from '../../../../properties/declaration.ts';
import { drawRaysCase, tracedCase } from '../../../../properties/suites/rays/cases.ts';
import { RAY_MIXES } from '../cases.ts';

const [UNMAPPED] = AXIS_MAPS;

/** To either side of the limits of the error bounds, near 2^±100, and on to where squares overflow or underflow. */
const EXTREME_EXPONENTS = [40, 70, 90, 98, 110, 260, 480];

function drawExtreme(random: Random): RaysQuestion {
  const { shape, origin, direction, limit } = random.pick(Object.values(RAY_MIXES))(random);
  const [size, speed] = [0, 1].map(() => 2 ** (random.int(-1, 1) * random.pick(EXTREME_EXPONENTS)));
  return {
    shape: drawImageOfShape(random, shape, UNMAPPED, size) ?? shape,
    origin: scaleN(origin, size),
    direction: scaleN(direction, speed),
    limit: (limit * size) / speed,
    onSurface: false,
  };
}

const SPECIAL_FAMILIES = [
  'tangent',
  'in-surface',
  'through-edge',
  'flat',
  'flat',
  'bitangent',
  'coincident-faces',
];

const SOURCES: Readonly<Record<string, (random: Random) => RaysQuestion>> = {
  ...RAY_MIXES,
  'special positions': (random) => drawRaysCase(random, 'hit', random.pick(SPECIAL_FAMILIES)),
  'extreme scales': drawExtreme,
};

export const SOURCE_NAMES = Object.keys(SOURCES);

export const drawFromSource = (random: Random, source: string): RaysCase =>
  tracedCase([], RAYS_FORM.of(SOURCES[source](random)));

/** Without a tolerance the error bounds count most. A large one reaches edges and other parts. */
const ALLOWANCES: readonly Pick<Declaration, 'tolerance' | 'precision'>[] = [
  { tolerance: '0' },
  { tolerance: '0' },
  { tolerance: '0' },
  {},
  {},
  { tolerance: '0', precision: 'float32' },
  { tolerance: '1/1000' },
  { tolerance: '1/4' },
];

export const drawRayTerms = (random: Random): Declaration => ({
  name: 'sweep',
  suites: ['rays'],
  fromInside: random.pick(['exit', 'zero', 'entry'] as const),
  ...random.pick(ALLOWANCES),
});
