// The families of booleans. docs/reference/booleans-suite.md lists them for users.
import { OPERATIONS } from '../../oracle/shapes/shape.ts';
import { CATALOGUE_POSITIONS } from './positions/catalogue.ts';
import {
  APEX_AND_RIM_POSITIONS,
  COAXIAL_POSITIONS,
  COPLANAR_POSITIONS,
  IDENTICAL_POSITIONS,
} from './positions/coincident.ts';
import { GENERIC_POSITIONS, SPARSE_POSITIONS } from './positions/free.ts';
import {
  DISJOINT_POSITIONS,
  SEVERAL_TOOLS_POSITIONS,
  SPLIT_POSITIONS,
  VOID_POSITIONS,
} from './positions/pieces.ts';
import type { Position } from './positions/position.ts';
import {
  CURVE_TANGENT_POSITIONS,
  EQUAL_RADII_POSITIONS,
  POINT_TANGENT_POSITIONS,
} from './positions/tangent.ts';
import { TORUS_POSITIONS } from './positions/tori.ts';

/** The type of a shape is its outermost operation, or `primitive` if it has none. */
export const BOOLEAN_TYPES = [...OPERATIONS, 'primitive'] as const;
export type BooleanType = (typeof BOOLEAN_TYPES)[number];

/** The families whose positions can be missed by a gap. */
export const SPECIAL_FAMILIES: Readonly<Record<string, readonly Position[]>> = {
  catalogue: CATALOGUE_POSITIONS,
  'equal-radii': EQUAL_RADII_POSITIONS,
  'tangent-point': POINT_TANGENT_POSITIONS,
  'tangent-curve': CURVE_TANGENT_POSITIONS,
  coaxial: COAXIAL_POSITIONS,
  coplanar: COPLANAR_POSITIONS,
  'apex-or-rim': APEX_AND_RIM_POSITIONS,
  void: VOID_POSITIONS,
  identical: IDENTICAL_POSITIONS,
  disjoint: DISJOINT_POSITIONS,
  split: SPLIT_POSITIONS,
  'several-tools': SEVERAL_TOOLS_POSITIONS,
  torus: TORUS_POSITIONS,
};

export const POSITIONS_BY_FAMILY: Readonly<Record<string, readonly Position[]>> = {
  ...SPECIAL_FAMILIES,
  generic: GENERIC_POSITIONS,
  sparse: SPARSE_POSITIONS,
};

/** A case is in these two as well as in the family of its position: if it misses that, and if its solids are turned about their axes. */
export const NEAR_MISS_FAMILY = 'near-miss';
export const TURNED_FAMILY = 'turned';

export const BOOLEAN_FAMILIES = [...Object.keys(POSITIONS_BY_FAMILY), NEAR_MISS_FAMILY, TURNED_FAMILY];

/** A single solid is always in general position. */
export const booleanFamilyHasType = (type: string, family: string): boolean =>
  BOOLEAN_FAMILIES.includes(family) && (type !== 'primitive' || family === 'generic');

/** The decades by which a special position is missed, as in 10^−decade. */
export const MISSED_DECADES = [2, 3, 4, 5, 6, 7, 8, 9, 10];
