// {{greeting}}
export const GREETING = { name: 'my-code', suites: ['cones'] };

// {{fields}}
export function answer(request) {
  // FILL IN: call your code here. This example knows only cones that both pass through the origin.
  const [a, b] = [request.a.map(BigInt), request.b.map(BigInt)];
  if (a[9] !== 0n || b[9] !== 0n) return { skip: 'not both through the origin' };
  return { separate: false };
}
