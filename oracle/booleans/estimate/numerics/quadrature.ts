// Adaptive Gauss–Kronrod quadrature with 10 and 21 points, as in QUADPACK (Piessens, de Doncker-Kapenga, Überhuber and
// Kahaner, 1983). The interval with the largest error is halved until the errors add up to little enough.
//
// Between two breakpoints the integrand is smooth, but at a silhouette it starts like a square root. So the variable is
// from + (to − from)·t²·(3 − 2t), which makes a square root at either end a smooth function of t.
import type { Matrix } from '../../../exact/matrices.ts';

/** The nodes in (0, 1) of the rule on [−1, 1], from the outside in. Every second one is Gauss's. */
const HALF_NODES = [
  0.9956571630258081, 0.9739065285171717, 0.9301574913557082, 0.8650633666889845, 0.7808177265864169,
  0.6794095682990244, 0.5627571346686047, 0.4333953941292472, 0.2943928627014602, 0.14887433898163122,
];
const HALF_KRONROD = [
  0.011694638867371874, 0.032558162307964725, 0.054755896574351995, 0.07503967481091996, 0.0931254545836976,
  0.10938715880229764, 0.12349197626206584, 0.13470921731147334, 0.14277593857706009, 0.14773910490133849,
];
const HALF_GAUSS = [
  0, 0.06667134430868814, 0, 0.1494513491505806, 0, 0.21908636251598204, 0, 0.26926671930999635, 0,
  0.29552422471475287,
];
const mirrored = (half: readonly number[], middle: number, sign: number) =>
  Float64Array.from([...half.map((entry) => sign * entry), middle, ...[...half].reverse()]);
const NODES = mirrored(HALF_NODES, 0, -1);
const KRONROD = mirrored(HALF_KRONROD, 0.1494455540029169, 1);
const GAUSS = mirrored(HALF_GAUSS, 0, 1);

/** The integrals of 1, x, y and z over a line, a slice or a solid. Any others are held to the same error. */
export type Integrals = [measure: number, x: number, y: number, z: number, ...others: number[]];

export interface FramedIntegrals {
  readonly integrals: Integrals;
  /** From the coordinates of the integrals to the world's. */
  readonly frame: Matrix;
}

export const noIntegrals = (): Integrals => [0, 0, 0, 0];

/** Sets its second argument to the integrals at a value of the variable. */
export type Integrand = (at: number, values: Integrals) => void;

/** An interval between two breakpoints. */
export interface Stretch {
  readonly from: number;
  readonly to: number;
  readonly integrand: Integrand;
}

export interface Accuracy {
  /** The error may be this share of the measure, plus the noise. */
  readonly relative: number;
  readonly noise: number;
  readonly maxHalvings: number;
}

interface Panel {
  readonly stretch: Stretch;
  /** The range of t. */
  readonly start: number;
  readonly end: number;
  readonly sums: readonly number[];
  readonly error: number;
}

/** `values` is room for those of the integrand. */
function panelOf(stretch: Stretch, start: number, end: number, values: Integrals): Panel {
  const { from, to, integrand } = stretch;
  const sums = values.slice().fill(0);
  const excess = sums.slice();
  const half = (end - start) / 2;
  for (let i = 0; i < NODES.length; i++) {
    const t = start + half * (1 + NODES[i]);
    integrand(from + (to - from) * t * t * (3 - 2 * t), values);
    const stretching = 6 * t * (1 - t) * (to - from) * half;
    for (let k = 0; k < values.length; k++) {
      sums[k] += KRONROD[i] * stretching * values[k];
      excess[k] += (KRONROD[i] - GAUSS[i]) * stretching * values[k];
    }
  }
  let error = 0;
  for (const own of excess) error = Math.max(error, Math.abs(own));
  return { stretch, start, end, sums, error };
}

/** A halving is futile if it leaves this share of the error. At a kink a few are, and in noise most. */
const FUTILE_SHARE = 0.7;
const MAX_FUTILE_HALVINGS = 6;

/** Sets `total` to the integrals over all stretches. `onPanel` is called after each use of the rule. */
export function integrateStretches(
  stretches: readonly Stretch[],
  { relative, noise, maxHalvings }: Accuracy,
  total: Integrals,
  onPanel?: (done: number) => void,
): void {
  const panels = stretches.map((stretch, i) => {
    onPanel?.(i);
    return panelOf(stretch, 0, 1, total);
  });
  // As in QUADPACK, halvings that gain nothing show that only rounding is left.
  let futile = 0;
  for (
    let halvings = 0;
    halvings < maxHalvings && futile < MAX_FUTILE_HALVINGS + stretches.length;
    halvings++
  ) {
    let measure = 0;
    let error = 0;
    let worst = 0;
    for (let i = 0; i < panels.length; i++) {
      measure += panels[i].sums[0];
      error += panels[i].error;
      if (panels[i].error > panels[worst].error) worst = i;
    }
    if (error <= relative * measure + noise) break;
    const { stretch, start, end, error: before } = panels[worst];
    panels[worst] = panelOf(stretch, start, (start + end) / 2, total);
    panels.push(panelOf(stretch, (start + end) / 2, end, total));
    if (panels[worst].error + panels[panels.length - 1].error > FUTILE_SHARE * before) futile++;
    onPanel?.(stretches.length);
  }
  total.fill(0);
  for (const { sums } of panels) for (let k = 0; k < total.length; k++) total[k] += sums[k];
}
