// The part of the playground's address after "#". Users store it in links, so it has a version.

const ADDRESS_VERSION = '1';

/** The fragment that opens a question, given in the words that `check` takes. It is safe as it is in a Markdown link. */
export function addressOf(suite: string, words: readonly string[]): string {
  const fields = [['v', ADDRESS_VERSION], ['suite', suite], ...words.map((word) => ['word', word])];
  return `#${new URLSearchParams(fields)}`;
}
