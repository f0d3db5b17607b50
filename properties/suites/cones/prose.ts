import type { ConeType } from '../../../oracle/cones/types.ts';
import type { Prose } from '../quadrics/definition/description.ts';

const MEANINGS: Readonly<Record<ConeType, string>> = {
  apart: 'the cones have no common point, even at infinity',
  'one-point-tangency': 'the cones have one common point, at which they touch',
  'one-point-tangency-at-infinity':
    'the cones touch at one point at infinity, and have no other common point',
  'two-point-tangency':
    'the cones have two common points, at which they touch, and at most one is at infinity',
  'two-point-tangency-at-infinity':
    'the cones touch at two points at infinity, and have no other common point',
  meeting: 'the cones meet in more than one or two points of tangency, or share their apex',
};

export const CONES_PROSE: Prose<ConeType> = {
  subject: 'two cones',
  task: 'The question was whether two cones are apart, touch or meet. Each is an unbounded surface with both nappes.',
  meaningOf: (type) => MEANINGS[type],
  facts: {
    separate: 'Cones are separate if they have no common point in ordinary space.',
    relation: 'The relation is the type without regard to which points are at infinity.',
  },
  withinTolerance:
    'Each coefficient may change by the tolerance times the largest one of its cone, which must remain a cone.',
};
