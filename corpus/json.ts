import { InputError, messageOf, within } from '../oracle/input-error.ts';
import { decodeText } from './encoding.ts';
import { readBytes } from './files.ts';
import { type SchemaName, schemaProblem } from './schemas.ts';

/** JSON in which each bigint is a decimal string. */
export const toJson = (value: unknown, indent?: number): string =>
  JSON.stringify(value, (_, item) => (typeof item === 'bigint' ? String(item) : item), indent);

/** Turns every decimal string back into a bigint. Only for values, such as witnesses, that hold no free text. */
export function reviveIntegers<T>(value: unknown): T {
  if (typeof value === 'string') return (/^-?\d+$/.test(value) ? BigInt(value) : value) as T;
  if (Array.isArray(value)) return value.map(reviveIntegers) as T;
  if (typeof value !== 'object' || value === null) return value as T;
  return Object.fromEntries(Object.entries(value).map(([key, item]) => [key, reviveIntegers(item)])) as T;
}

export function parseChecked<T>(text: string, schema: SchemaName): T {
  let value: { formatVersion?: unknown } | null;
  try {
    value = JSON.parse(text);
  } catch (error) {
    throw new InputError(`not JSON (${messageOf(error)})`);
  }
  if (typeof value?.formatVersion === 'number' && value.formatVersion > 1) {
    throw new InputError(`format version ${value.formatVersion} needs a newer quadric-oracle`);
  }
  const problem = schemaProblem(schema, value);
  if (problem !== undefined) throw new InputError(`not a valid ${schema}: ${problem}`);
  return value as T;
}

export function readChecked<T>(path: string, schema: SchemaName): T {
  const bytes = readBytes(path);
  return within(path, () => parseChecked<T>(decodeText(bytes), schema));
}
