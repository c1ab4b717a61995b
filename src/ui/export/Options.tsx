import { useId } from 'react';
import type { Message } from '../../messages/message';
import { say } from '../words';

interface Props<Option> {
  legend: string;
  options: Option[];
  chosen?: Option;
  noteOf(option: Option): Message | undefined;
  onChoose(option: Option): void;
}

/** Radio buttons, as cards. */
export function Options<Option extends { label: Message }>({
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
      {options.map((option, at) => {
        const note = noteOf(option);
        return (
          <label key={option.label.key}>
            <input
              type="radio"
              name={name}
              aria-label={say(option.label)}
              aria-describedby={`${name}-${at}`}
              checked={option === chosen}
              onChange={() => onChoose(option)}
            />
            <span>{say(option.label)}</span>
            <small id={`${name}-${at}`}>{note && say(note)}</small>
          </label>
        );
      })}
    </fieldset>
  );
}
