import fc from 'fast-check';
import { expect, it } from 'vitest';
import { english } from '../messages/words';
import { RULE_KINDS, RULE_SIDES } from '../model/knowledge';
import { compilePattern, type Pattern } from './pattern';
import { fromRuleFile, RULE_FIELDS, toRuleFile, type Draft } from './rule-file';

const file = (rules: unknown, version: unknown = 1): string =>
  JSON.stringify({ format: 'tallyproof-rules', version, rules });
const site = { field: 'custom.Site', captions: ['Site'] };
const word = fc.stringMatching(/^[A-Za-zé][A-Za-z0-9é]{0,12}$/);

it('reads back what it writes, and adds no rule twice', () => {
  const target = fc.oneof(
    fc.record({ field: fc.constantFrom(...RULE_FIELDS) }),
    fc.record({ field: word.map((name) => `custom.${name}` as const), kind: fc.constantFrom(...RULE_KINDS) }),
  );
  const rest = fc.record(
    {
      captions: fc.array(word, { minLength: 1, maxLength: 4 }),
      side: fc.constantFrom(...RULE_SIDES),
      pattern: fc.constantFrom(String.raw`\d{4}`, '(?i)cc-(.+)'),
      supplier: fc.record({ name: word, ids: fc.array(word, { maxLength: 2 }) }),
    },
    { requiredKeys: ['captions', 'side'] },
  );
  const rule = fc.tuple(target, rest).map(([a, b]): Draft => ({ ...a, ...b }));
  fc.assert(
    fc.property(fc.uniqueArray(rule, { selector: ({ field }) => field, maxLength: 5 }), (rules) => {
      expect(fromRuleFile('a.json', toRuleFile(rules), [])).toEqual({ added: rules, repeated: 0 });
      expect(fromRuleFile('a.json', toRuleFile(rules), rules)).toEqual({ added: [], repeated: rules.length });
    }),
    { seed: 7 },
  );
});

it.each([
  ['{"format":', 'not valid JSON'],
  ['[]', 'is not a rules file'],
  [file([], 2), 'newer Tallyproof'],
  [file({}), 'a list of “rules”'],
  [file([site, { field: 'totl', captions: ['Sum'] }]), 'rule 2. “field” must name'],
  [file([{ ...site, caption: 'Site' }]), '“caption” is no part of a rule'],
  [file([{ ...site, captions: [] }]), 'Give a caption, a pattern or both'],
  [file([{ ...site, field: 'custom.=SUM(A1)' }]), 'must start with a letter'],
  [file([{ ...site, pattern: '(' }]), 'The pattern is not valid'],
  [file([{ ...site, pattern: '(?<=a)b' }]), 'cannot look ahead or behind'],
  [file([site, { ...site, kind: 'date' }]), 'A field has one type'],
])('refuses %s', (text, problem) => {
  const outcome = fromRuleFile('a.json', text, []);
  expect(outcome).toEqual({ problem: expect.anything() });
  expect('problem' in outcome && english.say(outcome.problem)).toContain(problem);
});

it('refuses a rule with any part of the wrong type, and never throws', () => {
  const key = fc.constantFrom('field', 'kind', 'captions', 'side', 'pattern', 'supplier');
  const wrong = fc.oneof(
    fc.integer(),
    fc.boolean(),
    fc.array(fc.integer(), { minLength: 1 }),
    fc.dictionary(word, fc.integer()),
  );
  fc.assert(
    fc.property(
      key,
      wrong,
      (part, value) => 'problem' in fromRuleFile('a.json', file([{ ...site, [part]: value }]), []),
    ),
    { seed: 7 },
  );
});

it('ends a search that would hang a backtracking engine', () => {
  expect((compilePattern('(a+)+$') as Pattern)(`${'a'.repeat(5000)}!`)).toBeUndefined();
});
