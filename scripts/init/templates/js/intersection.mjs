// {{greeting}}
export const GREETING = { name: 'my-code', suites: ['intersection'] };

// {{fields}}
export function answer(request) {
  // FILL IN: call your code here. This example decides `empty` where the signs of the coefficients show it.
  const [a, b] = [request.a.map(BigInt), request.b.map(BigInt)];
  const squares = [0, 4, 7, 9];
  const products = [1, 2, 3, 5, 6, 8];
  // If both lack the term x^2, both contain the point (1, 0, 0, 0). The same goes for y, z and w.
  if (squares.some((i) => a[i] === 0n && b[i] === 0n)) return { empty: false };
  // A sum of four squares with coefficients of one sign is zero at no point.
  for (const q of [a, b])
    if (products.every((i) => q[i] === 0n) && squares.every((i) => q[i] * q[0] > 0n)) return { empty: true };
  return { skip: 'the signs do not decide it' };
}
