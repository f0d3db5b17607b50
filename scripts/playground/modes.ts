// The kinds of question that the playground answers, with their fields and the example that each opens with.
import type { ViewBall } from '../plot/scene-data.ts';
import { type Slide, slideAround } from './sliding.ts';

/** Each is also the name of a suite. The suite `motion` is `solids` with a velocity. */
export const MODE_NAMES = [
  'intersection',
  'curves',
  'surface',
  'contact',
  'cones',
  'solids',
  'rays',
  'booleans',
] as const;
export type ModeName = (typeof MODE_NAMES)[number];

/** All that an answer and its picture depend on. */
export interface TypedQuestion {
  readonly mode: ModeName;
  /** One for each field of the mode. */
  readonly texts: readonly string[];
  /** As the option `--doubles`. */
  readonly doubles: boolean;
  /** What a picture of quadrics shows, if it is not to choose for itself. */
  readonly view?: ViewBall;
}

/** All that the address holds. */
export interface PlaygroundCase extends TypedQuestion {
  readonly slide?: Slide;
}

interface ModeField {
  readonly label: string;
  /** The class that colours the label as the picture colours the thing. */
  readonly style?: string;
  /** An optional field has one. It says what an empty field means. */
  readonly placeholder?: string;
}

interface Mode {
  readonly title: string;
  /** The command that gives the same answer. */
  readonly command: string;
  readonly fields: readonly ModeField[];
  /** Texts that show the notation. */
  readonly notation: readonly string[];
  readonly example: Pick<PlaygroundCase, 'texts' | 'view'> & {
    /** The field and the place in it of the number that slides through a tangency. */
    readonly slides: readonly [field: number, ordinal: number];
    readonly lesson: string;
  };
}

const pairOf = (first: string, second: string): ModeField[] => [
  { label: first, style: 'first' },
  { label: second, style: 'second' },
];

const aroundOrigin = (radius: number): ViewBall => ({ centre: [0, 0, 0], radius });

const QUADRICS = [
  '(x - 1)^2 + 2y^2 = z',
  'sphere((0,0,0), 2)',
  'ellipsoid((0,0,0), (3,2,1))',
  'cylinder(point=(0,0,0), axis=(0,0,1), radius=1)',
  'cone(apex=(0,0,0), axis=(0,0,1), angle=30deg)',
  'plane((0,0,0), (0,0,1))',
  '1 0 0 0 1 0 0 1 0 -1/4',
];
const SOLIDS = [
  'sphere((0,0,0), 1)',
  'ellipsoid((0,0,0), (3,2,1))',
  'box(min=(0,0,0), max=(2,1,1))',
  'capsule(from=(0,0,0), to=(0,0,2), radius=1/3)',
  'cylinder(from=(0,0,0), to=(0,0,2), radius=1)',
  'cone(from=(0,0,0), to=(0,0,2), radius=1)',
  'hull((0,0,0), (1,0,0), (0,1,0), (0,0,1))',
  'half-space((0,0,0), (0,0,1))',
];
const SHAPES = [
  ...SOLIDS,
  'torus((0,0,0), (0,0,1), 2, 0.5)',
  'intersection(x^2 + y^2 <= z, z <= 1)',
  'union(sphere((0,0,0), 1), sphere((1,0,0), 1))',
  'difference(sphere((0,0,0), 1), z >= 0.5)',
];

