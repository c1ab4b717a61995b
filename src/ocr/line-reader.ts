import { engine } from '../model/engine';
import { decode, wordsOf } from './decode';
import { inkLevels, type Picture, type ReadWord } from './reading';
import { fetchModel, startSession, Tensor } from './runtime';

/** Our own reader, for one line of print at a time. */
export interface LineReader {
  /** In pixels: how high a line's picture must be. */
  height: number;
  read(line: Picture): Promise<ReadWord[]>;
}

/** What `reader.json` says of the network. */
export interface ReaderShape {
  height: number;
  stride: number;
  alphabet: string;
}

export async function startLineReader(model: Uint8Array, shape: ReaderShape): Promise<LineReader> {
  const session = await startSession(model);
  const { height, stride } = shape;
  const alphabet = [...shape.alphabet];
  return {
    height,
    async read(line) {
      const width = Math.ceil(line.width / stride) * stride;
      const [levels, input, columns] = [
        inkLevels(line),
        new Float32Array(height * width),
        new Float32Array(line.width),
      ];
      for (let y = 0; y < height; y++)
        for (let x = 0; x < line.width; x++) {
          const ink = levels[line.data[y * line.width + x] ?? 0] ?? 0;
          input[y * width + x] = ink;
          // The outermost rows may hold the tails of other lines.
          if (ink > (columns[x] ?? 0) && y > height / 8 && y < height - height / 8) columns[x] = ink;
        }
      const { probabilities } = await session.run({ line: new Tensor(input, [1, 1, height, width]) });
      return wordsOf(decode(probabilities?.data as Float32Array, alphabet), columns, stride, height);
    },
  };
}

export const loadLineReader = engine('reader.onnx', async () => {
  const [model, shape] = await Promise.all([fetchModel('reader.onnx'), fetchModel('reader.json')]);
  return startLineReader(model, JSON.parse(new TextDecoder().decode(shape)) as ReaderShape);
});
