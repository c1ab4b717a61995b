const starters = new Map<string, string>();

/**
 * Starts the module that an import with `?worker&url` names. A worker that is loaded from its address has no content
 * security policy unless the host sends one. One that starts from a blob inherits the page's.
 */
export function startWorker(script: string): Worker {
  const source = `import ${JSON.stringify(new URL(script, location.href).href)};`;
  const starter = starters.get(script) ?? URL.createObjectURL(new Blob([source], { type: 'text/javascript' }));
  starters.set(script, starter);
  return new Worker(starter, { type: 'module', name: script });
}
