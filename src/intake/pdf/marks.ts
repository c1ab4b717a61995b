import { OPS } from 'pdfjs-dist/legacy/build/pdf.mjs';
import { boxAround, type Box, type Size } from '../../model/box';
import type { PlacedPicture } from '../format';
import { boxOf, type Glyph } from './glyphs';
import type { Operators } from './operators';
import { rulesOfPath } from './rules';
import { WHITE } from './sight/coats';
import { IDENTITY, multiply, Painter, STROKES, type Handlers, type IsOn } from './sight/painter';
import { placedBox, UNIT_SQUARE, type Matrix } from './sight/shapes';
import { isRuleSeen, whyUnseen, type Ink } from './sight/sight';

/** What a page's operators put on it, in points from the top left corner of the page as shown. */
export interface Marks {
  /** Seen or not. Hidden rules, and pictures on a layer that is off, are left out. */
  glyphs: Glyph[];
  rules: Box[];
  pictures: PlacedPicture[];
  /** How many curves are filled: text drawn as outlines makes thousands. */
  curves: number;
  /** How many short straight edges are painted: a QR code drawn as shapes makes hundreds. */
  steps: number;
  /** The box around those. */
  stepsBox?: Box;
}

interface Font {
  name?: string;
  bold?: boolean;
  fontMatrix?: Matrix;
  isType3Font?: boolean;
}

interface FontGlyph {
  unicode: string;
  width: number;
  isSpace: boolean;
}

/** Text rendering modes, of which each has a twin that also makes a clip of the letters. */
const [STROKED, FILLED_AND_STROKED, UNPAINTED, CLIPPING] = [1, 2, 3, 4];
/** Blocks, discs and the signs of symbol fonts. */
const SYMBOL = /[\u2580-\u27bf\u2b00-\u2bff\ue000-\uf8ff]/;
/** A typical glyph's advance as a share of the font size. */
const USUAL_ADVANCE = 0.52;
/** TeX's euro fonts keep their one sign in the place of the letter e. */
const TEX_EURO = /fey[mb][rol]/i;

/** The part of the graphics state that is about text. */
const initialState = () => ({
  font: {} as Font,
  fontSize: 0,
  charSpacing: 0,
  wordSpacing: 0,
  stretch: 1,
  leading: 0,
  rise: 0,
  mode: 0,
});

/** Follows pdf.js's operator list as its canvas would, and notes where each mark lands. */
class Tracer {
  private readonly marks: Marks = { glyphs: [], rules: [], pictures: [], curves: 0, steps: 0 };
  /** What is painted later may yet hide these. */
  private readonly texts: { glyphs: Glyph[]; inks: Ink[] }[] = [];
  private readonly rules: { boxes: Box[]; ink: Ink }[] = [];
  private state = initialState();
  private readonly saved: (typeof this.state)[] = [];
  private lineMatrix = IDENTITY;
  private advance = 0;

  constructor(
    private readonly painter: Painter,
    private readonly objects: Map<string, unknown>,
  ) {}

  readonly handlers: Handlers = {
    [OPS.save]: () => this.save(),
    [OPS.restore]: () => this.restore(),
    [OPS.paintFormXObjectBegin]: () => this.save(),
    [OPS.paintFormXObjectEnd]: () => this.restore(),
    [OPS.beginAnnotation]: () => (this.state = initialState()),
    [OPS.setGState]: (settings: [string, [string, number]][]) => {
      for (const [key, value] of settings) if (key === 'Font') this.setFont(...value);
    },
    [OPS.setFont]: (name: string, size: number) => this.setFont(name, size),
    [OPS.setCharSpacing]: (spacing: number) => (this.state.charSpacing = spacing),
    [OPS.setWordSpacing]: (spacing: number) => (this.state.wordSpacing = spacing),
    [OPS.setHScale]: (percent: number) => (this.state.stretch = percent / 100),
    [OPS.setLeading]: (leading: number) => (this.state.leading = leading),
    [OPS.setTextRise]: (rise: number) => (this.state.rise = rise),
    [OPS.setTextRenderingMode]: (mode: number) => (this.state.mode = mode),
    [OPS.beginText]: () => this.startLine(IDENTITY),
    [OPS.setTextMatrix]: (matrix: Matrix) => this.startLine(Array.from(matrix)),
    [OPS.moveText]: (x: number, y: number) => this.moveLine(x, y),
    [OPS.setLeadingMoveText]: (x: number, y: number) => {
      this.state.leading = -y;
      this.moveLine(x, y);
    },
    [OPS.nextLine]: () => this.moveLine(0, -this.state.leading),
    [OPS.showText]: (glyphs: (FontGlyph | number)[]) => this.showText(glyphs),
    [OPS.constructPath]: (paint: number, [path]: [ArrayLike<number> | null]) => this.paintPath(paint, path),
    [OPS.paintImageXObject]: (_id: string, width: number, height: number) => this.paintPicture({ width, height }),
    [OPS.paintInlineImageXObject]: (picture: PlacedPicture) => this.paintPicture(picture),
    [OPS.paintImageMaskXObject]: (picture: PlacedPicture) => this.paintPicture(picture),
  };

