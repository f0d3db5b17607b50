// {{greeting}}
export const GREETING = { name: 'my-code', suites: ['surface'] };

// {{fields}}
export function answer(request) {
  // FILL IN: call your code here. This example knows only A x^2 + B y^2 + C z^2 + D, with no zero among A to D.
  const a = request.a.map(BigInt);
  const squares = [0, 4, 7, 9];
  const products = [1, 2, 3, 5, 6, 8];
  if (squares.some((i) => a[i] === 0n) || products.some((i) => a[i] !== 0n))
    return { skip: 'not a sum of three squares and a constant' };
  // The type depends on how many of A, B and C differ from D in sign.
  const differing = squares.filter((i) => a[i] * a[9] < 0n).length;
  return { type: ['empty', 'hyperboloid-two-sheets', 'hyperboloid-one-sheet', 'ellipsoid'][differing] };
}
