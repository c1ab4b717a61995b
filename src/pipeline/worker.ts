import { expose } from 'comlink';
import { loadLineReader } from '../ocr/line-reader';
import type { Picture, ReadWord } from '../ocr/reading';
import { compare } from './compare';
import { drawPage } from './draw-page';
import { readFile } from './read-file';
import { readEach } from './share-lines';

const readLines = async (lines: Picture[]): Promise<ReadWord[][]> => readEach(await loadLineReader(), lines);

const engine = { readFile, readLines, drawPage, compare };
export type Engine = typeof engine;

expose(engine);
