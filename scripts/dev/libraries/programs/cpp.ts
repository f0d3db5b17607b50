// The C++ libraries that we certify and time, and the one way to build a program against them.
import { existsSync, mkdirSync } from 'node:fs';
import { join } from 'node:path';
import { $, which } from 'zx';
import { PACKAGE_ROOT } from '../../../../corpus/package-files.ts';

export interface CppLibrary {
  /** Its folder in examples. */
  readonly name: string;
  /** Debian's names. */
  readonly packages: string;
  /** The folder of headers, a file in it, and the environment variable that names another folder. */
  readonly headers: readonly { folder: string; file: string; variable: string }[];
  readonly flags: readonly string[];
}

export const FCL: CppLibrary = {
  name: 'fcl',
  packages: 'libfcl-dev libqhull-dev',
  headers: [
    { folder: '/usr/include', file: 'fcl/fcl.h', variable: 'FCL_INCLUDE' },
    { folder: '/usr/include/eigen3', file: 'Eigen/Core', variable: 'EIGEN_INCLUDE' },
    { folder: '/usr/include', file: 'libqhull_r/libqhull_r.h', variable: 'QHULL_INCLUDE' },
  ],
  flags: ['-lfcl', '-lccd', '-lqhull_r'],
};

export const BULLET: CppLibrary = {
  name: 'bullet',
  packages: 'libbullet-dev',
  headers: [{ folder: '/usr/include/bullet', file: 'btBulletCollisionCommon.h', variable: 'BULLET_INCLUDE' }],
  flags: ['-DBT_USE_DOUBLE_PRECISION', '-lBulletCollision-float64', '-lLinearMath-float64'],
};

export const OCCT: CppLibrary = {
  name: 'occt',
  packages: 'libocct-modeling-algorithms-dev libocct-visualization-dev',
  headers: [
    { folder: '/usr/include/opencascade', file: 'BRepAlgoAPI_Section.hxx', variable: 'OCCT_INCLUDE' },
  ],
  flags: [
    'TKBO',
    'TKPrim',
    'TKTopAlgo',
    'TKGeomAlgo',
    'TKBRep',
    'TKGeomBase',
    'TKG3d',
    'TKG2d',
    'TKMath',
    'TKernel',
  ].map((name) => `-l${name}`),
};

export const MUJOCO: CppLibrary = {
  name: 'mujoco',
  packages: 'libmujoco-dev',
  headers: [{ folder: '/usr/include', file: 'mujoco/mujoco.h', variable: 'MUJOCO_INCLUDE' }],
  flags: ['-lmujoco'],
};

export const ODE: CppLibrary = {
  name: 'ode',
  packages: 'libode-dev',
  headers: [{ folder: '/usr/include', file: 'ode/ode.h', variable: 'ODE_INCLUDE' }],
  flags: ['-lode'],
};

/** The program's path from the package's root, and why it is not there, if it is not. */
export interface Built {
  readonly path: string;
  readonly problem?: string;
}

/** Builds FOLDER/PROGRAM.cpp as build/LIBRARY-PROGRAM. */
export async function build(
  { name, packages, headers, flags }: CppLibrary,
  program: string,
  folder = `examples/${name}`,
): Promise<Built> {
  const [source, path] = [`${folder}/${program}.cpp`, `build/${name}-${program}`];
  const variables = headers.map(({ variable }) => variable).join(', ');
  const failed = (cause: string) => ({
    path,
    problem: `${cause}. On Debian or Ubuntu: apt-get install g++ ${packages} nlohmann-json3-dev. Elsewhere, set ${variables} and CXX.`,
  });
  const includes: string[] = [];
  for (const header of headers) {
    const include = process.env[header.variable] ?? header.folder;
    if (!existsSync(join(include, header.file)))
      return failed(`the header ${header.file} is not in ${include}`);
    // -isystem would reorder the compiler's own folders, and break its #include_next.
    if (include !== '/usr/include') includes.push('-isystem', include);
  }
  const compiler = process.env.CXX ?? 'g++';
  if ((await which(compiler, { nothrow: true })) === null) return failed(`there is no compiler ${compiler}`);
  mkdirSync(join(PACKAGE_ROOT, 'build'), { recursive: true });
  const words = [compiler, '-std=c++17', '-O1', ...includes, source, '-o', path, ...flags];
  const { ok } = await $({ cwd: PACKAGE_ROOT, stdio: 'inherit', nothrow: true })`${words}`;
  return ok ? { path } : failed(`${source} did not build`);
}
