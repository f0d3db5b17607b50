// An error that is copied to another thread loses its class, which decides how the command ends.
import { InputError, messageOf } from '../../oracle/errors/input-error.ts';
import { ImplementationFailure } from '../../properties/implementation.ts';

export type SentError = Pick<Error, 'name' | 'message' | 'stack'>;

const CLASSES = new Map<string, new () => Error>(Object.entries({ InputError, ImplementationFailure }));

export function sendable(error: unknown): SentError {
  const { name, message, stack } = error instanceof Error ? error : new Error(messageOf(error));
  return { name, message, stack };
}

export const receivedError = (sent: SentError): Error =>
  Object.assign(new (CLASSES.get(sent.name) ?? Error)(), sent);
