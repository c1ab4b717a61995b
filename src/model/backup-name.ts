/** The entry by which a ZIP is known for a backup. */
export const MANIFEST = 'tallyproof-backup.json';

/** The folders among a ZIP's paths that hold a backup. Each ends in a slash, and the top is empty. */
export const backupFolders = (paths: string[]): string[] =>
  paths.flatMap((path) => (path === MANIFEST || path.endsWith(`/${MANIFEST}`) ? path.slice(0, -MANIFEST.length) : []));
