import { OPS, Util } from 'pdfjs-dist/legacy/build/pdf.mjs';
import type { Box } from '../../../model/box';
import { BLACK, CLEAR, Coats, NORMAL, type Coat, type Manner, type Mask } from './coats';
import { tonesOf, type Decoded, type Tone } from './pixels';
import { along, inside, intersection, rectangle, UNIT_SQUARE, type Matrix, type Shape } from './shapes';
import type { Ink } from './sight';

/** One for each operator that matters, with the arguments that pdf.js gives it. */
export type Handlers = Partial<Record<number, (...args: never[]) => unknown>>;

/** Whether a layer, or a rule about several, is switched on. */
export type IsOn = (layer: object) => boolean;

interface Group {
  matrix: Matrix | null;
  bbox: Matrix | null;
  smask: { subtype: string; backdrop?: string; transferMap?: unknown } | null;
}

export const IDENTITY = [1, 0, 0, 1, 0, 0];
export const multiply = (outer: Matrix, inner: ArrayLike<number>): Matrix => Util.transform(outer, Array.from(inner));

const EVEN_ODD = [OPS.eoFill, OPS.eoFillStroke, OPS.closeEOFillStroke];
const ONLY_STROKES = [OPS.stroke, OPS.closeStroke];
export const STROKES = [...ONLY_STROKES, OPS.fillStroke, OPS.eoFillStroke, OPS.closeFillStroke, OPS.closeEOFillStroke];
/** In points: a pen that is thinner than this hides no text, and none is thinner than the second. */
const [THICK, HAIRLINE] = [2.5, 0.5];

const UNKNOWN: Tone = {};
const UNKNOWN_MASK: Mask = () => undefined;
const flat = (colour: string): Tone => ({ colour, opacity: 1 });

/** The part of the graphics state that says where paint lands, and how. */
const initialState = (matrix: Matrix, clip: Shape) => ({
  matrix,
  clip,
  fill: flat(BLACK),
  stroke: flat(BLACK),
  lineWidth: 1,
  isDashed: false,
  fillAlpha: 1,
  strokeAlpha: 1,
  blend: NORMAL,
  mask: undefined as Mask | undefined,
  /** How the groups around it are laid on. */
  outer: { alpha: 1, blend: NORMAL, masks: [] as Mask[] },
});

/** Follows pdf.js's operators as its canvas would, and notes what is painted over what. */
export class Painter {
  /** The place in the list of the operator at hand. */
  order = 0;
  readonly coats: Coats;
  private state: ReturnType<typeof initialState>;
  private readonly saved: (typeof this.state)[] = [];
  /** For each piece of marked content that is open, whether it is shown. */
  private readonly layers: boolean[] = [];
  /** The soft masks that are being drawn. What goes into one is not on the page. */
  private readonly drafts: { coats: Coats; hasText?: boolean }[] = [];
  private lastMask = UNKNOWN_MASK;
  private pendingClip?: number;

  constructor(
    private readonly view: Matrix,
    private readonly sheet: Box,
    private readonly objects: Map<string, unknown>,
    private readonly isOn: IsOn,
  ) {
    this.coats = new Coats(sheet);
    this.state = initialState(view, { box: sheet });
  }

