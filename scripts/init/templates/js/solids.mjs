// {{greeting}}
export const GREETING = { name: 'my-code', suites: ['solids'], tolerance: 1e-6, precision: 'float64' };

// {{fields}}
export function answer(request) {
  // FILL IN: call your code here. This example knows only two spheres.
  const [a, b] = request.solids;
  if (a.kind !== 'sphere' || b.kind !== 'sphere') return { skip: 'not two spheres' };
  const distance = Math.hypot(...a.centre.map((x, i) => x - b.centre[i])) - a.radius - b.radius;
  return { overlap: distance <= 0, distance };
}
