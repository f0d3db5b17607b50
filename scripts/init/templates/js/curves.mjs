// {{greeting}}
export const GREETING = { name: 'my-code', suites: ['curves'], tolerance: 1e-6, precision: 'float64' };

// {{fields}}
export function answer(request) {
  // FILL IN: call your code here. This example knows only a sphere and a plane.
  const sphere = request.shapes?.find(({ kind }) => kind === 'sphere');
  const plane = request.shapes?.find(({ kind }) => kind === 'plane');
  if (!sphere || !plane) return { skip: 'not a sphere and a plane' };
  const [centre, point, axis] = [sphere.centre, plane.centre, plane.axis].map((v) => v.map(fraction));
  const radius = fraction(sphere.radius);
  const normal = axis.map((x) => x / Math.hypot(...axis));
  const height = normal.reduce((sum, x, i) => sum + x * (centre[i] - point[i]), 0);
  const foot = centre.map((x, i) => x - height * normal[i]);
  const gap = Math.abs(height) - radius;
  if (gap > request.tolerance / 2) return { curves: [] };
  if (gap >= 0) return { curves: [{ kind: 'point', at: foot }] };
  const circleRadius = Math.sqrt((radius - height) * (radius + height));
  return { curves: [{ kind: 'circle', centre: foot, normal, radius: circleRadius }] };
}

/** A fraction such as "-5/4", as a double. */
function fraction(text) {
  const [numerator, denominator = 1] = text.split('/').map(Number);
  return numerator / denominator;
}
