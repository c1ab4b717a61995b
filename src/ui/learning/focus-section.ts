/** A control that is about to go hands the keyboard to its section, so that the next Tab goes on from there. */
export const focusSection = (control: Element | null): void =>
  control?.closest('section')?.focus({ preventScroll: true });
