import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { dirname, join, relative } from 'node:path';
import { fileURLToPath } from 'node:url';
import { describe, expect, it } from 'vitest';

const ROOT = fileURLToPath(new URL('..', import.meta.url));
const [README, DOCS] = [join(ROOT, 'README.md'), join(ROOT, 'docs')];
const FILES = readdirSync(DOCS, { recursive: true, encoding: 'utf8' }).map((name) => join(DOCS, name));
const PAGES = FILES.filter((file) => file.endsWith('.md'));

const prose = (page: string): string => readFileSync(page, 'utf8').replace(/^```[^]*?^```/gm, '');

/** The links and pictures of a page that lead to a file of this repository. */
function linksOf(page: string): { written: string; file: string; anchor?: string }[] {
  return [...prose(page).matchAll(/\]\((?!https?:)([^)#]*)(?:#([^)]+))?\)/g)].map(([written, path, anchor]) => ({
    written: `${relative(ROOT, page)}: ${written}`,
    file: path ? join(dirname(page), path) : page,
    anchor,
  }));
}

/** As GitHub names a page's headings. */
function anchorsOf(page: string): string[] {
  return (prose(page).match(/(?<=^#+ ).+/gm) ?? []).map((heading) =>
    heading
      .toLowerCase()
      .replace(/[^\p{L}\d _-]/gu, '')
      .replaceAll(' ', '-'),
  );
}

describe('the manual', () => {
  const links = [README, ...PAGES].flatMap(linksOf);

  it('links only to files and headings that exist', () => {
    const broken = links.filter(
      ({ file, anchor }) => !existsSync(file) || (anchor && !anchorsOf(file).includes(anchor)),
    );
    expect(broken.map(({ written }) => written)).toEqual([]);
  });

  it('has every page listed in the README', () => {
    expect(linksOf(README).map(({ file }) => file)).toEqual(expect.arrayContaining(PAGES));
  });

  it('shows every picture that it holds', () => {
    const isPicture = (file: string): boolean => file.endsWith('.png');
    expect(new Set(links.map(({ file }) => file).filter(isPicture))).toEqual(new Set(FILES.filter(isPicture)));
  });
});
