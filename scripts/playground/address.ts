// The part of the playground's address after "#". Users store it in links, so it has a version, and what a version
// means never changes. docs/reference/playground.md describes the fields.
import { InputError, quoted } from '../../oracle/errors/input-error.ts';
import type { ViewBall } from '../plot/scene-data.ts';
import { linesIn, MODE_NAMES, MODES, type ModeName, type PlaygroundCase } from './modes.ts';
import { MAX_STEP_EXPONENT, type Slide } from './sliding.ts';

const ADDRESS_VERSION = '1';

/** Their requests hold doubles, and their words hold only enough digits to name those. The others' words are exact. */
const MODES_OF_DOUBLES: readonly ModeName[] = ['solids', 'rays', 'booleans'];

/** The fragment that opens a question, given in the words that `check` takes. It is safe as it is in a Markdown link. */
export function addressOf(suite: string, words: readonly string[]): string {
  const fields = [['v', ADDRESS_VERSION], ['suite', suite], ...words.map((word) => ['word', word])];
  return `#${new URLSearchParams(fields)}`;
}

export function addressOfCase({ mode, texts, doubles, slide, view }: PlaygroundCase): string {
  const words =
    mode === 'booleans' ? [texts[0], ...linesIn(texts[1])] : texts.slice(0, texts.findLastIndex(Boolean) + 1);
  const more = new URLSearchParams();
  if (doubles !== MODES_OF_DOUBLES.includes(mode)) more.set('decimals', doubles ? 'doubles' : 'exact');
  if (slide) more.set('slider', [slide.field, slide.ordinal, slide.middle, slide.exponent].join('_'));
  if (view) more.set('view', [...view.centre, view.radius].join('_'));
  const suite = mode === 'solids' && words.length === 3 ? 'motion' : mode;
  return [addressOf(suite, words), String(more)].filter(Boolean).join('&');
}

function textsOf(mode: ModeName, words: readonly string[]): string[] {
  if (mode === 'booleans') return [words[0] ?? '', words.slice(1).join('\n')];
  // That last word is a hint for the program under test, and does not change the answer.
  const given =
    mode === 'rays' && words.length > 3 && words.at(-1) === 'on-surface' ? words.slice(0, -1) : words;
  const { fields } = MODES[mode];
  if (given.length > fields.length)
    throw new InputError(`it has ${given.length} words, but ${mode} takes at most ${fields.length}`);
  return fields.map((_, i) => given[i] ?? '');
}

// The slider and the view do not change the answer, so a damaged one is only left out.
function slideIn(text: string | null): Slide | undefined {
  const match = /^(\d)_(\d{1,3})_(-?\d{1,1300})_(-?\d{1,3})$/.exec(text ?? '');
  if (!match || Math.abs(Number(match[4])) > MAX_STEP_EXPONENT) return undefined;
  return {
    field: Number(match[1]),
    ordinal: Number(match[2]),
    middle: BigInt(match[3]),
    exponent: Number(match[4]),
  };
}

function viewIn(text: string | null): ViewBall | undefined {
  const numbers = (text ?? '').split('_').map(Number);
  const isBall = numbers.length === 4 && numbers.every(Number.isFinite) && numbers[3] > 0;
  return isBall ? { centre: numbers.slice(0, 3), radius: numbers[3] } : undefined;
}

/** @throws InputError if the fragment holds no case. */
export function caseAtAddress(fragment: string): PlaygroundCase {
  const fields = new URLSearchParams(fragment.replace(/^#/, ''));
  const [version, suite, decimals] = ['v', 'suite', 'decimals'].map((name) => fields.get(name));
  if (version === null) throw new InputError(`it does not start with "#v=${ADDRESS_VERSION}"`);
  if (version !== ADDRESS_VERSION)
    throw new InputError(`it has the version ${quoted(version)}, which needs a newer playground`);
  const mode = MODE_NAMES.find((name) => name === (suite === 'motion' ? 'solids' : suite));
  if (mode === undefined) throw new InputError(`it names the unknown suite ${quoted(suite ?? '')}`);
  if (decimals !== null && decimals !== 'exact' && decimals !== 'doubles')
    throw new InputError(`its decimals must be "exact" or "doubles", not ${quoted(decimals)}`);
  return {
    mode,
    texts: textsOf(mode, fields.getAll('word')),
    doubles: decimals === null ? MODES_OF_DOUBLES.includes(mode) : decimals === 'doubles',
    slide: slideIn(fields.get('slider')),
    view: viewIn(fields.get('view')),
  };
}
