import './told-errors';

const starters = new Map<string, string>();

/**
 * Firefox asks the server, and not the service worker, for what a blob imports statically. So the import is dynamic,
 * and the messages that come before the module listens are held for it.
 */
const starterOf = (address: string): string => `
  const early = [];
  const hold = (event) => (event.stopImmediatePropagation(), early.push(event));
  addEventListener('message', hold);
  import(${JSON.stringify(address)}).then(() => {
    removeEventListener('message', hold);
    for (const { data, ports } of early.splice(0)) dispatchEvent(new MessageEvent('message', { data, ports }));
  }, (error) => reportError(error));`;

/**
 * Starts the module that an import with `?worker&url` names. A worker that is loaded from its address has no content
 * security policy unless the host sends one. One that starts from a blob inherits the page's.
 */
export function startWorker(script: string): Worker {
  const source = starterOf(new URL(script, location.href).href);
  const starter = starters.get(script) ?? URL.createObjectURL(new Blob([source], { type: 'text/javascript' }));
  starters.set(script, starter);
  return new Worker(starter, { type: 'module', name: script });
}
