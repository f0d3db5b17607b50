// {{greeting}}
export const GREETING = { name: 'my-code', suites: ['booleans'], tolerance: 1e-6, precision: 'float64' };

// {{fields}}
export function answer(request) {
  // FILL IN: call your code here. This example knows only the volume of a combination of two spheres.
  const { kind, parts = [] } = request.shape;
  if (parts.length !== 2 || parts.some((part) => part.kind !== 'sphere')) return { skip: 'not two spheres' };
  const [a, b] = parts;
  const [r, s] = [a.radius, b.radius];
  const d = Math.hypot(...a.centre.map((x, i) => x - b.centre[i]));
  const [first, second] = [r, s].map((radius) => (4 / 3) * Math.PI * radius ** 3);
  let common = 0;
  if (d <= Math.abs(r - s)) common = Math.min(first, second);
  else if (d < r + s)
    common = (Math.PI * (r + s - d) ** 2 * (d * d + 2 * d * (r + s) - 3 * (r - s) ** 2)) / (12 * d);
  const volumes = { union: first + second - common, intersection: common, difference: first - common };
  return { volume: Math.max(volumes[kind], 0) };
}
