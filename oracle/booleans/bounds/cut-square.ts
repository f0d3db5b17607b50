// The area and the moments of the part of the square [−1, 1]² that lies beyond a line.
//
// The part is a triangle at a corner, a trapezium, or the square less such a triangle. The results are those of a line that
// is within 4u·(a + b + |level|) of the given one, as measured by a·x + b·y. Beyond that, each has fewer than 20 operations on
// terms below 8, and so is off by less than 2^−45.

/** The integrals of 1, x, y, x², xy and y² over a part of the square. */
export class SquareMoments {
  area = 0;
  x = 0;
  y = 0;
  xx = 0;
  xy = 0;
  yy = 0;

  /** Becomes the part in which a·x + b·y ≥ level, for a ≥ b ≥ 0. */
  setBeyond(a: number, b: number, level: number): void {
    const reach = a + b - Math.abs(level);
    if (reach <= 0) {
      this.area = this.x = this.y = this.xx = this.xy = this.yy = 0;
    } else if (reach <= 2 * b) {
      // The legs of the triangle run from the corner (1, 1).
      const width = reach / a;
      const height = reach / b;
      const area = (width * height) / 2;
      this.area = area;
      this.x = area * (1 - width / 3);
      this.y = area * (1 - height / 3);
      this.xx = area * (1 - (width * (4 - width)) / 6);
      this.xy = area * (1 - (width + height) / 3 + (width * height) / 12);
      this.yy = area * (1 - (height * (4 - height)) / 6);
    } else {
      // The line is x = middle − tilt·y.
      const middle = Math.abs(level) / a;
      const tilt = b / a;
      this.area = 2 * (1 - middle);
      this.x = 1 - middle * middle - (tilt * tilt) / 3;
      this.y = (2 * tilt) / 3;
      this.xx = (2 * (1 - middle * (middle * middle + tilt * tilt))) / 3;
      this.xy = (2 * middle * tilt) / 3;
      this.yy = this.area / 3;
    }
    if (level >= 0) return;
    // The rest of the square is the mirror image, in its centre, of the part that was just measured.
    this.area = 4 - this.area;
    this.xx = 4 / 3 - this.xx;
    this.xy = -this.xy;
    this.yy = 4 / 3 - this.yy;
  }

  subtract(part: SquareMoments): void {
    this.area -= part.area;
    this.x -= part.x;
    this.y -= part.y;
    this.xx -= part.xx;
    this.xy -= part.xy;
    this.yy -= part.yy;
  }
}
