import { expect, test } from 'vitest';
import { addressOf, addressOfCase, caseAtAddress } from './address.ts';
import { exampleOfMode, MODE_NAMES } from './modes.ts';

test('an address of version 1 keeps its meaning', () => {
  expect(
    caseAtAddress('#v=1&suite=motion&word=a+%2B+b&word=c&word=1%2C2%2C3&slider=2_1_-5_-2&view=0_1_-2_1e-7'),
  ).toEqual({
    mode: 'solids',
    texts: ['a + b', 'c', '1,2,3'],
    doubles: true,
    slide: { field: 2, ordinal: 1, middle: -5n, exponent: -2 },
    view: { centre: [0, 1, -2], radius: 1e-7 },
  });
  expect(caseAtAddress('#v=1&suite=rays&word=s&word=o&word=d&word=9&word=on-surface&decimals=exact')).toEqual(
    {
      mode: 'rays',
      texts: ['s', 'o', 'd', '9'],
      doubles: false,
    },
  );
  expect(caseAtAddress('#v=1&suite=cones&word=a&word=b').doubles).toBe(false);
});

test.each(MODE_NAMES)('a case of %s comes back from its address, whatever was typed', (mode) => {
  const example = exampleOfMode(mode);
  const odd = { ...example, doubles: true, texts: example.texts.with(0, '#&word=%2 +\n"<é>') };
  for (const given of [example, odd, { ...example, texts: example.texts.with(0, '') }])
    expect(caseAtAddress(addressOfCase(given))).toEqual(given);
});

test('an address has nothing that ends a link in Markdown or HTML', () => {
  expect(addressOf('surface', ['(a) [b] <c> "d" \'e\''])).toMatch(/^#[\w=&%+]+$/);
});

test.each([
  ['#top', 'does not start with "#v=1"'],
  ['#v=2&suite=rays', 'needs a newer playground'],
  ['#v=1&suite=constructor', 'unknown suite "constructor"'],
  ['#v=1&suite=surface&word=x&word=y', 'has 2 words'],
  ['#v=1&suite=rays&decimals=floats', 'must be "exact" or "doubles"'],
])('%s is refused', (address, cause) => {
  expect(() => caseAtAddress(address)).toThrow(cause);
});

test('a damaged slider or view is left out', () => {
  expect(caseAtAddress('#v=1&suite=surface&word=x&slider=0_0_1_999&view=0_0_0_-1')).toEqual({
    mode: 'surface',
    texts: ['x'],
    doubles: false,
  });
});
