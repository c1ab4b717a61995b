import { Client } from '../../workers/client';

/** Its workers start with the first file. */
export const client = new Client();
