// What the type of a case, which its construction gives, says about the true points that a search could find.
import { type IntersectionType, types } from '../../../oracle/catalogue/index.ts';
import type { Shortcuts } from '../../../oracle/curves/grading/index.ts';

function absentParts({ components, pencil, segre }: IntersectionType): Shortcuts {
  const hasPlane = components.some(({ kind }) => kind === 'plane');
  return {
    // Two conjugate planes are not real, but their common line is.
    hasNoCurve: !hasPlane && components.every(({ real }) => !real),
    hasNoSingularPoint: segre === '[1111]',
    hasNoArea: !hasPlane && pencil !== 'coincident',
  };
}

const BY_TYPE = new Map<string, Shortcuts>(types.map((entry) => [entry.type, absentParts(entry)]));

/** Nothing is left out for a label that is not in the catalogue. */
export const shortcutsForType = (type: string): Shortcuts => BY_TYPE.get(type) ?? {};