  /** The marks as they stand once all is painted. */
  finished(sheet: Box): Marks {
    const { marks } = this;
    const { coats } = this.painter;
    for (const { glyphs, inks } of this.texts)
      for (const glyph of glyphs) {
        for (const ink of inks) if (!(glyph.unseen = whyUnseen(glyph, ink, coats, sheet))) break;
        marks.glyphs.push(glyph);
      }
    marks.rules = this.rules.flatMap(({ boxes, ink }) => boxes.filter((box) => isRuleSeen(box, ink, coats)));
    return marks;
  }

  private save(): void {
    this.saved.push({ ...this.state });
  }

  private restore(): void {
    this.state = this.saved.pop() ?? this.state;
  }

  private setFont(name: string, fontSize: number): void {
    Object.assign(this.state, { font: this.objects.get(name) ?? {}, fontSize });
  }

  private startLine(matrix: Matrix): void {
    this.lineMatrix = matrix;
    this.advance = 0;
  }

  private moveLine(x: number, y: number): void {
    this.startLine(multiply(this.lineMatrix, [1, 0, 0, 1, x, y]));
  }

  private inks(): Ink[] {
    const { font, mode } = this.state;
    const paint = mode % CLIPPING;
    const ink = this.painter.ink(paint === STROKED);
    // Letters that only clip show whatever is painted next, but nothing says that anything is.
    if (paint === UNPAINTED) return [{ ...ink, unseen: ink.unseen ?? 'unpainted' }];
    // The glyphs of a Type 3 font may have colours of their own.
    if (font.isType3Font) return [{ ...ink, colour: undefined }];
    return paint === FILLED_AND_STROKED ? [ink, this.painter.ink(true)] : [ink];
  }

  private showText(glyphs: (FontGlyph | number)[]): void {
    const { font, fontSize, charSpacing, wordSpacing, stretch, rise, mode } = this.state;
    const [a = 1, b = 0, c = 0, d = 1, e = 0, f = 0] = multiply(this.painter.matrix, this.lineMatrix);
    const along = Math.hypot(a, b);
    const unit = fontSize * (font.fontMatrix?.[0] ?? 0.001);
    const bold = Boolean(font.bold) || mode === FILLED_AND_STROKED || /bold|black|heavy|demi/i.test(font.name ?? '');
    const sign = Math.sign(fontSize * stretch);
    const size = Math.abs((fontSize * (a * d - b * c)) / along);
    const placed: Glyph[] = [];
    for (const glyph of glyphs) {
      if (typeof glyph === 'number') {
        this.advance -= (glyph * fontSize * stretch) / 1000;
        continue;
      }
      const length = Math.abs(glyph.width * unit * stretch * along);
      placed.push({
        text: glyph.unicode === 'e' && TEX_EURO.test(font.name ?? '') ? '€' : glyph.unicode,
        x: a * this.advance + c * rise + e,
        y: b * this.advance + d * rise + f,
        angle: Math.atan2(sign * b, sign * a),
        length,
        // A Type 3 font may scale its glyphs by any matrix, so its stated size can mean nothing.
        size: font.isType3Font && (size < length / 2 || size > length * 8) ? length / USUAL_ADVANCE : size,
        bold,
        unseen: undefined,
      });
      this.advance += (glyph.width * unit + charSpacing + (glyph.isSpace ? wordSpacing : 0)) * stretch;
    }
    this.texts.push({ glyphs: placed, inks: this.inks() });
    this.painter.noteText(mode >= CLIPPING);
    for (const glyph of placed) if (SYMBOL.test(glyph.text)) this.painter.noteSymbol(boxOf(glyph));
  }

  private paintPath(paint: number, path: ArrayLike<number> | null): void {
    const { matrix, isShown } = this.painter;
    if (!path || paint === OPS.endPath || !isShown) return;
    const stroked = STROKES.includes(paint);
    const { rules, curves, steps } = rulesOfPath(path, matrix, stroked);
    const ink = rules.length > 0 && this.painter.ink(stroked);
    if (ink && ink.colour !== WHITE) this.rules.push({ boxes: rules, ink });
    if (!stroked) this.marks.curves += curves;
    if (steps.length === 0) return;
    this.marks.steps += steps.length;
    this.marks.stepsBox = boxAround(steps.concat(this.marks.stepsBox ?? []).map((box) => ({ box })));
  }

  private paintPicture({ width, height }: Size): void {
    const { matrix, isShown } = this.painter;
    if (isShown) this.marks.pictures.push({ box: placedBox(UNIT_SQUARE, matrix), width, height });
  }
}

/**
 * Reads the operator list rather than `getTextContent`: one pass gives each glyph's exact place, whether a person
 * sees it, the text of form fields and annotations, and the ruled lines.
 */
export function traceMarks({ fnArray, argsArray, objects }: Operators, view: Matrix, sheet: Box, isOn: IsOn): Marks {
  const painter = new Painter(view, sheet, objects, isOn);
  const tracer = new Tracer(painter, objects);
  fnArray.forEach((operator, at) => {
    const args = (argsArray[at] ?? []) as never[];
    painter.order = at;
    tracer.handlers[operator]?.(...args);
    painter.handlers[operator]?.(...args);
  });
  return tracer.finished(sheet);
}
