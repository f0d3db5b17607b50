// Has the images of shapes made in a worker.
import type { ImageMaker } from '../../plot/viewer/image-slices.ts';
import type { FinishedImage, ImageOrder } from '../messages.ts';
import { workerAddress } from './dom.ts';

const receivers = new Map<number, Parameters<ImageMaker>[2]>();
let worker: Worker | undefined;
let lastId = 0;

function send(order: ImageOrder): void {
  if (worker === undefined) {
    worker = new Worker(workerAddress('images-worker'));
    worker.onmessage = ({ data: { id, image, spent } }: MessageEvent<FinishedImage>) => {
      const receive = receivers.get(id);
      receivers.delete(id);
      receive?.(image, spent);
    };
  }
  worker.postMessage(order);
}

export const imageInWorker: ImageMaker = (scene, grid, onImage) => {
  const id = ++lastId;
  receivers.set(id, onImage);
  send({ id, work: { scene, grid } });
  return () => {
    if (receivers.delete(id)) send({ id });
  };
};
