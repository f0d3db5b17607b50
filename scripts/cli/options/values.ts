import { InvalidArgumentError } from 'commander';
import { formatFraction, fromDecimal, parseFraction } from '../../../oracle/notation/numbers/fractions.ts';

export function positiveInteger(text: string): number {
  const value = Number(text.replaceAll('_', ''));
  if (!Number.isSafeInteger(value) || value < 1)
    throw new InvalidArgumentError('Expected a whole number above 0.');
  return value;
}

export function wholeNumber(text: string): number {
  if (!/^\d{1,15}$/.test(text)) throw new InvalidArgumentError('Expected a whole number.');
  return Number(text);
}

const UNIT_SECONDS: Readonly<Record<string, number>> = { ms: 0.001, '': 1, s: 1, m: 60, h: 3600, d: 86_400 };
/** Node's timers reach just under 25 days. */
const MAX_SECONDS = 24 * UNIT_SECONDS.d;

export function secondsOrZero(text: string): number {
  const parts = [...text.matchAll(/(\d+\.?\d*|\.\d+)(ms|[smhd]|$)/g)];
  const value = parts.reduce((sum, [, amount, unit]) => sum + Number(amount) * UNIT_SECONDS[unit], 0);
  if (text === '' || parts.map(([whole]) => whole).join('') !== text || value > MAX_SECONDS) {
    throw new InvalidArgumentError('Expected a time of at most 24d, such as 2.5, 30s, 10m or 8h.');
  }
  return value;
}

export function seconds(text: string): number {
  const value = secondsOrZero(text);
  if (value === 0) throw new InvalidArgumentError('Expected a time above 0.');
  return value;
}

/** For an option that may be repeated, or given a list with commas. */
export const list = (text: string, earlier: readonly string[] = []): string[] => [
  ...earlier,
  ...text.split(',').map((name) => name.trim()),
];

export function shard(text: string): { index: number; count: number } {
  const [index, count] = /^(\d{1,6})\/(\d{1,6})$/.exec(text)?.slice(1).map(Number) ?? [0, 0];
  if (index < 1 || index > count)
    throw new InvalidArgumentError('Expected i/n with i from 1 to n, such as 2/8.');
  return { index, count };
}

/** A decimal or a fraction that is not negative, as an exact fraction. */
export function exactNumber(text: string): string {
  if (/^\d{1,999}\/[1-9]\d{0,999}$/.test(text)) return formatFraction(parseFraction(text));
  if (!/^(\d+\.?\d*|\.\d+)(e[+-]?\d{1,3})?$/i.test(text))
    throw new InvalidArgumentError('Expected a number such as 1e-7.');
  return formatFraction(fromDecimal(text));
}
