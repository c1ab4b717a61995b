import type { PDFPageProxy } from 'pdfjs-dist';
import { OPS, Util } from 'pdfjs-dist/legacy/build/pdf.mjs';
import { boxAround, type Box } from '../../model/box';
import type { PlacedPicture } from '../format';
import type { Glyph } from './glyphs';
import { rulesOfPath } from './rules';

/** What a page's operators put on it, in points from the top left corner of the page as shown. */
export interface Marks {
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

type Matrix = number[];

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

const IDENTITY = [1, 0, 0, 1, 0, 0];
/** Text rendering modes that paint nothing. */
const INVISIBLE_MODES = [3, 7];
/** A typical glyph's advance as a share of the font size. */
const USUAL_ADVANCE = 0.52;
/** TeX's euro fonts keep their one sign in the place of the letter e. */
const TEX_EURO = /fey[mb][rol]/i;
const STROKES = [
  OPS.stroke,
  OPS.closeStroke,
  OPS.fillStroke,
  OPS.eoFillStroke,
  OPS.closeFillStroke,
  OPS.closeEOFillStroke,
];

const multiply = (outer: Matrix, inner: ArrayLike<number>): Matrix => Util.transform(outer, Array.from(inner));

/** The graphics state that `q` saves and `Q` restores. */
const initialState = (matrix: Matrix) => ({
  matrix,
  font: {} as Font,
  fontSize: 0,
  charSpacing: 0,
  wordSpacing: 0,
  stretch: 1,
  leading: 0,
  rise: 0,
  mode: 0,
  fill: '#000000',
  stroke: '#000000',
});

/** Follows pdf.js's operator list as its canvas would, and notes where each mark lands. */
class Tracer {
  readonly marks: Marks = { glyphs: [], rules: [], pictures: [], curves: 0, steps: 0 };
  private state: ReturnType<typeof initialState>;
  private readonly saved: (typeof this.state)[] = [];
  private lineMatrix = IDENTITY;
  private advance = 0;

  constructor(
    private readonly view: Matrix,
    private readonly fontNamed: (name: string) => Font,
  ) {
    this.state = initialState(view);
  }

  /** One handler for each operator that moves or makes a mark, with the arguments that pdf.js gives it. */
  readonly handlers: Record<number, (...args: never[]) => unknown> = {
    [OPS.save]: () => this.save(),
    [OPS.restore]: () => this.restore(),
    [OPS.transform]: (...matrix: number[]) => this.transform(matrix),
    [OPS.paintFormXObjectBegin]: (matrix: Matrix | null) => {
      this.save();
      this.transform(matrix ?? IDENTITY);
    },
    [OPS.paintFormXObjectEnd]: () => this.restore(),
    [OPS.beginAnnotation]: (_id: string, _rect: number[], placement: Matrix, matrix: Matrix) => {
      this.state = initialState(multiply(multiply(this.view, placement), matrix));
    },
    [OPS.setGState]: (settings: [string, [string, number]][]) => {
      for (const [key, value] of settings) if (key === 'Font') this.setFont(...value);
    },
    [OPS.setFillRGBColor]: (colour: string) => (this.state.fill = colour),
    [OPS.setStrokeRGBColor]: (colour: string) => (this.state.stroke = colour),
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

  private save(): void {
    this.saved.push({ ...this.state });
  }

  private restore(): void {
    this.state = this.saved.pop() ?? this.state;
  }

  private transform(matrix: Matrix): void {
    this.state.matrix = multiply(this.state.matrix, matrix);
  }

  private setFont(name: string, fontSize: number): void {
    Object.assign(this.state, { font: this.fontNamed(name), fontSize });
  }

  private startLine(matrix: Matrix): void {
    this.lineMatrix = matrix;
    this.advance = 0;
  }

  private moveLine(x: number, y: number): void {
    this.startLine(multiply(this.lineMatrix, [1, 0, 0, 1, x, y]));
  }

  private showText(glyphs: (FontGlyph | number)[]): void {
    const { matrix, font, fontSize, charSpacing, wordSpacing, stretch, rise, mode } = this.state;
    const [a = 1, b = 0, c = 0, d = 1, e = 0, f = 0] = multiply(matrix, this.lineMatrix);
    const along = Math.hypot(a, b);
    const unit = fontSize * (font.fontMatrix?.[0] ?? 0.001);
    const bold = Boolean(font.bold) || mode === 2 || /bold|black|heavy|demi/i.test(font.name ?? '');
    const sign = Math.sign(fontSize * stretch);
    const size = Math.abs((fontSize * (a * d - b * c)) / along);
    for (const glyph of glyphs) {
      if (typeof glyph === 'number') {
        this.advance -= (glyph * fontSize * stretch) / 1000;
        continue;
      }
      const length = Math.abs(glyph.width * unit * stretch * along);
      this.marks.glyphs.push({
        text: glyph.unicode === 'e' && TEX_EURO.test(font.name ?? '') ? '€' : glyph.unicode,
        x: a * this.advance + c * rise + e,
        y: b * this.advance + d * rise + f,
        angle: Math.atan2(sign * b, sign * a),
        length,
        // A Type 3 font may scale its glyphs by any matrix, so its stated size can mean nothing.
        size: font.isType3Font && (size < length / 2 || size > length * 8) ? length / USUAL_ADVANCE : size,
        bold,
        visible: !INVISIBLE_MODES.includes(mode),
      });
      this.advance += (glyph.width * unit + charSpacing + (glyph.isSpace ? wordSpacing : 0)) * stretch;
    }
  }

  private paintPath(paint: number, path: ArrayLike<number> | null): void {
    if (!path || paint === OPS.endPath) return;
    const { matrix, fill, stroke } = this.state;
    const stroked = STROKES.includes(paint);
    const { rules, curves, steps } = rulesOfPath(path, matrix, stroked);
    if ((stroked ? stroke : fill) !== '#ffffff') for (const rule of rules) this.marks.rules.push(rule);
    if (!stroked) this.marks.curves += curves;
    if (steps.length === 0) return;
    this.marks.steps += steps.length;
    this.marks.stepsBox = boxAround(steps.concat(this.marks.stepsBox ?? []).map((box) => ({ box })));
  }

  private paintPicture({ width, height }: { width: number; height: number }): void {
    const [a = 1, b = 0, c = 0, d = 1, e = 0, f = 0] = this.state.matrix;
    const [xs, ys] = [
      [e, e + a, e + c, e + a + c],
      [f, f + b, f + d, f + b + d],
    ];
    const box = { left: Math.min(...xs), top: Math.min(...ys), right: Math.max(...xs), bottom: Math.max(...ys) };
    this.marks.pictures.push({ box, width, height });
  }
}

/**
 * Reads the operator list rather than `getTextContent`: one pass gives each glyph's exact place, whether it is
 * painted at all, the text of form fields and annotations, and the ruled lines.
 */
export async function traceMarks(page: PDFPageProxy): Promise<Marks> {
  const { fnArray, argsArray } = await page.getOperatorList({ intent: 'print' });
  const fonts = new Map<string, Font>();
  const named = fnArray.flatMap((operator, at): string[] => (operator === OPS.setFont ? [argsArray[at][0]] : []));
  for (const name of new Set(named))
    fonts.set(name, await new Promise((resolve) => page.commonObjs.get(name, resolve)));
  const tracer = new Tracer(page.getViewport({ scale: 1 }).transform, (name) => fonts.get(name) ?? {});
  fnArray.forEach((operator, at) => tracer.handlers[operator]?.(...((argsArray[at] ?? []) as never[])));
  return tracer.marks;
}
