// The worker that casts the pictures of rays and booleans.
import { imageInSlices } from '../../plot/viewer/image-slices.ts';
import type { FinishedImage, ImageOrder } from '../messages.ts';

const stoppers = new Map<number, () => void>();

addEventListener('message', ({ data: { id, work } }: MessageEvent<ImageOrder>) => {
  if (work === undefined) {
    stoppers.get(id)?.();
    stoppers.delete(id);
    return;
  }
  const stop = imageInSlices(work.scene, work.grid, (image, spent) => {
    stoppers.delete(id);
    postMessage({ id, image, spent } satisfies FinishedImage);
  });
  stoppers.set(id, stop);
});
