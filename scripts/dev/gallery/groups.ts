// The sections of the gallery. The catalogue numbers similar types together, so each section is a range of numbers.

export interface Group {
  readonly first: number;
  readonly last: number;
  readonly title: string;
  readonly introduction: string;
}

export const GROUPS: readonly Group[] = [
  {
    first: 1,
    last: 4,
    title: 'Smooth quartics',
    introduction: `This is the general case: the surfaces are nowhere tangent, and a small move of either keeps the type. Almost every
random pair has one of these four types. All the other types are special positions.`,
  },
  {
    first: 5,
    last: 9,
    title: 'Quartics with a node or a cusp',
    introduction: `The curve is still one quartic, but it has a singular point, where the surfaces are tangent or one has its apex. There
the curve crosses itself, has an isolated point, or turns back in a cusp.`,
  },
  {
    first: 10,
    last: 12,
    title: 'A cubic and a line',
    introduction: `The surfaces share a line, and the rest of the curve is a twisted cubic. The cubic is unbounded, so it may leave the
picture and come back as another branch.`,
  },
  {
    first: 13,
    last: 22,
    title: 'Two conics',
    introduction: `The curve splits into two plane curves of degree 2, which may be imaginary or may coincide. Two spheres belong here,
and so does a sphere with a plane.`,
  },
  {
    first: 23,
    last: 27,
    title: 'A conic and two lines',
    introduction: `One of the two conics splits further into a pair of lines. Where those lines are imaginary, only the point in which they
cross is real.`,
  },
  {
    first: 28,
    last: 35,
    title: 'Four lines',
    introduction: `The curve consists of lines alone. Some may be imaginary, and two may coincide in a double line, along which the
surfaces are tangent.`,
  },
  {
    first: 36,
    last: 36,
    title: 'A conic and a double line',
    introduction: `The singular pencils begin here. In this one, two cones with different apexes are tangent along the line that joins
the apexes. A cylinder counts as a cone whose apex is at infinity.`,
  },
  {
    first: 37,
    last: 45,
    title: 'Cones with a common apex',
    introduction: `Two cones with a common apex meet in four lines through it, which may be imaginary or may coincide. Two parallel
cylinders belong here too, since they have a common apex at infinity.`,
  },
  {
    first: 46,
    last: 49,
    title: 'Pairs of planes',
    introduction:
      'Each quadric is a pair of planes. They share a plane, or all the planes pass through one line.',
  },
  {
    first: 50,
    last: 58,
    title: 'The same quadric twice',
    introduction: `These are the coincident pencils: the equations are proportional, or one of them is 0 = 0. The intersection is then one
whole quadric, and the type says which kind.`,
  },
];
