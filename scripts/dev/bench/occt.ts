import type { PlacedShape } from '../../../oracle/shapes/shape.ts';
import { OCCT } from '../libraries/programs/cpp.ts';
import { timesInLibrary } from './outside-library.ts';

/** Milliseconds for each combination of two primitives, or NaN where Open CASCADE gives no volume. Undefined without it. */
export const timesInOcct = (shapes: readonly PlacedShape[]): Promise<number[] | undefined> =>
  timesInLibrary(
    { title: 'Open CASCADE', library: OCCT, program: 'boolean-time' },
    shapes.map((shape) => JSON.stringify(shape)),
  );
