// Makes the image of a shape in short slices of time, so that the thread can do other things and the work can be stopped.
import type { Grid } from '../csg/casting.ts';
import type { ShapeScene } from '../csg/scene.ts';
import { imageOfShape } from './shape-image.ts';

/** Starts an image, and returns the function that stops it. `onImage` is called later, with the milliseconds spent. */
export type ImageMaker = (
  scene: ShapeScene,
  grid: Grid,
  onImage: (image: ImageData, spent: number) => void,
) => () => void;

/** In milliseconds. */
const SLICE_TIME = 50;

export const imageInSlices: ImageMaker = (scene, grid, onImage) => {
  const steps = imageOfShape(scene, grid);
  let spent = 0;
  function slice(): void {
    const start = performance.now();
    let step = steps.next();
    while (!step.done && performance.now() < start + SLICE_TIME) step = steps.next();
    spent += performance.now() - start;
    if (step.done) onImage(step.value, spent);
    else pending = setTimeout(slice);
  }
  let pending = setTimeout(slice);
  return () => clearTimeout(pending);
};
