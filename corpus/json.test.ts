import { expect, test } from 'vitest';
import { toJson } from './json.ts';

test('each bigint becomes a decimal string, at any depth, and the value is left as it was', () => {
  const make = () => ({
    a: [1n, 0.5, [-(2n ** 70n)], undefined],
    b: { c: null, d: 3n, e: undefined },
    f: [1, 'x'],
  });
  const value = make();
  expect(toJson(value)).toBe(
    '{"a":["1",0.5,["-1180591620717411303424"],null],"b":{"c":null,"d":"3"},"f":[1,"x"]}',
  );
  expect(value).toEqual(make());
});
