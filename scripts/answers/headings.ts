// The answers of `contact` and `cones`, which are one line each.
import type { Cones } from '../../oracle/cones/index.ts';
import type { ContactAnswer } from '../../oracle/contact/index.ts';

export function headingOfContact({ contact, side, small, nesting }: ContactAnswer): string {
  const nested = nesting === undefined ? '' : `; nesting: ${nesting}`;
  return `contact: ${contact}; side: ${side}; small: ${small ? 'yes' : 'no'}${nested}`;
}

export function headingOfCones({ separate, relation, intersection }: Cones): string {
  const where = separate && relation !== 'apart' ? ', only at infinity' : '';
  return `${separate ? 'separate' : 'not separate'}: ${relation}${where} (${intersection})`;
}
