import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { create, type Font } from 'fontkit';

const google = (name: string) => ({
  regular: `@expo-google-fonts/${name.toLowerCase()}/400Regular/${name}_400Regular.ttf`,
  bold: `@expo-google-fonts/${name.toLowerCase()}/700Bold/${name}_700Bold.ttf`,
  italic: `@expo-google-fonts/${name.toLowerCase()}/400Regular_Italic/${name}_400Regular_Italic.ttf`,
});
const dejaVu = (name: string, slant: string) => ({
  regular: `dejavu-fonts-ttf/ttf/DejaVu${name}.ttf`,
  bold: `dejavu-fonts-ttf/ttf/DejaVu${name}-Bold.ttf`,
  italic: `dejavu-fonts-ttf/ttf/DejaVu${name}-${slant}.ttf`,
});

/** The first five have the metrics of Arial, Calibri, Times New Roman, Cambria and Courier New. */
const FAMILIES = {
  arimo: google('Arimo'),
  carlito: google('Carlito'),
  tinos: google('Tinos'),
  caladea: google('Caladea'),
  cousine: google('Cousine'),
  'dejavu-sans': dejaVu('Sans', 'Oblique'),
  'dejavu-condensed': dejaVu('SansCondensed', 'Oblique'),
  'dejavu-serif': dejaVu('SerifCondensed', 'Italic'),
  'dejavu-mono': dejaVu('SansMono', 'Oblique'),
};

export type FontFamily = keyof typeof FAMILIES;
export type FontWeight = 'regular' | 'bold' | 'italic';
export type FontFace = `${FontFamily}/${FontWeight}`;

const { resolve } = createRequire(import.meta.url);

export function fontFile(face: FontFace): string {
  const [family, weight] = face.split('/') as [FontFamily, FontWeight];
  return resolve(FAMILIES[family][weight]);
}

export interface Glyph {
  /** In ems. */
  advance: number;
  missing: boolean;
  /** SVG path data in thousandths of an em, with y growing downwards. */
  outline: () => string;
}

const faces = new Map<FontFace, { font: Font; glyphs: Map<string, Glyph> }>();

export function glyphOf(face: FontFace, character: string): Glyph {
  let loaded = faces.get(face);
  if (!loaded) {
    loaded = { font: create(readFileSync(fontFile(face))) as Font, glyphs: new Map() };
    faces.set(face, loaded);
  }
  let glyph = loaded.glyphs.get(character);
  if (!glyph) {
    const { unitsPerEm } = loaded.font;
    const source = loaded.font.glyphForCodePoint(character.codePointAt(0) ?? 0);
    let outline: string | undefined;
    glyph = {
      advance: source.advanceWidth / unitsPerEm,
      missing: source.id === 0,
      outline: () => (outline ??= source.path.scale(1000 / unitsPerEm, -1000 / unitsPerEm).toSVG()),
    };
    loaded.glyphs.set(character, glyph);
  }
  return glyph;
}

/** Some families lack the rupee and lira signs; text that holds one is set in Arimo, as a word processor would. */
export function faceFor(text: string, family: FontFamily, weight: FontWeight): FontFace {
  const face: FontFace = `${family}/${weight}`;
  return [...text].some((character) => glyphOf(face, character).missing) ? `arimo/${weight}` : face;
}

/** Without kerning or ligatures, which every writer turns off, so that the truth's boxes hold for all of them. */
export function textWidth(text: string, face: FontFace, size: number): number {
  let ems = 0;
  for (const character of text) ems += glyphOf(face, character).advance;
  return ems * size;
}
