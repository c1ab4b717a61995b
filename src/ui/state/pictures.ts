import { create } from 'zustand';
import type { Finding } from '../../model/invoice';

/** Where a page is shown large enough to be read. */
export type Viewer = 'sheet' | 'crop';

/** By page number, for as long as it is shown: a picture's address, or null where it could not be drawn. */
type Pictures = Record<Viewer, Partial<Record<number, string | null>>>;

export const usePictures = create<Pictures>(() => ({ sheet: {}, crop: {} }));

export const setPicture = (viewer: Viewer, page: number, url: string | null | undefined): void =>
  usePictures.setState((pictures) => ({ [viewer]: { ...pictures[viewer], [page]: url } }));

/** Whether a value's place is still being drawn. A page that cannot be drawn is not waited for. */
export const isUnseen = ({ sheet, crop }: Pictures, { page, box }: Partial<Finding> = {}): boolean =>
  page !== undefined && box !== undefined && sheet[page] === undefined && crop[page] === undefined;
