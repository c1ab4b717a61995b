import { expose } from 'comlink';
import { drawPage } from './draw-page';
import { readFile } from './read-file';

const engine = { readFile, drawPage };
export type Engine = typeof engine;

expose(engine);
