import { InputError, quoted } from '../../oracle/input-error.ts';
import type { Suite } from '../suite.ts';
import { intersection } from './intersection.ts';

export const SUITES: readonly Suite[] = [intersection];

export const SUITE_NAMES = SUITES.map((suite) => suite.name);

export function suiteNamed(name: string): Suite {
  const suite = SUITES.find((candidate) => candidate.name === name);
  if (suite === undefined)
    throw new InputError(`unknown suite ${quoted(name)}; choose from ${SUITE_NAMES.join(', ')}`);
  return suite;
}
