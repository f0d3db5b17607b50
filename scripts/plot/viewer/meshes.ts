// Paints quadrics, solids and their marks with WebGL.
import {
  CylinderGeometry,
  Group,
  InstancedMesh,
  type Material,
  Matrix4,
  Mesh,
  MeshBasicMaterial,
  type Object3D,
  type OrthographicCamera,
  Quaternion,
  Scene,
  ShaderMaterial,
  SphereGeometry,
  Texture,
  TorusGeometry,
  Vector3,
  WebGLRenderer,
} from 'three';
import type { PictureScene } from '../scene-data.ts';
import type { Painter } from './painter.ts';
import { solidMesh } from './solids.ts';
import { surfaceLayers } from './surfaces.ts';

const INK = new MeshBasicMaterial({ color: 0xc8102e });
// Thinner than the true curve and never hidden, so that where they agree it is a stripe along that.
const OVERLAY = new MeshBasicMaterial({ color: 0x00a33c, transparent: true, depthTest: false });
const MARK = new MeshBasicMaterial({ color: 0x000000, transparent: true, depthTest: false });
const EDGES = new MeshBasicMaterial({ color: 0x999999 });
const TUBE_RADIUS = 0.013;
const POINT_RADIUS = 0.04;
const ON_TOP = 10;

/** A polyline as one rod for each segment, with round joints. A single point is a ball. */
function rodsOf(coordinates: readonly number[], material: Material, radius: number): Mesh[] {
  const points = Array.from({ length: coordinates.length / 3 }, (_, i) =>
    new Vector3().fromArray(coordinates, 3 * i),
  );
  const ball = new SphereGeometry(
    points.length === 1 ? (radius * POINT_RADIUS) / TUBE_RADIUS : radius,
    12,
    8,
  );
  const joints = new InstancedMesh(ball, material, points.length);
  const rods = new InstancedMesh(
    new CylinderGeometry(radius, radius, 1, 8, 1, true),
    material,
    points.length - 1,
  );
  for (const [i, point] of points.entries()) {
    joints.setMatrixAt(i, new Matrix4().setPosition(point));
    if (i === 0) continue;
    const step = point.clone().sub(points[i - 1]);
    const turn = new Quaternion().setFromUnitVectors(new Vector3(0, 1, 0), step.clone().normalize());
    const middle = point.clone().addScaledVector(step, -0.5);
    rods.setMatrixAt(i - 1, new Matrix4().compose(middle, turn, new Vector3(1, step.length(), 1)));
  }
  return [joints, rods];
}

/** Three rings, so that it is a ring from every side and hides nothing. */
const ringsAround = ([x, y, z]: readonly number[]): Mesh[] =>
  [0, 1, 2].map((axis) => {
    const ring = new TorusGeometry(0.07, 0.005)
      .rotateX(axis === 0 ? Math.PI / 2 : 0)
      .rotateY(axis === 1 ? Math.PI / 2 : 0);
    return new Mesh(ring.translate(x, y, z), MARK);
  });

function intersectionOf({ curves, points, edges = [], overlay = [], mark }: PictureScene): Group {
  const group = new Group();
  const onTop = [
    ...overlay.flatMap((line) => rodsOf(line, OVERLAY, 0.45 * TUBE_RADIUS)),
    ...(mark ? ringsAround(mark) : []),
  ];
  for (const mesh of onTop) group.add(Object.assign(mesh, { renderOrder: ON_TOP }));
  for (const line of [...curves, ...points]) group.add(...rodsOf(line, INK, TUBE_RADIUS));
  for (const line of edges) group.add(...rodsOf(line, EDGES, 0.002));
  return group;
}

/** Browsers allow only a few WebGL contexts, so one renderer paints all the canvases in turn. */
let shared: { renderer: WebGLRenderer; layers: ReturnType<typeof surfaceLayers> } | undefined;

/** The graphics card keeps what it was given until it is told otherwise. Only a solid has a material of its own. */
function release(object: Object3D): void {
  if (object instanceof InstancedMesh) {
    object.geometry.dispose();
    object.dispose();
  } else if (object instanceof Mesh && object.material instanceof ShaderMaterial) {
    for (const { value } of Object.values(object.material.uniforms))
      if (value instanceof Texture) value.dispose();
    object.material.dispose();
  } else if (object instanceof Mesh) object.geometry.dispose();
}

/** @throws if the browser has no WebGL. */
export function surfacePainter(
  canvas: HTMLCanvasElement,
  data: PictureScene,
  camera: OrthographicCamera,
): Painter {
  shared ??= { renderer: new WebGLRenderer({ antialias: true }), layers: surfaceLayers() };
  const { renderer, layers } = shared;
  renderer.setClearColor(0xffffff);
  const intersection = intersectionOf(data);
  for (const solid of data.solids ?? []) intersection.add(solidMesh(solid));
  function paint(): void {
    if (renderer.domElement.width !== canvas.width || renderer.domElement.height !== canvas.height)
      renderer.setSize(canvas.width, canvas.height, false);
    layers.show(data);
    renderer.render(new Scene().add(intersection, ...layers.meshes), camera);
    canvas.getContext('2d')?.drawImage(renderer.domElement, 0, 0);
    canvas.dataset.drawn = 'yes';
  }
  return { paint, dispose: () => intersection.traverse(release) };
}