  readonly handlers: Handlers = {
    [OPS.save]: () => this.save(),
    [OPS.restore]: () => this.restore(),
    [OPS.transform]: (...matrix: number[]) => this.transform(matrix),
    [OPS.paintFormXObjectBegin]: (matrix: Matrix | null, bbox: Matrix | null) => {
      this.save();
      this.transform(matrix ?? IDENTITY);
      if (bbox) this.clipTo(rectangle(bbox, this.matrix));
    },
    [OPS.paintFormXObjectEnd]: () => this.restore(),
    [OPS.beginGroup]: (group: Group) => this.beginGroup(group),
    [OPS.endGroup]: (group: Group) => this.endGroup(group),
    [OPS.beginAnnotation]: (_id: string, rect: Matrix, placement: Matrix, matrix: Matrix) => {
      this.state = initialState(multiply(multiply(this.view, placement), matrix), { box: this.sheet });
      this.clipTo(rectangle(rect, this.view));
    },
    [OPS.beginMarkedContent]: () => this.layers.push(this.isShown),
    [OPS.beginMarkedContentProps]: (tag: string, layer: object | null) =>
      this.layers.push(this.isShown && (tag !== 'OC' || !layer || this.isOn(layer))),
    [OPS.endMarkedContent]: () => this.layers.pop(),
    [OPS.setGState]: (settings: [string, never][]) => {
      for (const [key, value] of settings) this.settings[key]?.(value);
    },
    [OPS.setLineWidth]: (width: number) => (this.state.lineWidth = width),
    [OPS.setDash]: (dashes: number[]) => (this.state.isDashed = dashes.length > 0),
    [OPS.setFillRGBColor]: (colour: string) => (this.state.fill = flat(colour)),
    [OPS.setStrokeRGBColor]: (colour: string) => (this.state.stroke = flat(colour)),
    [OPS.setFillColorN]: (kind: string, id: string) =>
      (this.state.fill = kind === 'Shading' ? this.gradient(id) : UNKNOWN),
    [OPS.setStrokeColorN]: () => (this.state.stroke = UNKNOWN),
    [OPS.setFillTransparent]: () => (this.state.fill = UNKNOWN),
    [OPS.setStrokeTransparent]: () => (this.state.stroke = UNKNOWN),
    [OPS.clip]: () => (this.pendingClip = OPS.clip),
    [OPS.eoClip]: () => (this.pendingClip = OPS.eoClip),
    [OPS.constructPath]: (paint: number, [path]: [ArrayLike<number> | null], corners: ArrayLike<number> | null) =>
      this.paintPath(paint, path, corners),
    [OPS.shadingFill]: (id: string) => this.lay(this.state.clip, this.gradient(id)),
    [OPS.paintImageXObject]: (id: string) => this.paintPicture(this.objects.get(id) as Decoded | null),
    [OPS.paintInlineImageXObject]: (picture: Decoded) => this.paintPicture(picture),
    [OPS.paintImageMaskXObject]: () => this.paintPicture(null),
    [OPS.paintSolidColorImageMask]: () => this.lay(rectangle(UNIT_SQUARE, this.matrix), this.state.fill),
  };

  private readonly settings: Partial<Record<string, (value: never) => unknown>> = {
    LW: (width: number) => (this.state.lineWidth = width),
    D: ([dashes]: [unknown]) => (this.state.isDashed = Array.isArray(dashes) && dashes.length > 0),
    ca: (alpha: number) => (this.state.fillAlpha = alpha),
    CA: (alpha: number) => (this.state.strokeAlpha = alpha),
    BM: (blend: string) => (this.state.blend = blend),
    SMask: (isSet: boolean) => (this.state.mask = isSet ? this.lastMask : undefined),
  };

  get matrix(): Matrix {
    return this.state.matrix;
  }

  /** No layer around it is off. */
  get isShown(): boolean {
    return this.layers.at(-1) ?? true;
  }

  /** The ink of what is filled, or else stroked, at this point. */
  ink(isStroked: boolean): Ink {
    const manner = this.manner(isStroked);
    const { colour } = isStroked ? this.state.stroke : this.state.fill;
    return {
      manner,
      clip: this.state.clip,
      colour: this.drafts.length === 0 && [NORMAL, 'multiply', 'darken'].includes(manner.blend) ? colour : undefined,
      unseen: !this.isShown ? 'off' : manner.alpha <= CLEAR ? 'unpainted' : undefined,
    };
  }

  /** The shapes of letters are not known, so neither is a mask or a clip that is made of them. */
  noteText(clips: boolean): void {
    const { outer } = this.state;
    for (const draft of this.drafts) draft.hasText = true;
    if (clips && !outer.masks.includes(UNKNOWN_MASK))
      this.state.outer = { ...outer, masks: [...outer.masks, UNKNOWN_MASK] };
  }

