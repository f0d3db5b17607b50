// Paints the picture of a shape: coarsely at once, and then in full, so that the page stays responsive.
import { type OrthographicCamera, Vector3 } from 'three';
import type { Vec3 } from '../../../oracle/float/vectors.ts';
import type { Grid } from '../csg/casting.ts';
import type { ShapeScene } from '../csg/scene.ts';
import type { ImageMaker } from './image-slices.ts';
import type { Painter } from './painter.ts';
import { drawMarks } from './shape-marks.ts';

/**
 * The milliseconds that each image in turn should take. The first follows a drag. Each measures the cost of the
 * next, and overrates it while the code warms up.
 */
const IMAGE_TIMES = [40, 200, 1500, 10_000];
const FEWEST_LINES = 40;
/** The cost of a line in the last scene of each canvas. It is the first guess for the next, which is often much the same. */
const timesPerLine = new WeakMap<HTMLCanvasElement, number>();

function gridSeenBy(camera: OrthographicCamera, size: number, resolution: number): Grid {
  const turned = (x: number, y: number, z: number): Vec3 =>
    new Vector3(x, y, z).applyQuaternion(camera.quaternion).toArray();
  return {
    axes: [turned(1, 0, 0), turned(0, 1, 0), turned(0, 0, -1)],
    halfWidth: camera.right / camera.zoom,
    size,
    resolution,
  };
}

export function shapePainter(
  canvas: HTMLCanvasElement,
  scene: ShapeScene,
  camera: OrthographicCamera,
  makeImage: ImageMaker,
): Painter {
  const pen = canvas.getContext('2d') as CanvasRenderingContext2D;
  const buffer = document.createElement('canvas');
  let stop = () => {};
  // While a drag goes on, the coarsest image is let finish, or none would ever be shown.
  let isCoarsestPending = false;
  let hasTurned = false;
  const linesWithin = (time: number) =>
    Math.round(
      Math.min(
        Math.max(Math.sqrt(time / (timesPerLine.get(canvas) ?? Infinity)), FEWEST_LINES),
        canvas.width,
      ),
    );

  function show(image: ImageData, grid: Grid): void {
    buffer.width = buffer.height = grid.size;
    buffer.getContext('2d')?.putImageData(image, 0, 0);
    pen.drawImage(buffer, 0, 0, canvas.width, canvas.height);
    drawMarks(pen, scene.marks, grid);
  }

  /** Shows an image for each of these times, unless it would be hardly finer than the one before. */
  function refine([time, ...later]: readonly number[], shownSize: number): void {
    if (time === undefined) {
      canvas.dataset.drawn = 'yes';
      return;
    }
    const grid = gridSeenBy(camera, linesWithin(time), scene.resolution);
    if (grid.size < Math.min(1.3 * shownSize, canvas.width) || shownSize === canvas.width) {
      refine(later, shownSize);
      return;
    }
    stop = makeImage(scene, grid, (image, spent) => {
      timesPerLine.set(canvas, spent / grid.size ** 2);
      show(image, grid);
      isCoarsestPending = false;
      if (hasTurned) paint();
      else refine(later, grid.size);
    });
  }

  function paint(): void {
    hasTurned = isCoarsestPending;
    if (hasTurned) return;
    stop();
    delete canvas.dataset.drawn;
    isCoarsestPending = true;
    refine(IMAGE_TIMES, 0);
  }

  return {
    paint,
    dispose() {
      stop();
      isCoarsestPending = false;
    },
  };
}
