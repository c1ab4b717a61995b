import fc from 'fast-check';
import { expect, it } from 'vitest';
import { verbatim } from '../messages/message';
import { binds, flags, VETOES } from '../model/basis';
import { checked, judged, vetoed, vouched } from './status';

const found = { value: '12.00', text: '12,00', source: 'text' } as const;
const cues = { group: 'amount', score: 0.9, legibility: 1, rivalry: 0 };
const veto = fc.constantFrom(...Object.keys(VETOES)).map((name) => ({ name }));
const value = fc
  .record({
    grounds: fc.record({ characters: fc.constant('text-layer'), role: fc.constant('caption') }, { requiredKeys: [] }),
    vetoes: fc.array(veto, { maxLength: 2 }),
  })
  .map((basis) => judged(found, { ...basis, origin: verbatim('Beside'), cues }));
const [proof, failure] = [verbatim('A sum'), verbatim('No sum')];
const always = (...args) => fc.assert(fc.property(...args), { seed: 14, numRuns: 300 });

it('verifies a value by itself only with both grounds and no veto, and flags it only for a veto', () =>
  always(value, ({ status, basis: { grounds, vetoes } }) => {
    expect(status === 'verified').toBe(Boolean(grounds.characters && grounds.role) && vetoes.length === 0);
    expect(status === 'check').toBe(vetoes.some(flags));
  }));

it('lets a sum verify whatever no veto binds, and a failed check outweigh that', () =>
  always(value, (one) => {
    expect(checked(one, { proof }).status === 'verified').toBe(!one.basis.vetoes.some(binds));
    expect(checked(one, { proof, failure })).toMatchObject({ status: 'check', reason: failure });
  }));

it('gives a value its own standing back when the checks no longer speak of it', () =>
  always(value, fc.constantFrom({ proof }, { failure }), (one, checks) => {
    expect(checked(checked(one, checks), {})).toEqual(one);
    expect(checked(one, {})).toBe(one);
  }));

it('never raises a status by a veto', () =>
  always(value, veto, (one, against) => {
    const { status } = vetoed(one, against);
    expect(status).toBe(one.status === 'check' || flags(against) ? 'check' : 'likely');
  }));

it('leaves what a person has vouched for', () => {
  const typed = vouched(found, verbatim('Typed'));
  expect(checked(typed, { failure })).toBe(typed);
  expect(vetoed(typed, { name: 'illegible' })).toBe(typed);
});
