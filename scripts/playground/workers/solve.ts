import type { ModeName, TypedQuestion } from '../modes.ts';
import { solveCones, solveContact, solveCurves, solveIntersection, solveSurface } from './quadrics.ts';
import { solveBoolean, solveRay, solveSolids } from './shapes.ts';
import type { Solved, Solver } from './solver.ts';

const SOLVERS: Readonly<Record<ModeName, Solver>> = {
  intersection: solveIntersection,
  curves: solveCurves,
  surface: solveSurface,
  contact: solveContact,
  cones: solveCones,
  solids: solveSolids,
  rays: solveRay,
  booleans: solveBoolean,
};

/**
 * The answer in the words of the mode's command. `notes` is what that prints on standard error.
 * @throws InputError as the command would.
 */
export function solveTyped(question: TypedQuestion): Solved & { readonly notes: readonly string[] } {
  const notes = new Set<string>();
  const solved = SOLVERS[question.mode](question, {
    doubles: question.doubles,
    onNote: (note) => notes.add(note),
  });
  return { ...solved, notes: [...notes] };
}
