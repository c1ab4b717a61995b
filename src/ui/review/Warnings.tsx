import { TriangleAlert } from 'lucide-react';
import { isCaution } from '../../library/cautions';
import type { Warning } from '../../model/invoice';
import { counted } from '../labels';
import { useNotation } from '../state/notation';
import { shownSentence } from '../values/shown';

/** A wrong column makes every line fail, and thousands of warnings would bury the fields. */
const MOST_OF_A_KIND = 3;

export function Warnings({ warnings }: { warnings: Warning[] }) {
  const notation = useNotation();
  if (warnings.length === 0) return null;
  // A caution names files and invoice numbers, which may look like figures.
  const shown = (warning: Warning): string =>
    isCaution(warning) ? warning.message : shownSentence(notation, warning.message);
  const messages = [...Map.groupBy(warnings, ({ code }) => code).values()].flatMap((alike) => {
    const hidden = alike.length - MOST_OF_A_KIND;
    return hidden > 1
      ? [...alike.slice(0, MOST_OF_A_KIND).map(shown), `${counted(hidden, 'more warning')} like these.`]
      : alike.map(shown);
  });
  return (
    <ul className="warnings" aria-label="Warnings">
      {messages.map((message, index) => (
        <li key={index}>
          <TriangleAlert /> {message}
        </li>
      ))}
    </ul>
  );
}
