import { parse } from 'lossless-json';
import { InputError, messageOf } from '../../oracle/input-error.ts';
import { errorAt } from '../../oracle/notation/tokens.ts';

/** A number outside a string that a double might not hold exactly. A false alarm only costs time. */
const INEXACT_NUMBER = /[[,:]\s*-?(\d{16}|\d+[.eE])/;

/** JSON in which a number that `JSON.parse` might round stays the string that was typed. */
export function parseJson(text: string): unknown {
  if (!INEXACT_NUMBER.test(text)) {
    try {
      return JSON.parse(text);
    } catch {
      // The slower parser's message has the place.
    }
  }
  try {
    return parse(text, null, (digits) => digits);
  } catch (error) {
    if (error instanceof RangeError) throw new InputError('the JSON is nested too deeply');
    const [, cause = messageOf(error), offset = '0'] =
      /^(.*) at position (\d+)$/s.exec(messageOf(error)) ?? [];
    throw errorAt(text, Number(offset), `not JSON (${cause})`);
  }
}

export function parseJsonRecord(text: string): Record<string, unknown> {
  const value = parseJson(text);
  if (typeof value !== 'object' || value === null || Array.isArray(value))
    throw new InputError('expected a JSON object');
  return value as Record<string, unknown>;
}
