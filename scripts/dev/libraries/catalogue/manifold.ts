import { adapterRun, type OutsideLibrary } from './library.ts';
import { QUICK_BOOLEAN_FAMILIES } from './occt-booleans.ts';

export const MANIFOLD_LIBRARY: OutsideLibrary = {
  command: 'manifold',
  title: 'Manifold',
  source: { name: 'manifold', npmPackage: 'manifold-3d', version: '3.5.4' },
  faultPrograms: [],
  runs: [adapterRun(['booleans'], 'facets within the tolerance', { quickFamilies: QUICK_BOOLEAN_FAMILIES })],
};
