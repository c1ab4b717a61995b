import { invoicesCsv, linesCsv } from './csv';
import type { Exporter } from './exporter';
import { jsonFiles } from './json-files';

/** The download menu, in its order. */
export const EXPORTERS: Exporter[] = [invoicesCsv, linesCsv, jsonFiles];
