import { parseArgs } from 'node:util';
import { textLines } from './text-lines';

const { values } = parseArgs({
  allowPositionals: true,
  options: { count: { type: 'string', default: '10' }, seed: { type: 'string', default: '1' } },
});
console.log([...textLines(Number(values.count), values.seed)].join('\n'));
