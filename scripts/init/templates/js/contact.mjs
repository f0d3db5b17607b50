// {{greeting}}
export const GREETING = { name: 'my-code', suites: ['contact'] };

// {{fields}}
export function answer(request) {
  // FILL IN: call your code here. This example knows only a sphere and a plane that are not close to touching.
  const [sphere, plane] = request.shapes ?? [];
  if (plane?.kind !== 'plane' || new Set(sphere.radii).size !== 1)
    return { skip: 'not a sphere and a plane' };
  const [centre, point, axis] = [sphere.centre, plane.centre, plane.axis].map((v) => v.map(fraction));
  const radius = fraction(sphere.radii[0]);
  const height = axis.reduce((sum, x, i) => sum + x * (centre[i] - point[i]), 0) / Math.hypot(...axis);
  const gap = Math.abs(height) - radius;
  // Rounding changes the gap by far less than this margin, so beyond it the gap has the right sign.
  const margin = 1e-12 * (Math.hypot(...centre) + Math.hypot(...point) + radius);
  if (gap < -margin) return { contact: 'transversal', side: 'both' };
  if (gap > margin) return { contact: 'none', side: height > 0 ? 'positive' : 'negative' };
  return { skip: 'too close to touching for doubles' };
}

/** A fraction such as "-5/4", as a double. */
function fraction(text) {
  const [numerator, denominator = 1] = text.split('/').map(Number);
  return numerator / denominator;
}
