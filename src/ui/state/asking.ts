import { create } from 'zustand';

/** A question that code outside the screens has for the user, and the one answer beside Cancel. */
export interface Asking {
  title: string;
  text: string;
  answer: { label: string; tone: 'primary' | 'danger'; act(): void };
}

export const useAsking = create<{ asking?: Asking }>(() => ({}));

/** `undefined` takes the question away. */
export const ask = (asking: Asking | undefined): void => useAsking.setState({ asking });
