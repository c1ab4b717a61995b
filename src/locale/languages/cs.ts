import type { Vocabulary } from '../vocabulary';

/** Czech and Slovak usage. */
export const cs: Vocabulary = {
  code: 'cs',
  decimalMark: ',',
  numberWords: 'č, číslo, čís',
  titles: {
    invoice:
      '(|zálohová|vydaná|přijatá|konečná) faktura, (|faktura) daňový doklad, daňový doklad faktura, ~vyúčtování (|služeb)',
    'credit-note': 'dobropis, opravný daňový doklad, opravná faktura',
    receipt:
      'účtenka, paragon, zjednodušený daňový doklad, (|příjmový) (pokladní|pokladničný) doklad, stvrzenka, prodejka',
    other:
      '(|cenová) (nabídka|ponuka), objednávka, dodací list, výpis z účtu, upomínka, upomienka, potvrzení objednávky, ceník',
  },
  captions: {
    invoiceNumber:
      '(číslo|č) (faktury|dokladu|daňového dokladu|účtenky|dobropisu), doklad (č|číslo), evidenční číslo, ~číslo, ~doklad',
    orderNumber: '(číslo|č) (|vaší) (objednávky|obj), (|vaše) (objednávka|obj) (č|číslo), (|vaše) objednávka',
    customerNumber:
      '(číslo|č|kód|id) (zákazníka|odběratele|klienta|odberateľa), (zákaznické|zákaznícke|klientské) číslo',
    issueDate: `(datum|dátum|dat|den) (vystavení|vystavenia|vyhotovení|vyhotovenia|vydání) (|dokladu|faktury), (vystaveno|vystavena|vystavené) (|dne|dňa), ~datum, ~dátum, ~ze dne, ~dne, ~datum (|a) čas`,
    dueDate: '(datum|dátum|dat|den|termín) splatnosti, splatnost (|do), (splatné|splatná|splatno|uhraďte) (do|dne)',
    deliveryDate: `(datum|dátum|dat|den) (|uskutečnění|usk|uskut) (|zdanitelného|zdan|zd) (plnění|plnenia), duzp, (datum|dátum) (dodání|dodania|uzp), zdanitelné plnění`,
    paymentDate: '(datum|dátum) (úhrady|platby|zaplacení), (uhrazeno|zaplaceno) dne',
    servicePeriod: '(|fakturační|zúčtovací|fakturované|fakturačné) (období|obdobie)',
    currency: 'měna',
    subtotal:
      '(celkem|celkom|spolu|cena celkem|částka|celková částka|součet|cena|celková cena) bez (dph|daně), základ (|daně|dph|celkem|pro dph), celkem základ, mezisoučet, medzisúčet, ~bez dph, ~součet položek',
    taxTotal: '(|celkem|výše|částka|z toho|výška|spolu) (dph|daň|daně) (|celkem|celkom|spolu)',
    total:
      '(celkem|celkom|spolu|cena celkem|částka|celková částka|cena|celková cena) (s|včetně|vč|vrátane) (dph|daní|daně), (celková|fakturovaná) (částka|cena|suma), (cena|částka|faktura) celkem, celkem, celkom, spolu, ~součet, ~částka, ~suma, ~s dph',
    amountDue:
      '(|celkem|částka|zbývá|celková částka|cena celkem) k (úhradě|platbě|zaplacení), (|spolu|celkom|suma) na úhradu, zbývá (uhradit|zaplatit|doplatit), zostáva uhradiť, (doplatek|nedoplatek), k úhradě celkem',
    amountPaid:
      '(|již) (uhrazeno|zaplaceno|uhradené) (|zálohou|zálohami), (|uhrazená|uhrazené|zaplacené|odpočet) (záloha|zálohy|záloh), preddavok',
    discount: '(|celková) (sleva|zľava) (|celkem)',
    shipping: 'doprava, dopravné, poštovné (|a balné), přepravné',
    rounding: '(|haléřové) (zaokrouhlení|vyrovnání), zaokrúhlenie',
    withholding: 'pozastávka, zádržné, srážková daň',
    previousBalance: 'předchozí zůstatek, (dluh|nedoplatek) z minulého období',
    otherAmount:
      'vráceno, vrátit, ~hotovost, přijato, základní kapitál, úrok z prodlení, (sazba|sadzba) (|dph), kurz, celková hmotnost',
    including: 'včetně, vč, vrátane, s dph',
    excluding: 'bez (dph|daně)',
    carryForward: 'převod (z|na) (|další|předchozí) (strany|stranu), přenos',
    iban: 'iban',
    bic: '(bic|swift) (|kód)',
    accountNumber: '(číslo|č) (|bankovního) (účtu|ú), (bankovní|bankový) účet, účet (|č|číslo), ~bankovní spojení',
    paymentReference: '(variabilní|variabilný|var|variab) (symbol|sym), vs',
    paymentMethod: '(forma|způsob|spôsob|typ) (úhrady|platby), ~platba, ~úhrada',
    paymentTerms: '(platební podmínky|platobné podmienky)',
    seller: 'dodavatel, prodávající, predávajúci, poskytovatel, zhotovitel, prodejce',
    buyer:
      'odběratel, kupující, kupujúci, zákazník, objednatel, fakturační (adresa|údaje), fakturačná adresa, ~příjemce',
    delivery:
      '(dodací|doručovací|dodacia|poštovní|korespondenční) adresa, (konečný příjemce|konečný príjemca), (místo|miesto) (dodání|určení|dodania), provozovna',
    name: 'název, jméno, firma, obchodní (jméno|firma)',
    address: 'adresa, sídlo, se sídlem',
    vatId: 'ič dph, dič',
    companyId: 'ičo, ič',
    registry: '(zapsána|zapsaná|zapsán|zapísaná) (v|u), spisová značka',
    contact: 'kontakt, kontaktní osoba, vyřizuje, vystavil, vystavila',
    email: 'e mail',
    phone: 'tel, telefon, mobil',
    fax: 'fax',
    website: 'web, internet',
    accountHolder: '(majitel|název) účtu',
    bank: 'banka, (bankovní|bankové) (spojení|spojenie|údaje), kód banky, peněžní ústav, platební údaje',
    directDebit: 'z (vašeho|vášho) účtu, váš účet',
    page: 'strana, stránka, list',
    other: `(konstantní|konštantný|konst|specifický|špecifický|spec) (symbol|sym), ks, (datum|dátum) (objednávky|tisku), (číslo|č) (smlouvy|zakázky|dodacího listu), dodací list (|č),
      (způsob|spôsob) (dopravy|dodání), (poznámka|razítko|podpis|převzal|pokladna|pokladní|čas|zakázka), (ne|)plátce dph`,
  },
  columns: {
    position: 'č, poř (|č), pol, řádek',
    date: 'datum, období',
    code: 'kód (|zboží|položky), (katalogové|kat|obj) (číslo|č), číslo položky',
    gtin: 'ean',
    description:
      '(popis|název|názov|označení) (|položky|zboží|dodávky|služby|produktu|tovaru), položka, položky, zboží, služba, text, předmět (|plnění)',
    quantity: 'množství, množstvo, počet (|mj|ks), mn, množ, ks',
    unit: 'mj, jednotka, jedn, j',
    unitPrice:
      '(cena za|cena) (mj|jednotku|jedn|kus|ks|j), (jednotková|jedn|j) cena (|bez dph), cena (za mj|mj) bez dph, ~cena',
    discount: 'sleva, zľava',
    taxRate: '(sazba|sadzba) (|dph), ~dph',
    taxAmount: '(částka|výše) dph, dph celkem, daň',
    netAmount: '(|celkem|cena|cena celkem|spolu) bez dph, základ (|daně|dph)',
    amount: '(|cena|částka) (celkem|celkom|spolu) (|s dph|vč dph|včetně dph), (|cena) (s|vč|včetně) dph, částka, suma',
  },
  months: [
    'leden, ledna, január, januára',
    'únor, února, februára',
    'březen, března, marec, marca',
    'duben, dubna, apríla',
    'květen, května, máj, mája',
    'červen, června, júna',
    'červenec, července, júla',
    'srpen, srpna, augusta',
    'září, septembra',
    'říjen, října, októbra',
    'listopad, listopadu, novembra',
    'prosinec, prosince, decembra',
  ],
  dateLeads: 'dne, dňa, ze dne',
  until: 'do, nejpozději, do dne',
  paying: 'uhraďte, uhradit, zaplaťte, zaplatit, splatná, splatné, úhradu',
  days: 'dní, dnů, dny',
  units: 'ks, kus, kusů, hod, hodin, den, měs, měsíc, bal, kpl, sada, bm',
  paymentMethods:
    '(|bankovním) převodem, (bankovní|bankový) (převod|prevod), (|převodním) příkazem, převodní příkaz, hotově, v hotovosti, (|platební) kartou, dobírka, dobírkou',
  currencies: { CZK: 'kč' },
  legalForms: 's r o, spol s r o, a s, v o s, k s, z s, o p s, s p, družstvo',
  trades: 'společnost, obchod, restaurace, služby, stavby, lékárna',
  salutations: 'pan, paní, ing, mgr, bc, mudr, judr',
  streets: 'ulice, ul, ulica, náměstí, nám, námestie, třída, tř, nábřeží, sídliště, cesta, č p',
  streetEndings: 'ova, ská, cká, ého, ní, ná',
  countries: { CZ: 'česká republika, čr', SK: 'slovenská republika' },
  prose:
    'vám, vás, za, na, je, se, si, že, jsme, děkujeme, ďakujeme, prosím, fakturujeme, dovolujeme, případě, bude, pro, při, nebo, podle, vedeném, soudem',
};
