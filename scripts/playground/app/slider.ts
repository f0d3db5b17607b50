// The slider, and the list from which its number is chosen.
import { MODES, type PlaygroundCase } from '../modes.ts';
import {
  decimalText,
  MAX_STEP_EXPONENT,
  type NumberInText,
  numbersInText,
  type Slide,
  STEPS_TO_A_SIDE,
  slideAround,
  stepsIn,
  withNumber,
} from '../sliding.ts';
import { byId, showText } from './dom.ts';

const SIDE = BigInt(STEPS_TO_A_SIDE);
/** The characters to each side by which a number is shown in the list. */
const CONTEXT = { before: 12, after: 8 };

const slidNumber = ({ texts, slide }: PlaygroundCase) =>
  slide && numbersInText(texts[slide.field] ?? '').at(slide.ordinal);

/** The case's slider if it still reaches its number. Otherwise one about that number, or about the last one there is. */
export function fittingSlide(shown: PlaygroundCase): Slide | undefined {
  const { texts, slide } = shown;
  const number = slidNumber(shown);
  if (slide && number) {
    const offset = stepsIn(number, slide.exponent) - slide.middle;
    return offset >= -SIDE && offset <= SIDE ? slide : slideAround(texts, slide.field, slide.ordinal);
  }
  const counts = texts.map((text) => numbersInText(text).length);
  const field = counts.slice(0, 2).findLastIndex(Boolean);
  return field < 0 ? undefined : slideAround(texts, field, counts[field] - 1);
}

/** The texts with the number at this position of the slider. */
export function slidTexts(shown: PlaygroundCase, position: number): readonly string[] {
  const { texts, slide } = shown;
  const number = slidNumber(shown);
  if (!slide || !number) return texts;
  const value = decimalText(slide.middle + BigInt(position), slide.exponent);
  return texts.with(slide.field, withNumber(texts[slide.field], number, value));
}

function inContext(text: string, { start, end }: NumberInText): string {
  const [from, to] = [Math.max(0, start - CONTEXT.before), end + CONTEXT.after];
  const marked = `${text.slice(from, start)}⟦${text.slice(start, end)}⟧${text.slice(end, to)}`;
  return `${from > 0 ? '…' : ''}${marked}${to < text.length ? '…' : ''}`;
}

/** The lesson is true of the example with any value of the number that it slides, and of nothing else. */
function lessonOf({ mode, texts, doubles, slide }: PlaygroundCase): string {
  if (doubles) return 'Each decimal is read as the nearest double, so the slider may step over a tangency.';
  const { example } = MODES[mode];
  const [field, ordinal] = example.slides;
  const withoutNumber = (all: readonly string[]) => {
    const number = numbersInText(all[field]).at(ordinal);
    return JSON.stringify(number && all.with(field, withNumber(all[field], number, '0')));
  };
  const isExample =
    slide?.field === field &&
    slide.ordinal === ordinal &&
    withoutNumber(texts) === withoutNumber(example.texts);
  return isExample ? example.lesson : 'Click any number in a field to slide it.';
}

export function showSlider(shown: PlaygroundCase): void {
  const { mode, texts, slide } = shown;
  const number = slidNumber(shown);
  byId('slider').hidden = number === undefined;
  if (!slide || !number) return;
  const options = texts.flatMap((text, field) =>
    numbersInText(text).map(
      (each, ordinal) =>
        new Option(`${MODES[mode].fields[field].label}: ${inContext(text, each)}`, `${field} ${ordinal}`),
    ),
  );
  const list = byId<HTMLSelectElement>('number');
  list.replaceChildren(...options);
  list.value = `${slide.field} ${slide.ordinal}`;

  const { middle, exponent } = slide;
  const value = decimalText(number.digits, number.exponent);
  const range = byId<HTMLInputElement>('range');
  range.value = String(stepsIn(number, exponent) - middle);
  range.ariaValueText = value;
  showText('value', value);
  showText('from', decimalText(middle - SIDE, exponent));
  showText('to', decimalText(middle + SIDE, exponent));
  showText('step', `in steps of ${decimalText(1n, exponent)}`);
  showText('lesson', lessonOf(shown));
  byId<HTMLButtonElement>('finer').disabled = exponent <= -MAX_STEP_EXPONENT;
  byId<HTMLButtonElement>('coarser').disabled = exponent >= MAX_STEP_EXPONENT;
}
