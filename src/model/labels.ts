import { message, verbatim, type Message } from '../messages/message';
import { customName, isCustom, type FieldKey } from './fields';

/** A name that holds away from the field's group: "Seller name", "Payment terms". */
export const fieldLabel = (field: FieldKey): Message =>
  isCustom(field) ? verbatim(customName(field)) : message(`fieldAlone.${field}`);
