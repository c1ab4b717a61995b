export type PartyRole = 'seller' | 'buyer' | 'delivery';

/** What may speak for a party as the seller or as the buyer. */
export type PartyCue =
  | 'holdsAccount'
  | 'ownsWebsite'
  | 'ownsEmail'
  | 'inFooter'
  | 'sendersLine'
  | 'signs'
  | 'inLetterhead'
  | 'first'
  | 'large'
  | 'hasPhone'
  | 'headsRoll'
  | 'legalFormOnRoll'
  | 'takesDelivery'
  | 'hasBuyersTaxId'
  | 'person'
  | 'messrs'
  | 'inWindow';

export interface PartyHeading {
  text: string;
  role: PartyRole | 'bank' | 'carrier' | 'payee';
  /** It may mean other things. */
  weak: boolean;
}

export type DetailKey =
  'vatId' | 'companyId' | 'activityCode' | 'registry' | 'contact' | 'email' | 'phone' | 'fax' | 'website';
