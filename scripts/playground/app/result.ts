// Shows what the oracle says of the current question, and how far the work on it is.
import type { ViewBall } from '../../plot/scene-data.ts';
import type { OracleMessage, ShownAnswer } from '../messages.ts';
import { MODES, type TypedQuestion } from '../modes.ts';
import { byId, element, showText } from './dom.ts';
import { OracleClient } from './oracle-client.ts';
import { isPainting, showPictures, stopPictures, watchPainting } from './pictures.ts';

/** Work that ends within this many milliseconds is not announced, so that nothing flickers. */
const QUIET_TIME = 400;

let current: TypedQuestion | undefined;
/** What is still to come for the current question. */
let awaited: 'answer' | 'pictures' | undefined;
let isCancelled = false;
let shownView: ViewBall | undefined;
let announcement: ReturnType<typeof setTimeout> | undefined;
/** Replies to the questions of an earlier case are of no interest. */
let questionsOfCase = new WeakSet<TypedQuestion>();

/** Marks a type in the list, and brings it into sight if the list scrolls. The page itself stays where it is. */
function markType(type?: string): void {
  const list = byId('types');
  for (const link of list.querySelectorAll('a')) {
    link.ariaCurrent = link.dataset.type === type ? 'true' : null;
    const top = link.offsetTop - list.scrollTop;
    if (link.ariaCurrent && (top < 0 || top + link.offsetHeight > list.clientHeight))
      list.scrollTop = link.offsetTop - list.clientHeight / 2;
  }
}

function showAnswer(answer?: ShownAnswer, notes: readonly string[] = [], error?: string): void {
  showText('error', error);
  showText('heading', answer?.type ? `${answer.heading}: ${answer.type}` : answer?.heading);
  showText('details', answer?.details.join('\n'));
  byId('notes').replaceChildren(...notes.map((note) => element('li', note)));
  markType(answer?.type);
}

function showProgress(isAnnounced = false): void {
  const isWorking = !isCancelled && (awaited !== undefined || isPainting());
  const { body } = document;
  body.dataset.awaited = awaited ?? (isWorking ? 'pixels' : 'nothing');
  if (isWorking && !isAnnounced && byId('cancel').hidden) {
    announcement ??= setTimeout(() => showProgress(true), QUIET_TIME);
  } else {
    clearTimeout(announcement);
    announcement = undefined;
    byId('cancel').hidden = !isWorking;
  }
  const isSlow = !byId('cancel').hidden;
  const activity = awaited === 'answer' ? 'Working…' : 'Drawing…';
  body.classList.toggle('slow', isSlow);
  byId('status').textContent = isSlow ? activity : isCancelled ? 'Cancelled.' : '';
  byId('again').hidden = !isCancelled;
}

const oracle = new OracleClient((message: OracleMessage, question) => {
  if (!questionsOfCase.has(question)) return;
  if (message.kind === 'answer') showAnswer(message.answer, message.notes);
  else if (message.kind === 'error') {
    showAnswer(undefined, [], message.message);
    dropPictures('There is no picture. The answer says what is wrong.');
  } else {
    showPictures(message.pictures, message.problem);
    const scene = message.pictures.at(0)?.scene;
    const isOfQuadrics = scene && 'surfaces' in scene && !scene.solids && !scene.edges;
    shownView =
      isOfQuadrics && question === current ? { centre: scene.centre, radius: scene.radius } : undefined;
  }
  if (question === current) awaited = message.kind === 'answer' ? 'pictures' : undefined;
  showProgress();
});

function dropPictures(reason: string): void {
  showPictures([], reason);
  shownView = undefined;
}

/** The ball that the picture of quadrics shows, if the picture chose it or was given it. */
export const viewOnShow = (): ViewBall | undefined => shownView;

/** Asks for an answer. The one before stays until it comes, and fades if that takes long. */
export function requestAnswer(
  { mode, texts, doubles, view }: TypedQuestion,
  { isNewCase = false } = {},
): void {
  current = { mode, texts, doubles, view };
  if (isNewCase) {
    questionsOfCase = new WeakSet();
    stopPictures();
    showAnswer();
  }
  questionsOfCase.add(current);
  // The picture on show is of the question before.
  shownView = undefined;
  [awaited, isCancelled] = ['answer', false];
  showText('command', `The answer of ${MODES[mode].command}`);
  oracle.ask(current);
  showProgress();
}

export function cancelWork(): void {
  oracle.cancel();
  stopPictures();
  // What is shown may belong to an earlier question.
  if (awaited === 'answer') showAnswer();
  if (awaited !== undefined) dropPictures('There is no picture, as the work was cancelled.');
  [awaited, isCancelled] = [undefined, true];
  showProgress();
}

watchPainting(() => showProgress());
