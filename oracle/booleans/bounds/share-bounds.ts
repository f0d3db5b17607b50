/** Bounds on a part of a cell: on its share of the volume, and on the means of s₀, s₁ and s₂ times its indicator function. */
export class ShareBounds {
  low = 0;
  high = 0;
  readonly moments = new Float64Array(3);
  /** The most by which each of the three is off. */
  momentError = 0;

  /** All of the cell, or none of it. */
  setWhole(isWhole: boolean): void {
    this.low = this.high = isWhole ? 1 : 0;
    this.moments[0] = this.moments[1] = this.moments[2] = this.momentError = 0;
  }

  /**
   * For a part of which only the share is known. A share φ has the largest moment about the cell's centre when it is a slab
   * at one end, and that is φ·(1 − φ).
   */
  setShare(low: number, high: number): void {
    this.low = Math.max(0, low);
    this.high = Math.min(1, high);
    const nearestHalf = Math.min(Math.max(this.low, 1 / 2), this.high);
    this.moments[0] = this.moments[1] = this.moments[2] = 0;
    this.momentError = nearestHalf * (1 - nearestHalf);
  }

  /** Becomes the rest of the cell. */
  complement(): void {
    const { low, moments } = this;
    this.low = 1 - this.high;
    this.high = 1 - low;
    for (let i = 0; i < 3; i++) moments[i] = -moments[i];
  }

  /** Adds a whole multiple of a part. The bounds of every part have room for the rounding of a few such sums. */
  add(factor: number, part: ShareBounds): void {
    this.low += factor * (factor > 0 ? part.low : part.high);
    this.high += factor * (factor > 0 ? part.high : part.low);
    for (let i = 0; i < 3; i++) this.moments[i] += factor * part.moments[i];
    this.momentError += Math.abs(factor) * part.momentError;
  }
}
