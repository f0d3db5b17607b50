// {{greeting}}
export const GREETING = {
  name: 'my-code',
  suites: ['rays'],
  tolerance: 1e-6,
  precision: 'float64',
  fromInside: 'exit',
};

// {{fields}}
export function answer(request) {
  // FILL IN: call your code here. This example knows only a sphere.
  const { shape, origin, direction } = request;
  if (shape.kind !== 'sphere') return { skip: 'not a sphere' };
  const { centre, radius } = shape;
  const offset = centre.map((x, i) => x - origin[i]);
  const length = Math.hypot(...direction);
  const unit = direction.map((x) => x / length);
  // The ray's line is closest to the centre, `across` from it, at the length `along` from the origin.
  const along = offset.reduce((sum, x, i) => sum + x * unit[i], 0);
  const across = Math.hypot(...offset.map((x, i) => x - along * unit[i]));
  if (across > radius) return { hit: false };
  const halfChord = Math.sqrt((radius - across) * (radius + across));
  const first = along >= halfChord ? along - halfChord : along + halfChord;
  return first >= 0 ? { hit: true, t: first / length } : { hit: false };
}
