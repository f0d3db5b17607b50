import { type TypeId, typeById } from '../../../oracle/catalogue/index.ts';
import type { Prose } from '../quadrics/definition/description.ts';

export const INTERSECTION_PROSE: Prose<TypeId> = {
  subject: 'the intersection of two quadric surfaces',
  task: 'The question was in which kind of curve two surfaces meet. The type is that in projective space, so points at infinity count.',
  meaningOf: (type) => `the real intersection is this: ${typeById(type).description}`,
  facts: {
    number: 'The number is that of the type in the list that `npx quadric-oracle types` prints.',
    empty: 'The intersection is empty if it has no real point, even at infinity.',
    segre: 'The groups of the Segre symbol of the pencil may come in any order.',
    affine:
      'These count the distinct real components that do not lie at infinity. A circle is an ellipse, and a curve of several branches counts once. A count that is not given is 0.',
  },
};
