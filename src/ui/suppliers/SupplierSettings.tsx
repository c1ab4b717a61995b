import { useEffect, useRef } from 'react';
import { accountText } from '../../library/accounts';
import { plain } from '../../library/search-words';
import { bareName } from '../../library/sellers';
import type { Supplier } from '../../library/suppliers';
import { fold, silhouette } from '../../locale/text';
import { t } from '../words';
import { useSought } from './sought';
import { SupplierRecord } from './SupplierRecord';
import './suppliers.css';
import { useSuppliers } from './use-suppliers';
import { numbersOf } from './wording';

/** The rest are found through the search box. */
const MOST_SHOWN = 5;

const textsOf = ({ sellers, sightings }: Supplier): string[] => [
  ...sellers.flatMap((seller) => [seller.name ?? '', ...numbersOf(seller)]),
  ...sightings.flatMap(({ accounts }) => accounts.map(accountText)),
];

export function SupplierSettings() {
  const { suppliers, failure } = useSuppliers();
  const { sought, isDue } = useSought();
  const section = useRef<HTMLElement>(null);
  useEffect(() => {
    if (!isDue || !suppliers) return;
    section.current?.focus();
    useSought.setState({ isDue: false });
  }, [isDue, suppliers]);

  // A supplier's record shows one of the spellings that OCR has given it.
  const [all, key] = [suppliers ?? [], silhouette(bareName(sought.trim()))];
  const found = key
    ? all.filter((supplier) => textsOf(supplier).some((text) => silhouette(fold(text) || plain(text)).includes(key)))
    : all;
  return (
    <section ref={section} className="suppliers" aria-label={t('suppliers.title')} tabIndex={-1}>
      <h2>{t('suppliers.title')}</h2>
      <p className="muted">
        {t('suppliers.about')} {suppliers?.length === 0 && t('suppliers.empty')}
      </p>
      {failure && <p role="alert">{t('suppliers.unreadable', { cause: failure })}</p>}
      {(all.length > 0 || sought) && (
        <input
          type="search"
          aria-label={t('suppliers.find')}
          placeholder={t('suppliers.find')}
          spellCheck={false}
          value={sought}
          onChange={({ target }) => useSought.setState({ sought: target.value })}
        />
      )}
      {found.slice(0, MOST_SHOWN).map((supplier) => (
        <SupplierRecord key={supplier.key} supplier={supplier} all={all} />
      ))}
      <p className="muted" aria-live="polite">
        {found.length > MOST_SHOWN && t('suppliers.more', { count: found.length - MOST_SHOWN })}
        {suppliers && sought && found.length === 0 && t('suppliers.notFound')}
      </p>
    </section>
  );
}
