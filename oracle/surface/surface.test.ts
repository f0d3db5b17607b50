import { expect, test } from 'vitest';
import { surface } from '../index.ts';

test.each([
  ['x^2 + y^2 + z^2 + 1', 'empty'],
  ['1', 'empty'],
  ['(x - 1)^2 + (x + y)^2 + z^2', 'point'],
  ['(x - y)^2 + (z + 1)^2', 'line'],
  ['x + 2y = 3', 'plane'],
  ['(x + y - 1)^2', 'double-plane'],
  ['(x + y)(x + y - 1)', 'parallel-planes'],
  ['(x - 1)y', 'intersecting-planes'],
  ['y = x^2', 'parabolic-cylinder'],
  ['x^2 + xy + y^2 = 1', 'elliptic-cylinder'],
  ['xy = 1', 'hyperbolic-cylinder'],
  ['xy + yz + zx', 'elliptic-cone'],
  ['z = x^2 + y^2', 'elliptic-paraboloid'],
  ['z = xy', 'hyperbolic-paraboloid'],
  ['x^2 + y^2 - z^2 = 1', 'hyperboloid-one-sheet'],
  ['xy + yz + zx = 1', 'hyperboloid-two-sheets'],
  ['x^2 + 2y^2 + 3z^2 = 1e-300', 'ellipsoid'],
])('%s is of type %s', (equation, type) => expect(surface(equation)).toEqual({ type }));

test('erratum: with b = 0 and c = 0 too, it is all of space', () =>
  expect(surface('0').type).toBe('all-space'));

test('erratum: beside a zero eigenvalue, a double one may be negative', () =>
  expect(surface('-x^2 - y^2 + 1').type).toBe('elliptic-cylinder'));
