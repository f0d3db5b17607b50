// Keeps the address up to date. All the edits to one case make one entry in the browser's history, after that case's own.

/** Browsers ignore or refuse a page that changes its address much more often. In milliseconds. */
const LEAST_INTERVAL = 350;

let unwritten: string | undefined;
let pause: ReturnType<typeof setTimeout> | undefined;
let isEntryOfEdits = false;

/** Writes the last edit to the address now, if it is not there yet. */
export function flushAddress(): void {
  if (unwritten !== undefined && unwritten !== location.hash) {
    history[isEntryOfEdits ? 'replaceState' : 'pushState'](null, '', unwritten);
    isEntryOfEdits = true;
  }
  unwritten = undefined;
}

function flushAndPause(): void {
  pause = unwritten === undefined ? undefined : setTimeout(flushAndPause, LEAST_INTERVAL);
  flushAddress();
}

export function recordEdit(address: string): void {
  unwritten = address;
  if (pause === undefined) flushAndPause();
}

/** The browser has gone to another address by itself. */
export function recordArrival(): void {
  [unwritten, isEntryOfEdits] = [undefined, false];
}

/** The page goes to another case. */
export function recordVisit(address: string): void {
  flushAddress();
  if (address !== location.hash) history.pushState(null, '', address);
  recordArrival();
}