export const MODES: Readonly<Record<ModeName, Mode>> = {
  intersection: {
    title: 'Two surfaces',
    command: 'classify',
    fields: pairOf('Surface A', 'Surface B'),
    notation: QUADRICS,
    example: {
      texts: ['x^2 + y^2 + z^2 = 4', 'cylinder(point=(0.8,0,0), axis=(0,0,1), radius=1.2)'],
      view: aroundOrigin(2.9),
      slides: [1, 6],
      lesson:
        'At radius 1.2 the cylinder touches the sphere. Below that they meet in two loops, and above it in one.',
    },
  },
  curves: {
    title: 'Their curves',
    command: 'intersect',
    fields: [
      ...pairOf('Surface A', 'Surface B'),
      { label: 'Box', placeholder: 'x0, y0, z0, x1, y1, z1, or empty to show every piece' },
    ],
    notation: QUADRICS,
    example: {
      texts: [
        'cylinder(point=(0,0,0), axis=(0,0,1), radius=1.1)',
        'cylinder(point=(0,0,0), axis=(0,1,0), radius=1.1)',
        '-1.5, -1.5, -1.5, 1.5, 1.5, 1.5',
      ],
      slides: [1, 6],
      lesson:
        'At radius 1.1 the cylinders touch at two points and meet in two ellipses. At any other radius the curves part.',
    },
  },
  surface: {
    title: 'One surface',
    command: 'surface',
    fields: [{ label: 'Surface', style: 'shared' }],
    notation: QUADRICS,
    example: {
      texts: ['x^2 + y^2 + 0.3 = z^2 + 0.3'],
      view: aroundOrigin(2.2),
      slides: [0, 1],
      lesson: 'At 0.3 this is a cone. Below that it parts into two sheets, and above it the waist opens.',
    },
  },
  contact: {
    title: 'Contact',
    command: 'contact',
    fields: pairOf('Ellipsoid A', 'Surface B'),
    notation: QUADRICS,
    example: {
      texts: ['ellipsoid((0,0,0), (0.4,0.7,1))', 'x^2 + y^2 - z^2 = 0.49'],
      view: aroundOrigin(1.7),
      slides: [0, 4],
      lesson:
        'At 0.7 the ellipsoid touches the waist. Below that it is clear of it, and above it cuts through.',
    },
  },
  cones: {
    title: 'Two cones',
    command: 'cones',
    fields: pairOf('Cone A', 'Cone B'),
    notation: [
      'x^2 + y^2 = z^2',
      'cone(apex=(0,0,0), axis=(0,0,1), slope=0.5)',
      'cone(apex=(0,0,0), axis=(0,0,1), angle=30deg)',
    ],
    example: {
      texts: ['cone(apex=(0,-1,0), axis=(0,2,1), slope=0.5)', 'cone(apex=(1,0,0), axis=(2,0,1), slope=0.5)'],
      view: aroundOrigin(2.5),
      slides: [1, 6],
      lesson:
        'At slope 0.5 the cones touch at the origin. Below that they are apart, and above it they meet in a curve.',
    },
  },
  solids: {
    title: 'Two solids',
    command: 'collide',
    fields: [
      ...pairOf('Solid A', 'Solid B'),
      { label: 'Velocity of B', placeholder: 'x, y, z, or empty for solids at rest' },
    ],
    notation: SOLIDS,
    example: {
      texts: ['ellipsoid((0,0,0), (1.5,1,0.7))', 'capsule(from=(-1,0,1.1), to=(1,0,1.1), radius=0.4)', ''],
      slides: [1, 6],
      lesson:
        'At radius 0.4 the capsule touches the ellipsoid. Below that they are apart, and above it they overlap.',
    },
  },
  rays: {
    title: 'A ray',
    command: 'trace',
    fields: [
      { label: 'Shape', style: 'first' },
      { label: 'Origin' },
      { label: 'Direction' },
      { label: 'Limit', placeholder: 'the largest t, or empty for none' },
    ],
    notation: SHAPES,
    example: {
      texts: ['torus((0,0,0), (0,0,1), 2, 0.7)', '0, -4, 0.7', '0, 1, 0', ''],
      slides: [1, 2],
      lesson:
        'At height 0.7 the ray grazes the torus at two points. Below that it passes through, and above it misses.',
    },
  },
  booleans: {
    title: 'A boolean',
    command: 'volume',
    fields: [
      { label: 'Shape', style: 'first' },
      { label: 'Probes', placeholder: 'points x, y, z to test, one on each line' },
    ],
    notation: SHAPES,
    example: {
      texts: [
        'difference(\n  sphere((0,0,0), 1.1),\n  cylinder(from=(0,0,-1.3), to=(0,0,1.3), radius=1))',
        '1.05, 0, 0',
      ],
      slides: [0, 10],
      lesson:
        'The ring thins as the drill widens. At radius 1.1 the drill touches the sphere, and no volume is left.',
    },
  },
};

/** Steps of a hundredth keep each example near its tangency, and its sizes positive. */
const EXAMPLE_EXPONENT = -2;

export function exampleOfMode(mode: ModeName): PlaygroundCase {
  const { texts, view, slides } = MODES[mode].example;
  return { mode, texts, view, doubles: false, slide: slideAround(texts, ...slides, EXAMPLE_EXPONENT) };
}

/** The probes of a boolean are one field, with a line for each. */
export const linesIn = (text: string): string[] => text.split('\n').filter((line) => line.trim() !== '');
