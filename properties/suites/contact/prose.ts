import type { ContactType } from '../../../oracle/contact/common/types.ts';
import type { Prose } from '../quadrics/definition/description.ts';

const MEANINGS: Readonly<Record<ContactType, string>> = {
  'none-negative': "the surfaces do not meet, and B is negative all over the ellipsoid's surface",
  'none-positive': "the surfaces do not meet, and B is positive all over the ellipsoid's surface",
  'tangent-negative':
    "the surfaces touch without crossing, and B is negative on the rest of the ellipsoid's surface",
  'tangent-positive':
    "the surfaces touch without crossing, and B is positive on the rest of the ellipsoid's surface",
  'tangent-zero': "B is zero all over the ellipsoid's surface",
  'transversal-both': "the surfaces cross, so B has both signs on the ellipsoid's surface",
};

export const CONTACT_PROSE: Prose<ContactType> = {
  subject: 'an ellipsoid and a quadric surface',
  task: 'The question was whether the ellipsoid A and the surface B are apart, touch or cross, and on which side of B the ellipsoid lies.',
  meaningOf: (type) => MEANINGS[type],
  facts: {
    contact:
      'The contact is transversal if the surfaces cross, tangent if they only touch, and otherwise none.',
    side: "The side is the sign of B on the ellipsoid's surface, zeros aside.",
    small: 'The ellipsoid is small if no rigid placement makes the surfaces meet in two curves.',
    nesting: 'The nesting says how the two solid ellipsoids lie, whether or not they touch.',
  },
  withinTolerance:
    'The tolerance is a length. A may become any ellipsoid within that distance of it, and B stays as it is.',
};
