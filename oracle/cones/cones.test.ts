import { expect, test } from 'vitest';
import { cones } from '../index.ts';

const UPRIGHT = '9x^2 + 9y^2 - z^2';

test.each([
  [UPRIGHT, '9(y - 1)^2 + 9z^2 - x^2', true, 'apart', 'smooth-quartic-empty'],
  ['x^2 + y^2 - z^2', '(y - 1)^2 + z^2 - x^2', true, 'two-point-tangency', 'imaginary-conics-two-points'],
  ['y^2 + xz', '(y - 1)^2 + z^2 - xz', true, 'one-point-tangency', 'nodal-quartic-point'],
  ['x^2 + y^2 - z^2', '(x - 1)^2 + y^2 - z^2', false, 'meeting', 'two-secant-conics-convex'],
  [UPRIGHT, '9y^2 + 9z^2 - x^2', false, 'meeting', 'apex-imaginary-lines-point'],
  ['x^2 + y^2 - z^2', '(x - 1)^2 + y^2 - (z - 1)^2', false, 'meeting', 'conic-and-double-line'],
  [UPRIGHT, UPRIGHT, false, 'meeting', 'same-cone'],
  // The two tangent pairs above, with another plane at infinity.
  [
    'x^2 + y^2 - z^2',
    '(y - 1 - x - 2z)^2 + z^2 - x^2',
    false,
    'two-point-tangency',
    'imaginary-conics-two-points',
  ],
  ['y^2 + xz', '(y - 1 - x)^2 + z^2 - xz', false, 'one-point-tangency', 'nodal-quartic-point'],
])('%s and %s', (a, b, separate, relation, intersection) => {
  expect([cones(a, b), cones(b, `-(${a})`)]).toEqual(new Array(2).fill({ separate, relation, intersection }));
});
