import { create } from 'zustand';
import type { Finding } from '../../model/invoice';

/** Where a page is shown large enough to be read. */
export type Viewer = 'sheet' | 'crop';

/** By page number, for as long as it is shown: a picture's address, or null where it could not be drawn. */
type Pictures = Record<Viewer, Partial<Record<number, string | null>>>;

export const usePictures = create<Pictures>(() => ({ sheet: {}, crop: {} }));

export const setPicture = (viewer: Viewer, page: number, url: string | null | undefined): void =>
  usePictures.setState((pictures) => ({ [viewer]: { ...pictures[viewer], [page]: url } }));

/** A page's picture in either viewer: null if it failed, and undefined while it is being drawn. */
export const pictureOf = ({ sheet, crop }: Pictures, page: number): string | null | undefined =>
  crop[page] === undefined ? sheet[page] : (crop[page] ?? sheet[page] ?? null);

/** Whether a value's place is still being drawn. A page that cannot be drawn is not waited for. */
export const isUnseen = (pictures: Pictures, { page, box }: Partial<Finding> = {}): boolean =>
  page !== undefined && box !== undefined && pictureOf(pictures, page) === undefined;
