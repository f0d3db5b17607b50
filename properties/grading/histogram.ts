// A histogram of errors with logarithmic bins, for the median and the 99th percentile in a report. Its size does not grow
// with the run, and the histograms of several threads or shards can be added. No verdict depends on it.
const STEPS_PER_DECADE = 20;
/** Smaller errors, and zero, share the lowest step. */
const LOWEST_STEP = -20 * STEPS_PER_DECADE;

export interface Histogram {
  /** For each whole k, how many errors lie above 10^((k − 1)/20) and not above 10^(k/20). */
  readonly steps: Record<string, number>;
  worst: number;
}

export const emptyHistogram = (): Histogram => ({ steps: {}, worst: 0 });

export function absorbHistogram(whole: Histogram, { steps, worst }: Histogram): void {
  for (const step in steps) whole.steps[step] = (whole.steps[step] ?? 0) + steps[step];
  whole.worst = Math.max(whole.worst, worst);
}

export function recordError(histogram: Histogram, error: number): void {
  const worst = Math.min(error, Number.MAX_VALUE);
  const step = Math.max(Math.ceil(STEPS_PER_DECADE * Math.log10(worst)), LOWEST_STEP);
  histogram.steps[step] = (histogram.steps[step] ?? 0) + 1;
  histogram.worst = Math.max(histogram.worst, worst);
}

export interface ErrorFigures {
  readonly count: number;
  readonly median: number;
  readonly p99: number;
  readonly worst: number;
}

/** A percentile is given as the upper end of its bin. Since 10^(1/20) < 1.13, it is less than 13% too high. */
export function figuresOf({ steps, worst }: Histogram): ErrorFigures {
  const sorted = Object.keys(steps)
    .map(Number)
    .sort((left, right) => left - right);
  const count = sorted.reduce((sum, step) => sum + steps[step], 0);
  function percentile(share: number): number {
    let reached = 0;
    for (const step of sorted) {
      reached += steps[step];
      if (reached >= share * count)
        return step === LOWEST_STEP ? 0 : Math.min(10 ** (step / STEPS_PER_DECADE), worst);
    }
    return worst;
  }
  return { count, median: percentile(0.5), p99: percentile(0.99), worst };
}
