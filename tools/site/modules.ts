import { fileURLToPath } from 'node:url';

export const MODULES = fileURLToPath(new URL('../../node_modules', import.meta.url));
