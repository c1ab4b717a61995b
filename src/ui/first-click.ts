import type { MouseEvent } from 'react';

export const isFirstClick = ({ detail }: MouseEvent): boolean => detail < 2;

/** For a button that has another subject once it is pressed. A double click's second half would act on that, unseen. */
export const firstClick =
  (act: () => unknown) =>
  (event: MouseEvent): void => {
    if (isFirstClick(event)) act();
  };
