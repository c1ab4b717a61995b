/** Control characters, and those that turn the direction of writing, by which "fdp.exe" passes for a PDF. */
const UNSEEN = /[\p{Cc}\u202a-\u202e\u2066-\u2069]/gu;
const LONGEST = 200;

function shortened(name: string): string {
  const extension = /\.\w{1,5}$/.exec(name)?.[0] ?? '';
  return name.length > LONGEST ? name.slice(0, LONGEST - extension.length).toWellFormed() + extension : name;
}

/** A path that stays inside its archive and can be shown. */
export function cleanPath(path: string): string {
  const names = path.split(/[/\\]/).map((name) => shortened(name.replace(UNSEEN, '').trim().normalize()));
  return names.filter((name) => !/^(\.{0,2}|[a-z]:)$/i.test(name)).join('/') || 'unnamed';
}

/** A mail's subject, or an attachment's name, in which a slash starts no folder. */
export const asFileName = (text: string): string =>
  text
    .replace(/[/\\]/g, '-')
    .replace(/^[.\s]+/, '')
    .trim();

/** Gives each path as it is the first time, and with a count after that: "invoice (2).pdf". */
export function distinctPaths(): (path: string) => string {
  const counts = new Map<string, number>();
  return function distinct(path): string {
    const count = (counts.get(path) ?? 0) + 1;
    counts.set(path, count);
    return count === 1 ? path : distinct(path.replace(/(\.\w+)?$/, ` (${count})$1`));
  };
}
