import type { MouseEvent } from 'react';
import type { Point } from '../page/geometry';

/** Where the pointer is, as shares of the page that holds the event's element. */
export function sharesAt({ currentTarget, clientX, clientY }: MouseEvent): Point {
  const { left, top, width, height } = (currentTarget.closest('.sheet') ?? currentTarget).getBoundingClientRect();
  return { x: (clientX - left) / width, y: (clientY - top) / height };
}

export const percent = (share: number): string => `${share * 100}%`;
