// {{greeting}}
export const GREETING = { name: 'my-code', suites: ['motion'], tolerance: 1e-6, precision: 'float64' };

// {{fields}}
export function answer(request) {
  // FILL IN: call your code here. This example knows only two spheres.
  const [a, b] = request.solids;
  if (a.kind !== 'sphere' || b.kind !== 'sphere') return { skip: 'not two spheres' };
  const reach = a.radius + b.radius;
  const offset = a.centre.map((x, i) => x - b.centre[i]);
  if (Math.hypot(...offset) <= reach) return { hit: true, time: 0 };
  const speed = Math.hypot(...request.velocity);
  if (speed === 0) return { hit: false };
  // The centres are closest, `across` apart, when the second has travelled the length `along`.
  const unit = request.velocity.map((x) => x / speed);
  const along = offset.reduce((sum, x, i) => sum + x * unit[i], 0);
  const across = Math.hypot(...offset.map((x, i) => x - along * unit[i]));
  if (along <= 0 || across > reach) return { hit: false };
  const time = (along - Math.sqrt((reach - across) * (reach + across))) / speed;
  return time <= 1 ? { hit: true, time: Math.max(time, 0) } : { hit: false };
}