  /** A disc or a block that is set as a glyph may be the ground of white text. */
  noteSymbol(box: Box): void {
    this.lay({ box }, UNKNOWN);
  }

  private save(): void {
    this.saved.push({ ...this.state });
  }

  private restore(): void {
    this.state = this.saved.pop() ?? this.state;
  }

  private transform(matrix: Matrix): void {
    this.state.matrix = multiply(this.matrix, matrix);
  }

  private clipTo(shape: Shape): void {
    this.state.clip = intersection(this.state.clip, shape);
  }

  private manner(isStroked = false): Manner {
    const { fillAlpha, strokeAlpha, blend, mask, outer } = this.state;
    return {
      order: this.order,
      alpha: outer.alpha * (isStroked ? strokeAlpha : fillAlpha),
      blend: blend === NORMAL ? outer.blend : blend,
      masks: mask ? [...outer.masks, mask] : outer.masks,
    };
  }

  private beginGroup({ matrix, bbox, smask }: Group): void {
    const fresh = initialState(this.matrix, { box: this.sheet });
    const outer = smask ? fresh.outer : this.manner();
    this.save();
    Object.assign(this.state, { fillAlpha: 1, strokeAlpha: 1, blend: NORMAL, mask: undefined, outer });
    if (smask) {
      this.state.clip = fresh.clip;
      this.drafts.push({ coats: new Coats(this.sheet) });
    }
    if (bbox) this.clipTo(rectangle(bbox, multiply(this.matrix, matrix ?? IDENTITY)));
  }

  private endGroup({ smask }: Group): void {
    this.restore();
    const draft = smask && this.drafts.pop();
    if (!draft) return;
    const isKnown = !draft.hasText && !smask.transferMap;
    this.lastMask = isKnown ? draft.coats.asMask(smask.subtype === 'Luminosity', smask.backdrop) : UNKNOWN_MASK;
  }

  /** One that runs on beyond its two ends fills all of its shape. */
  private gradient(id: string): Tone {
    const [, type, bbox, stops] = (this.objects.get(id) ?? []) as [string?, string?, unknown?, [number, string][]?];
    return type === 'axial' && !bbox && stops?.every(([, colour]) => colour !== 'transparent')
      ? { opacity: 1 }
      : UNKNOWN;
  }

  private lay(shape: Shape, tone: Coat['tone'], more?: Partial<Coat>): void {
    if (!this.isShown) return;
    const coat = { shape: intersection(this.state.clip, shape), manner: this.manner(), tone, ...more };
    (this.drafts.at(-1)?.coats ?? this.coats).add(coat);
  }

  private paintPath(paint: number, path: ArrayLike<number> | null, corners: ArrayLike<number> | null): void {
    const { matrix, fill, stroke, lineWidth, isDashed } = this.state;
    const clip = this.pendingClip;
    this.pendingClip = undefined;
    // Viewers differ on a clip without a path.
    if (!path || !corners) return;
    if (paint !== OPS.endPath && !ONLY_STROKES.includes(paint))
      this.lay(inside(path, corners, matrix, EVEN_ODD.includes(paint)), fill);
    if (STROKES.includes(paint)) {
      const [a = 1, b = 0, c = 0, d = 1] = matrix;
      const [across, down] = [lineWidth * Math.hypot(a, b), lineWidth * Math.hypot(c, d)];
      const width = Math.max(HAIRLINE, across, down);
      // A pen that is stretched is taken at its widest, so it is not sure to cover.
      const isSolid = !isDashed && Math.abs(across - down) < HAIRLINE;
      const more = { manner: this.manner(true), isThin: width < THICK };
      this.lay(along(path, corners, matrix, width), isSolid ? stroke : { colour: stroke.colour }, more);
    }
    if (clip) this.clipTo(inside(path, corners, matrix, clip === OPS.eoClip));
  }

  private paintPicture(picture: Decoded | null): void {
    const shape = rectangle(UNIT_SQUARE, this.matrix);
    this.lay(shape, picture ? tonesOf(picture, this.matrix, shape.box) : UNKNOWN, { isPicture: true });
  }
}
