import { parse } from 'lossless-json';
import { InputError, messageOf, quoted, within } from '../oracle/errors/input-error.ts';
import { errorAt } from '../oracle/notation/common/places.ts';
import { decodeText } from './encoding.ts';
import { readBytes } from './files.ts';
import { type SchemaName, schemaProblem } from './schemas.ts';

/** The value with a decimal string for each bigint. Only the arrays and objects that hold one are copied. */
function withDecimalStrings(value: unknown): unknown {
  if (typeof value === 'bigint') return String(value);
  if (typeof value !== 'object' || value === null) return value;
  if (Array.isArray(value)) {
    let copy: unknown[] | undefined;
    for (let i = 0; i < value.length; i++) {
      if (typeof value[i] === 'number') continue;
      const item = withDecimalStrings(value[i]);
      if (item === value[i]) continue;
      copy ??= value.slice();
      copy[i] = item;
    }
    return copy ?? value;
  }
  const fields = value as Readonly<Record<string, unknown>>;
  let copy: Record<string, unknown> | undefined;
  for (const name in fields) {
    const item = withDecimalStrings(fields[name]);
    if (Object.is(item, fields[name])) continue;
    copy ??= { ...fields };
    copy[name] = item;
  }
  return copy ?? value;
}

/** JSON in which each bigint is a decimal string. A replacer would do that too, but it is slow for the fuzzer's requests. */
export const toJson = (value: unknown, indent?: number): string =>
  JSON.stringify(withDecimalStrings(value), undefined, indent);

/** Turns every decimal string back into a bigint. Only for values, such as witnesses, that hold no free text. */
export function reviveIntegers<T>(value: unknown): T {
  if (typeof value === 'string') return (/^-?\d+$/.test(value) ? BigInt(value) : value) as T;
  if (Array.isArray(value)) return value.map(reviveIntegers) as T;
  if (typeof value !== 'object' || value === null) return value as T;
  return Object.fromEntries(Object.entries(value).map(([key, item]) => [key, reviveIntegers(item)])) as T;
}

/** JSON in which each number stays the string that was typed. A key with two different values is refused. */
export function parseLosslessly(text: string): unknown {
  try {
    return parse(text, null, {
      parseNumber: (digits) => digits,
      onDuplicateKey({ key, position }) {
        throw errorAt(text, position - 1, `the key ${quoted(key)} is repeated, with another value`);
      },
    });
  } catch (error) {
    if (error instanceof InputError) throw error;
    if (error instanceof RangeError) throw new InputError('the JSON is nested too deeply');
    const [, cause = messageOf(error), offset = '0'] =
      /^(.*) at position (\d+)$/s.exec(messageOf(error)) ?? [];
    throw errorAt(text, Number(offset), `not JSON (${cause})`);
  }
}

/**
 * Whether the text may repeat a key, of which `JSON.parse` silently keeps the last value. It does if it has more keys
 * than the parsed value. The count is too high where a string holds a quote and a colon, but such a false alarm only
 * costs a second, slower parse.
 */
export function mayRepeatKeys(text: string, value: unknown): boolean {
  let unmatched = text.match(/"\s*:/g)?.length ?? 0;
  for (const pending = [value]; pending.length > 0; ) {
    const item = pending.pop();
    if (typeof item !== 'object' || item === null) continue;
    const children = Array.isArray(item) ? item : Object.values(item);
    if (children !== item) unmatched -= children.length;
    for (const child of children) if (typeof child === 'object') pending.push(child);
  }
  return unmatched > 0;
}

/** Parses one of our stored formats. It refuses a repeated key, a newer format version, and what breaks the schema. */
export function parseChecked<T>(text: string, schema: SchemaName): T {
  let value: { formatVersion?: unknown } | null;
  try {
    value = JSON.parse(text);
  } catch (error) {
    throw new InputError(`not JSON (${messageOf(error)})`);
  }
  if (mayRepeatKeys(text, value)) parseLosslessly(text);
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
