import { ShieldCheck, TriangleAlert } from 'lucide-react';
import { accountKey, accountText, type Account } from '../../library/accounts';
import { trusting } from '../../library/supplier-edits';
import type { Supplier } from '../../library/suppliers';
import { Trust } from '../../library/trust';
import { message } from '../../messages/message';
import { t } from '../words';
import { editSuppliers } from './edit';
import { mainSeller, nameOf } from './wording';

/** Each account once, with the file that first named it. One that only a verdict names has lost its invoice to an edit. */
function namedBy({ sightings, verdicts }: Supplier): { account: Account; file?: string }[] {
  const all = [
    ...sightings.flatMap(({ accounts, fileName }) => accounts.map((account) => ({ account, file: fileName }))),
    ...verdicts.map(({ account }) => ({ account })),
  ];
  return [...Map.groupBy(all, ({ account }) => accountKey(account)).values()].flatMap(([first]) => first ?? []);
}

export function Accounts({ supplier }: { supplier: Supplier }) {
  const [trust, named, name] = [new Trust(supplier), namedBy(supplier), nameOf(mainSeller(supplier))];
  if (named.length === 0) return null;
  return (
    <ul aria-label={t('supplier.accounts')}>
      {named.map(({ account, file }) => {
        const [standing, text] = [trust.standingOf(account), accountText(account)];
        const act = standing === 'trusted' ? 'distrust' : 'trust';
        return (
          <li key={accountKey(account)}>
            <span>
              {text} {file && <small className="muted">{t('supplier.firstIn', { file })}</small>}
            </span>
            <span className="standing" data-standing={standing}>
              {standing === 'trusted' ? <ShieldCheck /> : standing !== 'usual' && <TriangleAlert />}
              {t(`supplier.standing.${standing}`)}
            </span>
            <button
              className="button"
              aria-label={t(`supplier.${act}Named`, { account: text })}
              // The second click of two would land on the opposite act.
              onClick={({ detail }) =>
                detail < 2 &&
                editSuppliers(
                  trusting(supplier, account, act === 'trust'),
                  message(`supplier.${act}ed`, { account: text, name }),
                )
              }
            >
              {t(`supplier.${act}`)}
            </button>
          </li>
        );
      })}
    </ul>
  );
}
