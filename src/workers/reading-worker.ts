import { expose } from 'comlink';
import { drawPage } from '../intake/draw-page';
import type { Joining } from '../intake/join/join';
import type { Unpacking } from '../model/reading';
import '../model/told-errors';
import { loadLineReader } from '../ocr/line-reader';
import type { Picture, ReadWord } from '../ocr/reading';
import { compare } from '../pipeline/compare';
import { readFile } from '../pipeline/read-file';
import { readEach } from '../read/share-lines';

const readLines = async (lines: Picture[]): Promise<ReadWord[][]> => readEach(await loadLineReader(), lines);

const unpack = async (file: File, alive: () => void): Promise<Unpacking> =>
  (await import('../intake/containers/unpack')).unpack(file, alive);

const join = async (files: File[], alive: () => void): Promise<Joining> =>
  (await import('../intake/join/join')).joinPictures(files, alive);

const reader = { unpack, join, readFile, readLines, drawPage, compare };
export type Reader = typeof reader;

expose(reader);
