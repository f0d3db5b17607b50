// Text reaches the page only through `textContent` and `value`, so it is never read as markup.

export const byId = <Kind extends HTMLElement = HTMLElement>(id: string) =>
  document.getElementById(id) as Kind;

export const element = <Tag extends keyof HTMLElementTagNameMap>(
  tag: Tag,
  textContent = '',
  className = '',
) => Object.assign(document.createElement(tag), { textContent, className });

/** Shows an element with this text, or hides it if there is none. */
export function showText(id: string, text = ''): void {
  const target = byId(id);
  // A screen reader would announce the same text again.
  if (target.textContent !== text) target.textContent = text;
  target.hidden = text === '';
}

/** A page from a file may not load a worker from another file, so the page holds each worker's code as text. */
export const workerAddress = (id: string): string =>
  URL.createObjectURL(new Blob([byId(id).textContent ?? ''], { type: 'text/javascript' }));
