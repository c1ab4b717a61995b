import type { PDFDocumentProxy, PDFPageProxy } from 'pdfjs-dist';
import { AnnotationMode } from 'pdfjs-dist/legacy/build/pdf.mjs';
import { width } from '../../model/box';
import type { HiddenLine, Word } from '../../model/page';
import { placedBox } from './sight/shapes';

/** Has pdf.js take a page as a viewer shows it on the screen, with the values that `fillFields` gives it. */
export const ON_SCREEN = { intent: 'display', annotationMode: AnnotationMode.ENABLE_STORAGE };

interface Annotation {
  id: string;
  rect: number[];
  fieldType?: string;
  fieldValue?: string | string[] | null;
  hasAppearance?: boolean;
  hidden?: boolean;
}

/** A field's value, spread over the field. */
function lineOf({ rect, fieldValue }: Annotation, view: number[]): HiddenLine {
  const [box, text] = [placedBox(rect, view), String(fieldValue)];
  const xOf = (offset: number): number => box.left + (width(box) * offset) / text.length;
  const words = [...text.matchAll(/\S+/g)].map(({ 0: word, index }): Word => ({
    text: word,
    box: { ...box, left: xOf(index), right: xOf(index + word.length) },
    source: 'text',
    confidence: 1,
  }));
  return { words, box };
}

/**
 * A viewer sets the value of a field that has no picture of it, but pdf.js only does so for a value that was typed.
 * Gives the values of the fields that are not shown.
 */
export async function fillFields(document: PDFDocumentProxy, page: PDFPageProxy): Promise<HiddenLine[]> {
  const annotations: Annotation[] = await page.getAnnotations({ intent: 'any' });
  const filled = annotations.filter(
    ({ fieldType, fieldValue }) => (fieldType === 'Tx' || fieldType === 'Ch') && String(fieldValue ?? '').trim(),
  );
  for (const { id, fieldValue, hasAppearance } of filled)
    if (!hasAppearance) document.annotationStorage.setValue(id, { value: fieldValue });
  return filled.filter(({ hidden }) => hidden).map((field) => lineOf(field, page.getViewport({ scale: 1 }).transform));
}
