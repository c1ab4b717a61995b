import type { PDFPageProxy } from 'pdfjs-dist';
import { OPS } from 'pdfjs-dist/legacy/build/pdf.mjs';
import type { Traced } from './damage/inspector';
import { ON_SCREEN } from './form-fields';
import type { Decoded } from './sight/pixels';

/** A page's operators as pdf.js lists them, with the fonts, pictures and gradients that they name. */
export interface Operators extends Traced {
  fnArray: number[];
  argsArray: unknown[][];
  objects: Map<string, unknown>;
}

/** The objects last until the page is cleaned up. */
export async function operatorsOf(page: PDFPageProxy): Promise<Operators> {
  const { fnArray, argsArray } = await page.getOperatorList(ON_SCREEN);
  const [named, pictures] = [new Set<string>(), new Set<string>()];
  fnArray.forEach((operator, at) => {
    const [first, second] = argsArray[at] ?? [];
    if (operator === OPS.setFont || operator === OPS.shadingFill) named.add(first);
    else if (operator === OPS.paintImageXObject) pictures.add(first);
    else if (operator === OPS.setFillColorN && first === 'Shading') named.add(second);
  });
  const objects = new Map<string, unknown>();
  for (const id of [...named, ...pictures])
    objects.set(
      id,
      await new Promise((resolve) => (id.startsWith('g_') ? page.commonObjs : page.objs).get(id, resolve)),
    );
  const firstAnnotation = fnArray.indexOf(OPS.beginAnnotation);
  const lastOf = (operator: number): number => fnArray.lastIndexOf(operator, firstAnnotation);
  return {
    fnArray,
    argsArray,
    objects,
    hasAnnotations: firstAnnotation >= 0,
    endsInText: lastOf(OPS.beginText) > lastOf(OPS.endText),
    pictureIds: [...pictures].map((id) => objects.get(id) as Decoded | null).map((one) => one && (one.ref ?? '')),
  };
}
