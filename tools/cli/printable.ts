/** Control characters in a file's name must not reach the terminal. */
export const printable = (text: string): string => text.replace(/\p{Cc}/gu, '?');
