import { useId } from 'react';
import type { Message } from '../../messages/message';
import { say, t } from '../words';

interface Props {
  label: string;
  /** Its name for a screen reader, where the label alone does not say whose it is. */
  fullLabel?: string;
  value: string;
  hint?: Message;
  problem?: Message;
  choices?: Record<string, Message>;
  placeholder?: string;
  isDate?: boolean;
  isMissing?: boolean;
  onChange(value: string): void;
}

/** One labelled input, for a setting or for a value that an invoice lacks. */
export function Entry({
  label,
  fullLabel,
  value,
  hint,
  problem,
  choices,
  placeholder,
  isDate,
  isMissing,
  onChange,
}: Props) {
  const id = useId();
  const remark = problem ?? hint;
  const shared = {
    id,
    value,
    'aria-label': fullLabel,
    'aria-required': isMissing,
    'aria-invalid': problem !== undefined,
    'aria-describedby': `${id}-hint`,
    onChange: ({ target }: { target: { value: string } }) => onChange(target.value),
  };
  return (
    <div className="export-entry">
      <div>
        <label htmlFor={id}>{label}</label> {isMissing && <span className="check">{t('exportEntry.needed')}</span>}
      </div>
      {choices ? (
        <select {...shared}>
          {!Object.hasOwn(choices, value) && <option value={value}>{t('exportEntry.choose')}</option>}
          {Object.entries(choices).map(([choice, text]) => (
            <option key={choice} value={choice}>
              {say(text)}
            </option>
          ))}
        </select>
      ) : (
        <input
          {...shared}
          type={isDate ? 'date' : 'text'}
          placeholder={placeholder}
          autoComplete="off"
          spellCheck={false}
        />
      )}
      <small id={`${id}-hint`} className={problem ? 'wrong' : 'muted'}>
        {remark && say(remark)}
      </small>
    </div>
  );
}
