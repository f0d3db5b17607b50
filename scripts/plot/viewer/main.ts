// Runs in the browser. It draws every canvas that has a scene, and lets each be turned.
import { imageInSlices } from './image-slices.ts';
import { NO_WEBGL, Turntable } from './turntable.ts';

function start(canvas: HTMLCanvasElement): void {
  const turntable = new Turntable(canvas, imageInSlices);
  // On a long page the wheel has to scroll.
  turntable.controls.enableZoom = canvases.length === 1;
  if (!turntable.show(JSON.parse(canvas.dataset.scene as string))) canvas.replaceWith(NO_WEBGL);
}

const canvases = document.querySelectorAll<HTMLCanvasElement>('canvas[data-scene]');
const observer = new IntersectionObserver((entries) => {
  for (const { target } of entries.filter((entry) => entry.isIntersecting)) {
    observer.unobserve(target);
    start(target as HTMLCanvasElement);
  }
});
for (const canvas of canvases) observer.observe(canvas);
