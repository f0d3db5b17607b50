// Runs in the browser. It draws every canvas that has a scene, and lets each be turned.
import {
  CurvePath,
  Group,
  LineCurve3,
  Mesh,
  MeshBasicMaterial,
  OrthographicCamera,
  Scene,
  SphereGeometry,
  TubeGeometry,
  Vector3,
  WebGLRenderer,
} from 'three';
import { OrbitControls } from 'three/addons/controls/OrbitControls.js';
import type { Scene as SceneData } from '../scene.ts';
import { surfaceLayers } from './surfaces.ts';

const INK = new MeshBasicMaterial({ color: 0xc8102e });
const TUBE_RADIUS = 0.013;
const POINT_RADIUS = 0.04;

function intersectionOf({ curves, points }: SceneData): Group {
  const group = new Group();
  for (const coordinates of curves) {
    const path = new CurvePath<Vector3>();
    for (let i = 3; i < coordinates.length; i += 3) {
      const [from, to] = [i - 3, i].map((offset) => new Vector3().fromArray(coordinates, offset));
      if (!from.equals(to)) path.add(new LineCurve3(from, to));
    }
    if (path.curves.length > 0)
      group.add(new Mesh(new TubeGeometry(path, 3 * path.curves.length, TUBE_RADIUS, 8), INK));
  }
  for (const point of points)
    group.add(new Mesh(new SphereGeometry(POINT_RADIUS).translate(point[0], point[1], point[2]), INK));
  return group;
}

/** Browsers allow only a few WebGL contexts, so one renderer paints all the canvases in turn. */
function painter(): (canvas: HTMLCanvasElement) => void {
  const renderer = new WebGLRenderer({ antialias: true });
  renderer.setClearColor(0xffffff);
  const layers = surfaceLayers();
  return (canvas) => {
    const data: SceneData = JSON.parse(canvas.dataset.scene as string);
    const intersection = intersectionOf(data);
    const camera = new OrthographicCamera(-1.05, 1.05, 1.05, -1.05, 1, 7);
    camera.up.set(0, 0, 1);
    camera.position.set(3, -2.1, 1.5);
    const controls = new OrbitControls(camera, canvas);
    controls.enablePan = false;
    // On a long page the wheel has to scroll.
    controls.enableZoom = document.querySelectorAll('canvas').length === 1;
    const paint = () => {
      if (renderer.domElement.width !== canvas.width || renderer.domElement.height !== canvas.height)
        renderer.setSize(canvas.width, canvas.height, false);
      layers.show(data.surfaces);
      renderer.render(new Scene().add(intersection, ...layers.meshes), camera);
      canvas.getContext('2d')?.drawImage(renderer.domElement, 0, 0);
      canvas.dataset.drawn = 'yes';
    };
    controls.addEventListener('change', paint);
    paint();
  };
}

const canvases = document.querySelectorAll<HTMLCanvasElement>('canvas[data-scene]');
try {
  const start = painter();
  const observer = new IntersectionObserver((entries) => {
    for (const { target } of entries.filter((entry) => entry.isIntersecting)) {
      observer.unobserve(target);
      start(target as HTMLCanvasElement);
    }
  });
  for (const canvas of canvases) observer.observe(canvas);
} catch {
  for (const canvas of canvases)
    canvas.replaceWith('This picture needs WebGL, which the browser does not offer.');
}
