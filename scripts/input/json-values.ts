import { parse } from 'lossless-json';
import { InputError, messageOf } from '../../oracle/input-error.ts';

/** A number outside a string that a double might not hold exactly. A false alarm only costs time. */
const INEXACT_NUMBER = /[[,:]\s*-?(\d{16}|\d+[.eE])/;

/** JSON in which a number that `JSON.parse` might round stays the string that was typed. */
export function parseJson(text: string): unknown {
  try {
    return INEXACT_NUMBER.test(text) ? parse(text, null, (digits) => digits) : JSON.parse(text);
  } catch (error) {
    throw new InputError(
      error instanceof RangeError ? 'the JSON is nested too deeply' : `not JSON (${messageOf(error)})`,
    );
  }
}

export function parseJsonRecord(text: string): Record<string, unknown> {
  const value = parseJson(text);
  if (typeof value !== 'object' || value === null || Array.isArray(value))
    throw new InputError('expected a JSON object');
  return value as Record<string, unknown>;
}
