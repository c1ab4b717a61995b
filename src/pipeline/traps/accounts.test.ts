import { expect, it } from 'vitest';
import { accountsOn, accountText } from '../../library/accounts';
import { page } from '../../testing/drawn-page';
import { read } from '../../testing/traps';

const [OLD, NEW] = ['GB33 BUKB 2020 1555 5555 55', 'DE89 3704 0044 0532 0130 00'];
const BOTH = [NEW, OLD].map((iban) => iban.replaceAll(' ', ''));

it.each([
  ['Sort code: 40-11-62', 'Account number: 31926819', ['40-11-62 31926819']],
  ['Bank: Northgate 1200', 'Account no: 31926819   Sort code 40 11 62', ['40 11 62 31926819']],
  ['BSB: 7654 321', 'Account number: 31926819', ['31926819']],
  ['Routing number: 021000021', 'Account number: 31926819', ['021000021 31926819']],
  ['Sort code: 20-20-15   Account number: 55555555', `IBAN: ${OLD}`, [BOTH[1]]],
  [`Bank: Northgate   IBAN: ${OLD}`, `We have a new bank. Pay this invoice to ${NEW}`, BOTH],
  [`Please stop using IBAN ${OLD}`, `New IBAN: ${NEW}`, BOTH],
  [`Bank: Northgate   IBAN: ${OLD}`, `We collect the total by direct debit from your account ${NEW}`, [BOTH[1]]],
])('finds the accounts to pay into in “%s” over “%s”', async (upper, lower, accounts) => {
  const invoice = await read(
    page([
      `
    Rowan Tiles Ltd                         Invoice number: R-2041
    4 Kiln Road                             Invoice date: 14 March 2025

                                            Subtotal        100.00
                                            VAT 20%          20.00
                                            Total          £120.00

    ${upper}
    ${lower}`,
    ]),
  );
  expect(accountsOn(invoice).map(accountText).sort()).toEqual(accounts);
});
