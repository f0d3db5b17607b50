import { types } from '../../oracle/catalogue/index.ts';
import { print, printJson, table } from '../terminal.ts';

export function listTypes({ json }: { json?: boolean }): number {
  if (json) {
    for (const entry of types) printJson(entry);
    return 0;
  }
  const rows = types.map((entry) => [String(entry.number), entry.type, entry.segre, entry.description]);
  print(...table([['#', 'type', 'Segre', 'real points in projective space'], ...rows], 4));
  return 0;
}
