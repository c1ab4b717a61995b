import type { Message } from '../messages/message';
import type { FieldName } from '../model/fields';
import type { InvoiceValues } from '../model/findings';

/** What a booking asks for where the invoice does not say. */
export type BookingQuestion = 'currency' | 'subtotal' | 'taxTotal' | 'total' | 'taxRate';

/** The invoice that is being booked, and the way to ask and tell the person who books it. */
export interface BookingNeeds {
  readonly invoice: InvoiceValues;
  /** A field that nobody is asked for. */
  printed(name: FieldName): string | undefined;
  /** The invoice's own value, or else the answer. With neither, the invoice is left out. */
  require(name: BookingQuestion): string | undefined;
  wasAsked(name: BookingQuestion): boolean;
  /** Says why it cannot be booked, whatever is answered. */
  refuse(reason: Message): undefined;
  /** Says how it is booked otherwise than one would expect. */
  note(note: Message): void;
}
