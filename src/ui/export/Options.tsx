import { useId } from 'react';

interface Props<Option> {
  legend: string;
  options: Option[];
  chosen?: Option;
  noteOf(option: Option): string | undefined;
  onChoose(option: Option): void;
}

/** Radio buttons, as cards. */
export function Options<Option extends { label: string }>({
  legend,
  options,
  chosen,
  noteOf,
  onChoose,
}: Props<Option>) {
  const name = useId();
  return (
    <fieldset className="export-options">
      <legend>{legend}</legend>
      {options.map((option, at) => (
        <label key={option.label}>
          <input
            type="radio"
            name={name}
            aria-label={option.label}
            aria-describedby={`${name}-${at}`}
            checked={option === chosen}
            onChange={() => onChoose(option)}
          />
          <span>{option.label}</span>
          <small id={`${name}-${at}`}>{noteOf(option)}</small>
        </label>
      ))}
    </fieldset>
  );
}
