import { type IntersectionType, type TypeId, typeById } from './catalogue/index.ts';
import { classifyDupont } from './dupont/classify.ts';
import type { Quadric } from './exact/quadric.ts';
import { analyseTu, type TuAnalysis } from './tu/classify.ts';

export const METHODS = ['tu', 'dupont', 'both'] as const;
export type Method = (typeof METHODS)[number];

/** Two independent methods gave different answers, which is a fault of this package. */
export class Disagreement extends Error {
  override readonly name = 'Disagreement';

  constructor(answers: Readonly<Record<string, string>>) {
    const claims = Object.entries(answers).map(([method, answer]) => `${method} says ${answer}`);
    super(`the methods disagree: ${claims.join(', ')}`);
  }
}

/** The answer that all methods gave. There is no vote: any difference throws. */
export function unanimous<T extends string>(answers: Readonly<Record<string, T>>): T {
  const [first, ...others] = Object.values(answers);
  if (others.some((other) => other !== first)) throw new Disagreement(answers);
  return first;
}

/** The type by the chosen method, with the Tu-style analysis whenever that method ran. */
export function classifyBy(
  method: Method,
  a: Quadric,
  b: Quadric,
): { entry: IntersectionType; tu?: TuAnalysis } {
  if (method === 'dupont') return { entry: typeById(classifyDupont(a, b)) };
  const tu = analyseTu(a, b);
  const type = method === 'tu' ? tu.type : unanimous<TypeId>({ tu: tu.type, dupont: classifyDupont(a, b) });
  return { entry: typeById(type), tu };
}
