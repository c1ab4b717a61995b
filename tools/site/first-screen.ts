import type { Plugin } from 'vite';

/** The script that draws the first screen. */
const MOUNT = /\/src\/ui\/mount\.tsx$/;
/** What grows with each language and country. */
const GROWING = /\/src\/locale\/(languages|countries)\//;

/** Fails the build if the first screen has to load a vocabulary or a country's record. */
export const firstScreen = (): Plugin => ({
  name: 'first-screen',
  generateBundle(_, bundle) {
    const chunks = Object.values(bundle).filter((file) => file.type === 'chunk');
    const holds = ({ moduleIds }: { moduleIds: string[] }, pattern: RegExp): string | undefined =>
      moduleIds.find((id) => pattern.test(id.replaceAll('\\', '/')));
    if (!chunks.some((chunk) => holds(chunk, MOUNT))) this.error('The first screen was not found.');
    const loaded = new Set(chunks.filter((chunk) => chunk.isEntry || holds(chunk, MOUNT)));
    for (const chunk of loaded) {
      for (const other of chunks) if (chunk.imports.includes(other.fileName)) loaded.add(other);
      const growing = holds(chunk, GROWING);
      if (growing) this.error(`The first screen loads ${growing}. Import what needs it with import().`);
    }
  },
});
