import type { SellerEdit } from '../../library/stored-marks';
import { message, type Message } from '../../messages/message';
import { library } from '../state/library';
import { notify } from '../state/store';
import { reportTrouble } from '../state/trouble';

/** Stores a change to the suppliers' records, and then tells `news`. */
export function editSuppliers(edits: SellerEdit[], news: Message): void {
  library.editSellers(edits).then(
    () => notify(news),
    (error: unknown) => reportTrouble(error, message('storing.unchanged')),
  );
}
