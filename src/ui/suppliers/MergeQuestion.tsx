import { useState } from 'react';
import { merging } from '../../library/supplier-edits';
import type { Supplier } from '../../library/suppliers';
import { message } from '../../messages/message';
import { Question } from '../dialog/Question';
import { t } from '../words';
import { editSuppliers } from './edit';
import { labelOf, mainSeller } from './wording';

interface Props {
  supplier: Supplier;
  all: Supplier[];
  /** The supplier's record is about to give way to the merged one. */
  onMerge(): void;
  onClose(): void;
}

export function MergeQuestion({ supplier, all, onMerge, onClose }: Props) {
  const [key, setKey] = useState('');
  const [others, name] = [all.filter((other) => other !== supplier), labelOf(mainSeller(supplier))];
  const chosen = others.find((other) => other.key === key);

  function merge(other: Supplier): void {
    onMerge();
    editSuppliers(merging(supplier, other), message('supplier.merged', { name, other: labelOf(mainSeller(other)) }));
  }

  return (
    <Question
      title={t('supplier.mergeQuestion', { name })}
      answers={chosen ? [{ label: t('supplier.mergeAnswer'), tone: 'primary', act: () => merge(chosen) }] : []}
      onClose={onClose}
    >
      <p>{t('supplier.mergeText')}</p>
      <label className="merge-with">
        {t('supplier.mergeWith')}
        <select className="chooser" value={key} onChange={({ target }) => setKey(target.value)}>
          <option value="">{t('supplier.choose')}</option>
          {others.map((other) => (
            <option key={other.key} value={other.key}>
              {labelOf(mainSeller(other))}
            </option>
          ))}
        </select>
      </label>
    </Question>
  );
}
