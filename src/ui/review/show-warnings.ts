export const showWarnings = (): void => document.querySelector('.field-list > .warnings')?.scrollIntoView();
