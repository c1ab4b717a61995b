import { figure, message } from '../../messages/message';
import { factorBetween } from '../../model/conversion';
import { HOME_AMOUNTS, type HomeAmount } from '../../model/fields';
import { isZero } from '../../model/money';
import type { Check, Verdict } from './check';

/** Each amount in the home currency is the invoice's own at the rate. That proves it only where its twin is proven. */
export const conversion: Check = ({ fields }) =>
  (Object.keys(HOME_AMOUNTS) as HomeAmount[]).flatMap((twin): Verdict[] => {
    const field = HOME_AMOUNTS[twin];
    const [own, home, rate] = [fields[field], fields[twin], fields.exchangeRate];
    if (!own || !home || !rate || isZero(own.value)) return [];
    const about = { own: figure(own.value), home: figure(home.value), rate: figure(rate.value) };
    if (!factorBetween(own.value, home.value, rate.value))
      return [
        {
          doubts: [home, rate],
          warning: {
            code: 'conversion',
            fields: [field, twin, 'exchangeRate'],
            message: message('warning.conversion', about),
          },
        },
      ];
    // The tolerance lets a misread last digit through, so this proves the role alone.
    const isCertain = [own, home, rate].every(
      ({ basis }) => !basis || (basis.grounds.characters && basis.vetoes.length === 0),
    );
    return isCertain ? [{ proves: [home, rate], reason: message('proof.conversion', about) }] : [];
  });
