// Runs in the playground's page. It holds the current case, and connects the controls to it.
import { messageOf } from '../../../oracle/errors/input-error.ts';
import { addressOfCase, caseAtAddress } from '../address.ts';
import { exampleOfMode, type ModeName, type PlaygroundCase } from '../modes.ts';
import { numbersInText, slideAround } from '../sliding.ts';
import { byId, showText } from './dom.ts';
import { caretIn, fitFields, showFields, typedTexts } from './fields.ts';
import { flushAddress, recordArrival, recordEdit, recordVisit } from './history.ts';
import { resetTurning } from './pictures.ts';
import { cancelWork, requestAnswer, viewOnShow } from './result.ts';
import { fittingSlide, showSlider, slidTexts } from './slider.ts';

let shown = exampleOfMode('intersection');
/** A visit to another mode loses no typed text. */
const lastOfMode = new Map<ModeName, PlaygroundCase>();
const modeButtons = byId('modes').querySelectorAll('button');

function show(next: PlaygroundCase): void {
  shown = { ...next, slide: fittingSlide(next) };
  lastOfMode.set(shown.mode, shown);
  for (const button of modeButtons) button.ariaPressed = String(button.dataset.mode === shown.mode);
  byId<HTMLInputElement>('doubles').checked = shown.doubles;
  showFields(shown);
  showSlider(shown);
  showText('address-problem');
  byId('shared').textContent = '';
}

function open(next: PlaygroundCase): void {
  show(next);
  resetTurning();
  requestAnswer(shown, { isNewCase: true });
}

function visit(next: PlaygroundCase): void {
  recordVisit(addressOfCase(next));
  open(next);
}

function openAddress(): void {
  recordArrival();
  try {
    open(location.hash === '' ? exampleOfMode('intersection') : caseAtAddress(location.hash));
  } catch (error) {
    open(shown);
    showText('address-problem', `The case in the address could not be opened: ${messageOf(error)}.`);
  }
}

function edit(change: Partial<PlaygroundCase>): void {
  show({ ...shown, ...change });
  recordEdit(addressOfCase(shown));
}

function editQuestion(change: Partial<PlaygroundCase>): void {
  edit(change);
  requestAnswer(shown);
}

const chooseNumber = (field: number, ordinal: number, exponent?: number) =>
  edit({ slide: slideAround(shown.texts, field, ordinal, exponent) });

function changeStep(change: number): void {
  if (shown.slide) chooseNumber(shown.slide.field, shown.slide.ordinal, shown.slide.exponent + change);
}

function chooseClickedNumber({ target }: Event): void {
  const [field, place] = caretIn(target) ?? [];
  if (field === undefined || place === undefined) return;
  const ordinal = numbersInText(shown.texts[field]).findIndex(
    ({ start, end }) => start <= place && place <= end,
  );
  if (ordinal >= 0 && (field !== shown.slide?.field || ordinal !== shown.slide.ordinal))
    chooseNumber(field, ordinal);
}

async function copyLink(): Promise<void> {
  recordEdit(addressOfCase(shown));
  flushAddress();
  try {
    await navigator.clipboard.writeText(location.href);
    byId('shared').textContent =
      'Copied. The part from “#” on opens this case in any copy of the playground.';
  } catch {
    byId('shared').textContent = 'The browser did not allow copying. Its address bar holds the link.';
  }
}

const on = (id: string, type: string, listener: (event: Event) => void) =>
  byId(id).addEventListener(type, listener);

on('fields', 'input', () => editQuestion({ texts: typedTexts(), view: undefined }));
on('fields', 'click', chooseClickedNumber);
on('doubles', 'change', () => editQuestion({ doubles: byId<HTMLInputElement>('doubles').checked }));
// The picture keeps its frame while a number slides, so that only what the number moves is seen to move.
on('range', 'input', () =>
  editQuestion({
    texts: slidTexts(shown, byId<HTMLInputElement>('range').valueAsNumber),
    view: shown.view ?? viewOnShow(),
  }),
);
on('number', 'change', () => {
  const [field, ordinal] = byId<HTMLSelectElement>('number').value.split(' ').map(Number);
  chooseNumber(field, ordinal);
});
on('finer', 'click', () => changeStep(-1));
on('coarser', 'click', () => changeStep(1));
on('example', 'click', () => visit(exampleOfMode(shown.mode)));
on('share', 'click', copyLink);
on('fit', 'click', () => {
  resetTurning();
  editQuestion({ view: undefined });
});
on('cancel', 'click', () => {
  cancelWork();
  byId('again').focus();
});
on('again', 'click', () => requestAnswer(shown));
on('types', 'click', ({ target }) => {
  if (!(target as Element).closest('a')) return;
  flushAddress();
  // On a narrower screen the list is below the answer and the picture.
  const top = Math.min(...['answer', 'pictures'].map((id) => byId(id).getBoundingClientRect().top));
  if (top < 0) scrollBy(0, top);
});
for (const button of modeButtons) {
  const mode = button.dataset.mode as ModeName;
  button.addEventListener('click', () => visit(lastOfMode.get(mode) ?? exampleOfMode(mode)));
}
// Leaving a field or letting go of the slider is a good moment, as the user may be about to reload or copy the address.
on('question', 'focusout', flushAddress);
on('range', 'pointerup', flushAddress);
addEventListener('hashchange', openAddress);
addEventListener('resize', fitFields);
openAddress();
