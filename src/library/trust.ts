import { message, type Message } from '../messages/message';
import type { Warning } from '../model/invoice';
import { accountKey, accountText, isAmong, type Account } from './accounts';
import type { Mark } from './marks';
import type { Sighting } from './records';
import { firstSightings, isAsEarly, lastVerdicts } from './seller-records';
import type { Supplier } from './suppliers';

/** `usual` is the account of the supplier's earliest invoice, while a person has trusted none. */
export type Standing = 'trusted' | 'usual' | 'new' | 'refused';

/** Which accounts a supplier is paid into without a warning. */
export class Trust {
  private readonly refused: Set<string>;
  private readonly trusted: Account[];
  /** Those that raise no warning. */
  private readonly known: Account[];
  private readonly sightings: Sighting[];
  private readonly standings = new Map<string, Standing>();

  constructor(private readonly supplier: Supplier) {
    const accountsOf = (verdicts: Supplier['verdicts'], wanted: boolean): Account[] =>
      verdicts.filter(({ isTrusted }) => isTrusted === wanted).map(({ account }) => account);
    this.trusted = accountsOf(supplier.verdicts, true);
    // Until it has a trusted account of its own, it may be a forger who poses as its namesake.
    const heard = this.trusted.length > 0 ? [supplier] : [supplier, ...supplier.namesakes];
    const verdicts = lastVerdicts(heard.flatMap((one) => one.verdicts));
    this.refused = new Set(accountsOf(verdicts, false).map(accountKey));
    this.sightings = firstSightings(heard.flatMap(({ sightings }) => sightings));
    const vouched = accountsOf(verdicts, true);
    this.known = vouched.length > 0 ? vouched : this.usual();
  }

  standingOf(account: Account): Standing {
    const key = accountKey(account);
    const standing = this.standings.get(key) ?? this.weigh(account);
    this.standings.set(key, standing);
    return standing;
  }

  /** An approved invoice gets none: a person has seen its accounts. */
  cautionOf(mark: Mark): Warning | undefined {
    if (mark.approvedAt || mark.isDiscarded) return undefined;
    const odd = mark.accounts.find((account) => ['new', 'refused'].includes(this.standingOf(account)));
    return odd && { code: 'bank-account', fields: [odd.field], message: this.told(odd, mark) };
  }

  private weigh(account: Account): Standing {
    if (this.refused.has(accountKey(account))) return 'refused';
    if (isAmong(account, this.trusted)) return 'trusted';
    return isAmong(account, this.known) ? 'usual' : 'new';
  }

  /** Invoices that tie for the earliest vouch only for what they agree on. */
  private usual(): Account[] {
    const isOpen = (account: Account): boolean => !this.refused.has(accountKey(account));
    const [first, ...others] = this.sightings.filter(({ accounts }) => accounts.some(isOpen));
    if (!first) return [];
    const earliest = [first, ...others.filter((other) => isAsEarly(first, other))];
    return earliest
      .flatMap(({ accounts }) => accounts.filter(isOpen))
      .filter((account) => earliest.every(({ accounts }) => isAmong(account, accounts)));
  }

  private told(odd: Account, { accounts }: Mark): Message {
    const account = accountText(odd);
    if (this.standingOf(odd) === 'refused') return message('warning.refusedAccount', { account });
    const beside = accounts.find((other) => isAmong(other, this.known));
    if (beside) return message('warning.furtherAccount', { account, before: accountText(beside) });
    const named = this.sightings.flatMap((sighting) => sighting.accounts.map((before) => ({ sighting, before })));
    const other =
      this.known.flatMap((known) => named.filter(({ before }) => accountKey(before) === accountKey(known)))[0] ??
      named.find(({ before }) => !isAmong(before, accounts));
    if (!other) return message('warning.untrustedAccount', { account });
    const params = { file: other.sighting.fileName, before: accountText(other.before), account };
    return this.supplier.sightings.includes(other.sighting)
      ? message('warning.bankAccount', params)
      : message('warning.namesakeAccount', params);
  }
}
