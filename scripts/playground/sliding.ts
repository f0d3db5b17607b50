// Moves one number of a text in steps of a power of ten. All of it is in integers, so 0.1 + 0.2 is written as 0.3.
import { NUMBER } from '../../oracle/notation/numbers/spelling.ts';

/** The slider has this many steps to each side of its middle. */
export const STEPS_TO_A_SIDE = 20;
/** A little more than the range of doubles. */
export const MAX_STEP_EXPONENT = 400;
const MAX_NUMBER_LENGTH = 400;
/** A list of more would be of no use to choose from. */
const MAX_NUMBERS = 200;

/** The slider's values are (middle + k) · 10^exponent. */
export interface Slide {
  readonly field: number;
  /** Which of the field's numbers moves, from 0. */
  readonly ordinal: number;
  readonly middle: bigint;
  readonly exponent: number;
}

/** A decimal in a text, with the sign before it. Its value is digits · 10^exponent. */
export interface NumberInText {
  readonly start: number;
  readonly end: number;
  readonly digits: bigint;
  readonly exponent: number;
  /** The sign and any blanks after it, as typed. */
  readonly sign: string;
}

/** Powers and names such as v0 are matched too, so that their digits are passed over. */
const TOKEN = new RegExp(
  String.raw`(?:\^|\*\*)\s*(?:[{(]\s*)?[+-]?\d+|[\p{L}_][\p{L}\d_]*|([+\-−] *)?(${NUMBER})`,
  'giu',
);
const DECIMAL = /^(\d*)\.?(\d*)(?:e([+-]?\d+))?$/i;

export function numbersInText(text: string): NumberInText[] {
  const found: NumberInText[] = [];
  for (const { 0: whole, 1: sign = '', 2: number = '', index } of text.matchAll(TOKEN)) {
    const match = number !== '' && number.length <= MAX_NUMBER_LENGTH && DECIMAL.exec(number);
    if (!match) continue;
    const [, before, after, power = '0'] = match;
    const exponent = Number(power) - after.length;
    if (Math.abs(exponent) > MAX_STEP_EXPONENT) continue;
    const digits = BigInt(before + after) * (/[-−]/.test(sign) ? -1n : 1n);
    if (found.push({ start: index, end: index + whole.length, digits, exponent, sign }) === MAX_NUMBERS)
      break;
  }
  return found;
}

/** digits · 10^exponent, exactly, and with an exponent only where it would have many zeros. */
export function decimalText(digits: bigint, exponent: number): string {
  if (digits === 0n) return '0';
  if (digits < 0n) return `-${decimalText(-digits, exponent)}`;
  if (digits % 10n === 0n) return decimalText(digits / 10n, exponent + 1);
  const text = String(digits);
  if (exponent > 6 || text.length + exponent < -6) return `${text}e${exponent}`;
  if (exponent >= 0) return text + '0'.repeat(exponent);
  const padded = text.padStart(1 - exponent, '0');
  return `${padded.slice(0, exponent)}.${padded.slice(exponent)}`;
}

/** How many steps of 10^exponent make the number, to the nearest. */
export function stepsIn(number: NumberInText, exponent: number): bigint {
  const shift = BigInt(number.exponent - exponent);
  if (shift >= 0n) return number.digits * 10n ** shift;
  const step = 10n ** -shift;
  return (number.digits + (number.digits < 0n ? -step : step) / 2n) / step;
}

/** Tenths for a number from 0.1 to 10, and in proportion for others. */
function usualExponent({ digits, exponent }: NumberInText): number {
  const decade = digits === 0n ? 0 : String(digits).replace('-', '').length - 1 + exponent;
  return Math.min(decade >= 0 ? decade - 1 : decade, MAX_STEP_EXPONENT);
}

/** A slider with this number in its middle, if the text has such a number. */
export function slideAround(
  texts: readonly string[],
  field: number,
  ordinal: number,
  given?: number,
): Slide | undefined {
  const number = numbersInText(texts[field] ?? '').at(ordinal);
  if (number === undefined) return undefined;
  const exponent = given ?? usualExponent(number);
  return { field, ordinal, middle: stepsIn(number, exponent), exponent };
}

/** The text with another value in place of the number. In a sum, the sign before it follows the value. */
export function withNumber(text: string, { start, end, sign }: NumberInText, value: string): string {
  const isInSum = sign !== '' && /[\p{L}\p{N}.)\]}]\s*$/u.test(text.slice(Math.max(0, start - 40), start));
  const written = isInSum
    ? (value.startsWith('-') ? '-' : '+') + sign.slice(1) + value.replace('-', '')
    : value;
  return text.slice(0, start) + written + text.slice(end);
}
