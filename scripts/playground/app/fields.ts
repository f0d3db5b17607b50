// The text fields of a question.
import { MODES, type PlaygroundCase } from '../modes.ts';
import { byId, element } from './dom.ts';

const areas = () => [...byId('fields').querySelectorAll('textarea')];

export const typedTexts = (): string[] => areas().map(({ value }) => value);

/** The field and the place in it of the caret, if this is a field. */
export function caretIn(target: EventTarget | null): [field: number, place: number] | undefined {
  return target instanceof HTMLTextAreaElement ? [areas().indexOf(target), target.selectionStart] : undefined;
}

/** Each field is as high as its text, up to the limit in the style. */
export function fitFields(): void {
  for (const area of areas()) {
    area.style.height = 'auto';
    area.style.height = `${area.scrollHeight + 2}px`;
  }
}

export function showFields({ mode, texts }: PlaygroundCase): void {
  const holder = byId('fields');
  if (holder.dataset.mode !== mode) {
    holder.dataset.mode = mode;
    holder.replaceChildren(
      ...MODES[mode].fields.flatMap(({ label, style, placeholder = '' }, i) => {
        const id = `field-${i}`;
        const area = Object.assign(element('textarea'), {
          id,
          rows: 1,
          placeholder,
          spellcheck: false,
          autocapitalize: 'off',
        });
        return [Object.assign(element('label', label, style), { htmlFor: id }), area];
      }),
    );
    byId('notation').textContent = MODES[mode].notation.join('\n');
  }
  // Setting a field to the text that it has would lose its caret and its history of edits.
  for (const [i, area] of areas().entries()) if (area.value !== texts[i]) area.value = texts[i];
  fitFields();
}
