import { FIELD_NAMES } from '../../../src/model/fields';
import { makeBank, makeParty, type Bank } from '../content/parties';
import { fill, withLegalForm } from '../content/slots';
import { joined } from '../layout/parties';
import type { Story } from '../layout/scene';
import type { Decoy, Teller } from './teller';

// Documents that name a party, a number or an account beside the right one.

const compact = (id?: string): string | null => id?.replaceAll(' ', '') ?? null;
const accountOf = ({ iban, accountNumber }: Bank): Story['answers'] => ({
  iban: [compact(iban)],
  accountNumber: iban ? [null, accountNumber ?? null] : [accountNumber ?? null],
});
const stranger = ({ voice, random }: Teller, name: string) => ({ ...voice, random: random.fork(name) });

export const marketplace: Decoy = {
  without: ['buyer-vat-only', 'carrier-details', 'captioned-parties'],
  layout: { sellerHeading: false, bank: 'none', logo: 'word' },
  tell(teller) {
    const { scene, random } = teller;
    const { name, address, vatId = '' } = makeParty(stranger(teller, 'vendor'));
    const [soldBy, id] = [teller.pair('soldBy', name), scene.pair('vatId', { text: vatId, unbroken: true })];
    const lines = address.map((line) => [{ text: line }]);
    const place = address.map((line) => line.replace(/,$/, '')).join(', ');
    const block = teller.prose(
      [{ text: teller.word('soldBy'), weight: 'bold' }],
      [{ text: name }],
      ...lines,
      scene.inline(id),
    );
    const line = teller.prose(joined([scene.inline(soldBy), [{ text: place }], scene.inline(id)], ','));
    const way = random.int(0, 3);
    const note = teller.prose(random.chance(0.6) ? teller.say('platform', { name: scene.invoice.seller.name }) : []);
    return {
      ...[{ intro: [block] }, { intro: [block] }, { intro: [line] }, teller.among([soldBy, id])][way],
      after: [note],
      answers: {
        // Whom to write to or ring may be the platform.
        ...Object.fromEntries(
          FIELD_NAMES.filter((field) => field.startsWith('seller.')).map((field) => [field, undefined]),
        ),
        'seller.name': [name],
        'seller.address': [way < 3 ? place : null],
        'seller.vatId': [compact(vatId)],
      },
    };
  },
};

export const selfBilling: Decoy = {
  without: [
    'values-in-sentences',
    'buyer-iban',
    'placeholder-id',
    'delivery-address',
    'two-languages',
    'decoy-amounts',
  ],
  layout: { bank: 'none' },
  tell(teller) {
    const { scene, random } = teller;
    const { invoice, locale } = scene;
    invoice.buyer = makeParty(stranger(teller, 'supplier'));
    locale.titles.invoice = teller.phrases('selfBilled');
    const headings = { seller: teller.phrases('recipient'), buyer: teller.phrases('supplier') };
    Object.assign(locale.captions, headings, { buyerVatId: locale.captions.vatId });
    teller.dropInfo('contact', 'customerNumber');
    const isPaidOut = random.chance(0.6);
    return {
      intro: [teller.prose(teller.say('selfBilling'))],
      after: [teller.prose(isPaidOut ? teller.say('payout', { account: teller.account(invoice.bank) }) : [])],
      answers: isPaidOut ? accountOf(invoice.bank) : {},
      swapsParties: true,
    };
  },
};

export const factor: Decoy = {
  without: ['buyer-iban', 'paid-in-full'],
  tell(teller) {
    const { scene, random } = teller;
    const voice = stranger(teller, 'factor');
    const [bank, { name, brand }] = [makeBank(voice), makeParty(voice)];
    scene.layout.bank = random.pick(['footer', 'footer', 'line', 'none']);
    const named = name.replace(
      brand,
      () => `${brand.split(' ')[0]} ${random.pick(['Factoring', 'Finance', 'Capital'])}`,
    );
    const notice = teller.say('assigned', { name: named, account: teller.account(bank) });
    return { ...teller.anywhere(notice), answers: { ...accountOf(bank), bic: [null] } };
  },
};

export const directDebit: Decoy = {
  without: ['buyer-iban', 'paid-in-full', 'values-in-sentences'],
  tell(teller) {
    const { scene, random } = teller;
    const { invoice, layout } = scene;
    layout.bank = random.pick(['none', 'none', 'footer']);
    invoice.method = teller.word('debit');
    const { iban, accountNumber } = makeBank(stranger(teller, 'debtor'));
    const isMasked = random.chance(0.35);
    const masked = (id?: string) => (isMasked ? id?.replace(/(?<=.{4})\w(?=.{4})/g, random.pick(['X', '*'])) : id);
    const account = teller.account({ iban: masked(iban), accountNumber: masked(accountNumber) });
    const pairs = [teller.pair('debitAccount', account), teller.pair('mandate', random.pattern('M-!#####'))];
    const sentence = teller.say('debited', { account, date: scene.date('other', invoice.dueDate) });
    const way = random.pick<Story>([
      teller.anywhere(sentence),
      teller.anywhere(sentence),
      { after: [teller.group(teller.heading(invoice.method), teller.pairs(pairs))] },
    ]);
    return { ...way, derived: { accountNumber: [null] } };
  },
};

export const vatGroup: Decoy = {
  without: ['buyer-vat-only'],
  tell(teller) {
    const { scene, random } = teller;
    const { vatId: id = '' } = scene.locale.region.identifiers(random);
    const run = { text: id, unbroken: true };
    const pair = teller.pair('groupId', run);
    const way = random.pick<Story>([
      { legal: [scene.inline(pair)] },
      { legal: [scene.inline(pair)] },
      { after: [teller.prose(teller.say('group', { id: run }))] },
    ]);
    return { ...way, answers: { 'seller.vatId': [compact(id)] } };
  },
};

export const longNames: Decoy = {
  kinds: ['invoice', 'invoice', 'invoice', 'receipt'],
  without: ['wrapped-names', 'seller-in-logo', 'seller-in-margin'],
  tell(teller) {
    const { scene, random, voice } = teller;
    for (const party of [scene.invoice.seller, scene.invoice.buyer]) {
      const name = fill(voice, random.phrase(teller.phrases('longName')), { brand: party.brand });
      party.name = withLegalForm(name, random.phrase(scene.locale.region.legalForms));
    }
    // A logo's word is then too little of the name.
    scene.layout.logo = 'mark';
    return {};
  },
};
