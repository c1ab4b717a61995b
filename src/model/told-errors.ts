import { transferHandlers, type TransferHandler } from 'comlink';
import { ToldError, type Message } from '../messages/message';

// Of an error that a call between threads throws, Comlink passes on only the text. Both threads import this file, so
// that a `ToldError` arrives as one.

type Thrown = TransferHandler<{ value: unknown }, object | { told: Message }>;
const plain = transferHandlers.get('throw') as Thrown;

transferHandlers.set('throw', {
  canHandle: plain.canHandle,
  serialize: (thrown) =>
    thrown.value instanceof ToldError ? [{ told: thrown.value.told }, []] : plain.serialize(thrown),
  deserialize(sent) {
    if ('told' in sent) throw new ToldError(sent.told);
    return plain.deserialize(sent);
  },
} satisfies Thrown);
