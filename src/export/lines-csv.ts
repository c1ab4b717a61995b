import { tableCsv } from './csv';
import { linesTable } from './tables';

export default tableCsv('lines', linesTable);
