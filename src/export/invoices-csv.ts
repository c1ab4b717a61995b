import { tableCsv } from './csv';
import { invoicesTable } from './tables';

export default tableCsv('invoices', invoicesTable);
