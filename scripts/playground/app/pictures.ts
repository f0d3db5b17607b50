// The pictures and their legends.
import type { Illustration } from '../../plot/illustrations.ts';
import { NO_WEBGL, Turntable } from '../../plot/viewer/turntable.ts';
import { byId, element, showText } from './dom.ts';
import { imageInWorker } from './image-client.ts';

const MOST_PIXELS = 1000;
/** The surfaces have hard edges, which more pixels than the screen has make smooth. */
const LEAST_PIXEL_RATIO = 1.5;

/** The canvases that still show the scene before, as the first image of theirs has not come. */
const outdated = new Set<HTMLCanvasElement>();

function newFigure() {
  const canvas = Object.assign(element('canvas'), { role: 'img' });
  const [figure, caption] = [element('figure'), element('figcaption')];
  figure.append(canvas, caption);
  figure.hidden = true;
  byId('figures').append(figure);
  const turntable = new Turntable(canvas, (scene, grid, onImage) =>
    imageInWorker(scene, grid, (image, spent) => {
      outdated.delete(canvas);
      onImage(image, spent);
    }),
  );
  // The wheel scrolls the page until the picture is chosen, and so does a finger that moves up or down.
  turntable.controls.enableZoom = false;
  for (const type of ['focus', 'blur'])
    canvas.addEventListener(type, () => {
      turntable.controls.enableZoom = type === 'focus';
    });
  canvas.style.touchAction = 'pan-y';
  return { figure, canvas, caption, turntable };
}

/** A ray or a boolean may have a second picture, from nearer or further. */
const figures = [newFigure(), newFigure()];

/** `problem` says why there is no picture. */
export function showPictures(pictures: readonly Illustration[], problem?: string): void {
  for (const [i, { figure, canvas, caption, turntable }] of figures.entries()) {
    const picture = pictures.at(i);
    figure.hidden = picture === undefined;
    if (picture === undefined) {
      turntable.stop();
      continue;
    }
    const pixels = Math.min(
      MOST_PIXELS,
      Math.ceil(canvas.clientWidth * Math.max(devicePixelRatio, LEAST_PIXEL_RATIO)) || MOST_PIXELS,
    );
    // Setting the size wipes the canvas.
    if (canvas.width !== pixels || canvas.height !== pixels) canvas.width = canvas.height = pixels;
    canvas.ariaLabel = picture.legend.map(([text]) => text).join(' ');
    caption.replaceChildren(...picture.legend.map(([text, style]) => element('span', `${text} `, style)));
    if ('eye' in picture.scene) outdated.add(canvas);
    else outdated.delete(canvas);
    figure.hidden = !turntable.show(picture.scene);
  }
  showText('no-picture', pictures.length > 0 && figures[0].figure.hidden ? NO_WEBGL : problem);
}

/** What has been drawn of each picture stays. */
export function stopPictures(): void {
  for (const { figure, canvas, turntable } of figures) {
    turntable.stop();
    figure.hidden ||= outdated.has(canvas);
  }
}

export function resetTurning(): void {
  for (const { turntable } of figures) turntable.forgetTurning();
}

export const isPainting = (): boolean =>
  figures.some(({ figure, canvas }) => !figure.hidden && !canvas.dataset.drawn);

/** Calls back whenever a picture starts or stops being refined. */
export function watchPainting(onChange: () => void): void {
  new MutationObserver(onChange).observe(byId('figures'), { subtree: true, attributeFilter: ['data-drawn'] });
}
