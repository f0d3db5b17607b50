import { OCCT } from '../programs/cpp.ts';
import { causesIn, type OutsideLibrary } from './library.ts';

const ofSurfaces = causesIn('faults.cpp');
const SPLINES = ofSurfaces('stray splines', 'cylinders that nearly touch where they cross');
const VIVIANI = ofSurfaces('lost curves', "Viviani's curve");
const LOST_LINES = ofSurfaces('lost curves', "a plane that all but holds a cylinder's axis");
const LOST_RULING = ofSurfaces('lost contacts', 'a cylinder that touches a cone along a ruling');
const LOST_POINT = ofSurfaces('lost contacts', 'a sphere that touches a cone');
const PAST_APEX = ofSurfaces('a curve past an apex', 'cones that share a ruling, trimmed at their apexes');
const EXCEPTION = ofSurfaces('an exception at a touch', 'a sphere that touches a cylinder from inside');
const SHARED_APEX = ofSurfaces('cones with one apex', 'cones with one apex, whose nappes all cross');
const HYPERBOLA = ofSurfaces('a dropped hyperbola', 'cones that share a ruling');
const INSCRIBED = ofSurfaces('an inscribed sphere', 'a sphere that is inscribed in a cone');
const COAXIAL = ofSurfaces('far coaxial cones', 'cones on one axis, far from the origin');

const ofRays = causesIn('ray-faults.cpp');
const FAR = ofRays('a far origin', 'a ray through a unit sphere, at 0.6 from its centre');
const APEX = ofRays('a ray through an apex', 'a ray down the axis of a cone');

export const OCCT_INTERSECTORS: OutsideLibrary = {
  command: 'occt',
  title: 'Open CASCADE',
  source: OCCT,
  faultPrograms: ['faults', 'ray-faults'],
  runs: [
    {
      name: 'analytic',
      setting: '`IntAna_QuadQuadGeo`',
      adapter: ['adapter'],
      knownFailures: 'known-failures.txt',
      options: ['--family', 'natural', '--tolerance', '1e-6'],
      causes: [[SHARED_APEX, 20], [HYPERBOLA, 3], [INSCRIBED], [COAXIAL]],
      noFault: 1,
    },
    {
      name: 'intss',
      setting: '`GeomAPI_IntSS`',
      adapter: ['curves', 'intss'],
      dependsOnSpeed: true,
      causes: [[SPLINES], [LOST_LINES], [LOST_RULING], [PAST_APEX], [EXCEPTION]],
    },
    {
      name: 'section',
      setting: '`BRepAlgoAPI_Section`',
      adapter: ['curves', 'section'],
      dependsOnSpeed: true,
      causes: [[SPLINES], [VIVIANI], [LOST_POINT]],
    },
    {
      name: 'rays',
      setting: 'recommended tolerance',
      adapter: ['rays'],
      causes: [
        [FAR, 6],
        [APEX, 1],
      ],
    },
  ],
};
