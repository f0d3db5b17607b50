// A canvas whose picture can be turned with the mouse, a finger or the arrow keys.
import { OrthographicCamera } from 'three';
import { OrbitControls } from 'three/addons/controls/OrbitControls.js';
import { type ShapeScene, USUAL_EYE } from '../csg/scene.ts';
import type { PictureScene } from '../scene-data.ts';
import type { ImageMaker } from './image-slices.ts';
import { surfacePainter } from './meshes.ts';
import type { Painter } from './painter.ts';
import { shapePainter } from './shapes.ts';

export const NO_WEBGL = 'This picture needs WebGL, which the browser does not offer.';

const KEY_ANGLE = Math.PI / 18;
const KEY_ZOOM = 0.8;
const KEYS = new Map<string, (controls: OrbitControls) => void>([
  ['ArrowLeft', (controls) => controls.rotateLeft(-KEY_ANGLE)],
  ['ArrowRight', (controls) => controls.rotateLeft(KEY_ANGLE)],
  ['ArrowUp', (controls) => controls.rotateUp(-KEY_ANGLE)],
  ['ArrowDown', (controls) => controls.rotateUp(KEY_ANGLE)],
  ['+', (controls) => controls.dollyIn(KEY_ZOOM)],
  ['-', (controls) => controls.dollyOut(KEY_ZOOM)],
]);

export class Turntable {
  readonly #canvas: HTMLCanvasElement;
  readonly #makeImage: ImageMaker;
  readonly #camera = new OrthographicCamera(-1.05, 1.05, 1.05, -1.05, 1, 7);
  readonly controls: OrbitControls;
  #painter: Painter | undefined;
  /** Until the user turns the picture, each scene is seen from the side that it prefers. */
  #isTurned = false;

  constructor(canvas: HTMLCanvasElement, makeImage: ImageMaker) {
    [this.#canvas, this.#makeImage] = [canvas, makeImage];
    this.#camera.up.set(0, 0, 1);
    this.#camera.position.fromArray(USUAL_EYE);
    this.controls = new OrbitControls(this.#camera, canvas);
    this.controls.enablePan = false;
    this.controls.addEventListener('change', () => {
      this.#isTurned ||= this.#painter !== undefined;
      this.#painter?.paint();
    });
    canvas.tabIndex = 0;
    canvas.addEventListener('keydown', (event) => {
      const action = KEYS.get(event.key);
      if (!action || event.ctrlKey || event.metaKey || event.altKey) return;
      event.preventDefault();
      action(this.controls);
    });
  }

  /** Draws a scene in place of the one before. It returns false if that needs WebGL and there is none. */
  show(scene: PictureScene | ShapeScene): boolean {
    const [canvas, camera, earlier] = [this.#canvas, this.#camera, this.#painter];
    this.#painter = undefined;
    if (!this.#isTurned) {
      camera.position.fromArray('eye' in scene ? scene.eye : USUAL_EYE).multiplyScalar(4);
      camera.zoom = 1;
      camera.updateProjectionMatrix();
      this.controls.update();
    }
    try {
      this.#painter =
        'eye' in scene
          ? shapePainter(canvas, scene, camera, this.#makeImage)
          : surfacePainter(canvas, scene, camera);
    } catch {
      // Only the making of a WebGL context throws here.
    }
    this.#painter?.paint();
    // Only now, so that the shaders which both scenes use need not be compiled again.
    earlier?.dispose();
    return this.#painter !== undefined;
  }

  /** Ends the work on the picture, and leaves the canvas as it is. */
  stop(): void {
    this.#painter?.dispose();
  }

  /** The next scene is seen from its own side again. */
  forgetTurning(): void {
    this.#isTurned = false;
  }
}
