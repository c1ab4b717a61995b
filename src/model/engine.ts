import { message, ToldError } from '../messages/message';
import { once } from './once';

/** For an engine that fails to start. Its own account, of sections and offsets, is for the console. */
export const engineFailed =
  (name: string) =>
  (error: unknown): never => {
    console.error(error);
    throw new ToldError(message('worker.engineFailed', { name }));
  };

/** Loads an engine or a model at the first call. */
export const engine = <Engine>(name: string, start: () => Promise<Engine>): (() => Promise<Engine>) =>
  once(() => start().catch(engineFailed(name)));
