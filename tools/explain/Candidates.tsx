import type { Ranked } from '../../src/decide/scored';
import { effectOf, type Basis } from '../../src/model/basis';
import type { Candidate } from '../../src/model/candidate';
import type { Finding } from '../../src/model/invoice';
import { say, t } from '../cli/words';
import { placeId } from './Sheet';

const rounded = (number: number): string => String(Math.round(1000 * number) / 1000);

/** Facts as they are named in the code, without those that do not hold. */
function written(facts: unknown): string {
  if (typeof facts === 'number') return rounded(facts);
  if (typeof facts !== 'object' || facts === null) return String(facts);
  if (Array.isArray(facts)) return facts.map(written).join('; ');
  const holding = Object.entries(facts).filter(([, fact]) => fact !== false && String(fact) !== '');
  return `(${holding.map(([name, fact]) => (fact === true ? name : `${name}: ${written(fact)}`)).join(', ')})`;
}

export const Place = ({ id, found }: { id: string; found: Finding }) =>
  found.box ? (
    <a href={`#${placeId(id, found)}`} title={found.text}>
      {found.value}
    </a>
  ) : (
    found.value
  );

export const groundsOf = ({ grounds }: Pick<Basis, 'grounds'>): string =>
  Object.entries(grounds)
    .map(([of, name]) => `${of}: ${name}`)
    .join(', ');

export const vetoesOf = ({ vetoes }: Pick<Basis, 'vetoes'>): string =>
  vetoes.map((veto) => `${veto.name} (${effectOf(veto)})`).join(', ');

function Score({ score, steps }: Ranked) {
  const moves = steps.filter(({ from }, at) => rounded(from) !== rounded(steps[at + 1]?.from ?? score));
  return (
    <>
      <b>{rounded(score)}</b>
      {moves.map(({ by, from }, at) => (
        <small key={at}>{`${rounded(from)} → ${by}`}</small>
      ))}
    </>
  );
}

export const Candidates = ({ id, candidates }: { id: string; candidates: (Ranked | Candidate)[] }) => (
  <table className="candidates">
    <thead>
      <tr>
        {(['value', 'score', 'evidence', 'grounds', 'vetoes'] as const).map((column) => (
          <th key={column}>{t(`explain.${column}`)}</th>
        ))}
      </tr>
    </thead>
    <tbody>
      {candidates.map((candidate, at) => {
        const scored = 'score' in candidate && candidate;
        return (
          <tr key={at}>
            <td>
              <Place id={id} found={candidate} />
            </td>
            <td>{scored ? <Score {...scored} /> : t('explain.ruledOut')}</td>
            <td>
              {scored && say(scored.origin)}
              <small>{written(candidate.evidence).slice(1, -1)}</small>
            </td>
            <td>{scored && groundsOf(scored)}</td>
            <td>{scored && vetoesOf(scored)}</td>
          </tr>
        );
      })}
    </tbody>
  </table>
);
