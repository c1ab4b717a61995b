import type { Vocabulary } from '../vocabulary';

export const hu: Vocabulary = {
  spokenIn: ['HU'],
  tesseract: 'hun',
  decimalMark: ',',
  numberWords: 'szám, száma, sorszám, sorszáma, sz, azonosító',
  titles: {
    invoice: `(|vég|rész|előleg|gyűjtő|e|elektronikus|egyszerűsített|készpénzfizetési|készpénzes|átutalásos|elszámoló|kereskedelmi|deviza|áfás|közüzemi) számla,
      (villany|gáz|víz|telefon|áram)számla, számla szállítólevél, vendégszámla`,
    'credit-note':
      '(jóváíró|sztornó|stornó|helyesbítő|módosító|érvénytelenítő) számla, számlával egy tekintet alá eső okirat, ~jóváírás, ~sztornó',
    receipt: '(|e|pénztári|gépi) nyugta, (|bevételi) pénztárbizonylat, átvételi elismervény, ~blokk',
    quote: '(|ár)ajánlat, költség(vetés|becslés)',
    order:
      'megrendelés, megrendelőlap, (|meg)rendelés (visszaigazolás|visszaigazolása), szállítólevél, fuvarlevél, teljesítésigazolás',
    statement: '(bank|bankszámla|számla|folyószámla) kivonat, egyenlegközlő (|levél), folyószámla egyeztető',
    letter: 'fizetési (felszólítás|emlékeztető), felszólítás, kísérőlevél',
    'pro-forma': '(díj|előleg)bekérő, pro forma (|számla), fizetési kérelem',
    unknown: 'bérjegyzék, árlista, árjegyzék',
  },
  pageMarks: {
    annex: `általános (szerződési|szállítási) feltételek, ászf, (|számla)melléklet, (számla|hívás)részletező, munkalap, készpénzátutalási megbízás,
      elállási nyilatkozat`,
    greeting: 'tisztelt, kedves',
    closing: 'tisztelettel, (|szívélyes) üdvözlettel',
  },
  captions: {
    invoiceNumber: 'sorszám, (bizonylat|biz|dokumentum) (szám|száma|sorszáma|sorszám), szla (szám|sz), ~szám',
    orderNumber:
      '(|vevői|az ön) (rendelés|megrendelés|rendelési|megrendelési) (szám|száma|azonosító|sz), beszerzési (rendelés|szám), ~rendelés, ~megrendelés',
    customerNumber:
      '(vevő|ügyfél|partner|felhasználó|felhasználói|előfizetői|fogyasztó|vevő fizető) (kód|kódja|szám|azonosító|azonosítója|azonosító száma), ~folyószámla (szám|száma)',
    issueDate: `(|számla) (kiállítás|kibocsátás) (dátuma|kelte|napja|ideje|időpontja), (kiállítási|kibocsátási|számla) dátum, (számla|bizonylat) (kelte|dátuma), kelt, kelte, keltezés, kiállítva,
      ~kiállítás, ~dátum`,
    dueDate:
      '(fizetési|fiz|befizetési|átutalási) (határidő|hat idő|hat), (|fizetés) (esedékesség|esedékessége), esedékesség (dátuma|napja|kelte), fizetés határideje, ~határidő, ~esedékes',
    deliveryDate:
      '(|számla) (teljesítés|telj) (dátuma|kelte|időpontja|ideje|napja), (teljesítési|szállítási|telj) (dátum|időpont|nap), teljesítés, szállítás (dátuma|napja)',
    paymentDate: '(fizetés|kiegyenlítés|befizetés) (dátuma|napja|kelte)',
    servicePeriod: '(elszámolási|számlázási|elszámolt|számlázott|teljesítési|szolgáltatási) időszak, ~időszak',
    currency: '(|számla) (pénznem|pénzneme), deviza (|nem), valuta',
    subtotal: `(|számla|összes) nettó (összesen|összeg|érték|értéke|végösszeg|érték összesen|ár összesen|számlaérték|számlaérték összesen), összesen nettó, (adó|áfa) (alap|alapja) (|összesen),
      részösszeg, (áfa|adó) nélküli (összeg|érték|ellenérték), összesen áfa nélkül, ~nettó`,
    taxTotal:
      '(|összes|összesen|ebből|áthárított|felszámított) áfa (|összesen|összeg|összege|érték|értéke|tartalom|tartalma|érték összesen), általános forgalmi adó, adó (összege|összesen)',
    total: `(|számla|összes) bruttó (összesen|összeg|érték|értéke|végösszeg|érték összesen|számlaérték|számlaérték összesen), összesen (bruttó|áfával), (|számla) (végösszeg|végösszege),
      számla (összege|összesen|értéke), mindösszesen, összesen, áfával növelt (érték|összeg), ~bruttó, ~összeg`,
    amountDue:
      '(|összesen|még|összes) fizetendő (|összeg|összesen|végösszeg|bruttó|bruttó összeg), (fennmaradó|hátralévő|befizetendő|átutalandó) összeg, ~hátralék, ~egyenleg',
    amountPaid:
      '(|már) (fizetve|kifizetve|kiegyenlítve|befizetve), (fizetett|befizetett|kifizetett|kiegyenlített) (összeg|előleg), (|levont|beszámított) előleg, foglaló',
    discount: '(|összes) (kedvezmény|engedmény|árengedmény) (|összesen|összege)',
    shipping: '(szállítási|kiszállítási|fuvar|posta|házhozszállítási) (költség|díj), házhozszállítás, ~szállítás',
    rounding: 'kerekítés, kerekítési (különbözet|különbség)',
    withholding: '(|jóteljesítési|garanciális) visszatartás, levont (adóelőleg|szja), forrásadó',
    previousBalance: '(előző|korábbi|nyitó|áthozott) egyenleg, (korábbi|lejárt|fennálló) tartozás',
    otherAmount: `visszajáró, átvett (|összeg), ~készpénz, (jegyzett|törzs|alap) tőke, késedelmi kamat, (áfa|adó) (kulcs|mérték|mértéke), (összes|össz) (tömeg|súly|mennyiség|fogyasztás), megtakarítás, borravaló,
      felett ingyenes (|a) szállítás`,
    including: 'bruttó, áfával, áfát tartalmaz, tartalmazza',
    excluding: 'nettó, (áfa|adó) (nélkül|nélküli)',
    carryForward: 'átvitel, áthozat, oldal összesen',
    iban: 'iban (|szám|számlaszám|kód)',
    bic: '(bic|swift|swift bic|bic swift) (|kód)',
    accountNumber: 'bankszámla (|szám|száma|sz), (pénzforgalmi|banki) (számlaszám|jelzőszám), bsz, ~számlaszám',
    paymentReference:
      '(|átutalási|fizetési) közlemény, közleménybe, (befizető|befizetés|fizetési) azonosító, ~hivatkozási szám',
    paymentMethod: '(fizetési|fiz) mód, (fizetés|kiegyenlítés) módja, fizetőeszköz',
    paymentTerms: 'fizetési (feltétel|feltételek)',
    seller:
      '(eladó|szállító|szolgáltató|kibocsátó|kiállító|számlakibocsátó|számla kiállító) (|adatai|neve|neve és címe), számla (kibocsátója|kiállítója), bérbeadó',
    buyer:
      '(vevő|vásárló|megrendelő|ügyfél|előfizető|felhasználó|vevő fizető) (|adatai|neve|neve és címe), számlázási (cím|adatok|név), számlafizető, bérlő, ~címzett',
    delivery:
      '(szállítási|kézbesítési|postázási|levelezési) (cím|adatok), (felhasználási|fogyasztási) hely (|címe), teljesítés helye, áruátvevő',
    name: '(|cég)név, neve, ~cég',
    address: 'cím, címe, székhely, székhelye, telephely, lakcím, ~irányítószám',
    vatId:
      '(|közösségi|eu|uniós|magyar|eladó|szállító|szolgáltató) (adószám|adószáma), adósz, (áfa|héa) (szám|azonosító|azonosító szám), adóigazgatási szám',
    buyerVatId: '(vevő|vásárló|megrendelő|ügyfél|az ön) (|közösségi|eu) (adószám|adószáma)',
    companyId: 'cégjegyzék (szám|száma|sz), cégj (sz|szám), cg, (|ev|vállalkozói) nyilvántartási (szám|száma)',
    activityCode: 'teáor (|szám|kód)',
    registry: '(cégbíróság|cégbírósága), törvényszék',
    contact: 'kapcsolattartó, ügyintéző, ügyfélszolgálat, (kiállította|készítette)',
    email: 'e mail (|cím)',
    phone: 'tel, telefon (|szám), mobil',
    fax: 'fax',
    website: 'honlap, weboldal, web',
    accountHolder: 'kedvezményezett (|neve), számlatulajdonos',
    bank: 'bank (|neve|adatok), számlavezető (|bank), pénzintézet, (banki|fizetési|utalási) (adatok|információk)',
    directDebit: `(az ön|terhelendő) (bankszámlája|bankszámla|számlaszám), (bankszámlájáról|számlájáról),
      terhelendő számla`,
    carrier: 'fuvarozó, szállítmányozó, futárszolgálat',
    page: 'oldal, oldalszám, lap',
    other: `(rendelés|megrendelés|nyomtatás|leolvasás|érkezés|távozás|szerződés) (dátuma|kelte|napja), (szállítólevél|ajánlat|szerződés|projekt|munka|gyári|cikk|mérő|asztal|csomag|foglalási|szoba|engedély|iktató) (szám|száma),
      adóazonosító jel, mérési pont azonosító, szállítási mód, pénztáros, pénztár, megjegyzés, aláírás, azaz, példány, rendszám, érvényes, érkezés, távozás, nav ellenőrző kód,
      (eredeti|hivatkozott) számla (száma|sorszáma|kelte)`,
  },
  cues: {
    exchangeRate: '(|deviza|átváltási|mnb|alkalmazott|közép)árfolyam, árfolyamon',
    converted:
      '(forintban|forintosítva), forint (ellenérték|érték), átszámítva, áfa (|összege|értéke|tartalom) forintban, tájékoztató (jelleggel|adat), tájékoztatásul',
    before:
      '(módosítás|helyesbítés|javítás) (előtt|előtti), eredeti (összeg|érték|tétel|tételek|adatok), eredetileg számlázott, ~eredeti',
    after:
      '(módosítás|helyesbítés|javítás) (után|utáni), (módosított|helyesbített|helyes|új) (összeg|érték|tétel|tételek|adatok), helyesen, ~módosított, ~helyesbített',
    difference: 'különbözet, különbség, (módosítás|helyesbítés) összege, ~eltérés, ~korrekció',
    cites:
      '(eredeti|hivatkozott|helyesbített|módosított|sztornózott|stornózott|érvénytelenített|kapcsolódó|előzmény) (számla|bizonylat), hivatkozás (|a) számlára',
    replaces: 'érvényteleníti és (helyettesíti|felváltja), az eredeti számla helyébe lép',
    deducted: `(levont|beszámított|elszámolt|befizetett|fizetett) (előleg|előlegek), előleg (beszámítás|beszámítása|levonása|elszámolása), részszámlákban (elszámolt|számlázott),
      (korábban|már) (számlázott|számlázva|kiszámlázott), befizetett részszámlák`,
    credit: 'túlfizetés, (visszatérítendő|visszautalandó|jóváírandó|visszajáró) összeg, az ön javára',
    instalment: `(új|következő) (|havi) (részszámla|részszámlák|részlet|átalány|átalánydíj), (fizetési|részletfizetési) ütemezés,
      új havi részösszeg`,
    order: '(|teljes) (szerződéses (összeg|érték|ár)|vállalkozói díj), (megrendelés|szerződés) (|teljes) értéke',
    selfBilled: 'önszámlázás',
    soldBy: '(értékesíti|forgalmazza), eladó partner, (az eladó|a megbízó) nevében',
    factor:
      '(engedményezve|engedményezett|engedményeztük|engedményezés|engedményezésre), faktorált, faktorálva, faktoring',
    debited:
      'csoportos beszedés, csoportos beszedési megbízás, beszedési megbízással, (megterheljük|terheljük|beszedjük), (bankszámlájáról|számlájáról), inkasszó',
    groupVat:
      'csoport (azonosító|azonosító szám|azonosító száma|adószám|adószáma), csoportos (adószám|adóalany|áfa alany), áfa csoport',
    cardSlip:
      '(vásárlói|ügyfél|kártyabirtokosi|kereskedői) példány, (engedély|engedélyezési) kód, (terminál|elfogadó) (azonosító|id), érintéses, sikeres tranzakció, aid, ~elfogadva',
    permit:
      'engedély, licenc, tanúsítvány, garancia, jótállás, utalvány, ajánlat, szerződés, hűségidő, érvényes, érvényesség',
    fee: '(kezelési|szolgáltatási|adminisztrációs|tranzakciós|utánvét|csomagolási|kényelmi|visszaváltási) (díj|költség), (szerviz|felszolgálási|betét)díj, felár, jutalék, borravaló',
  },
  columns: {
    position: 'ssz, sorsz, sor, sorszám, poz',
    date: 'dátum, időszak, vtsz, szj, teszor, vtsz (szj|teszor)',
    code: 'cikk (szám|kód), termékkód, kód, azonosító',
    gtin: 'ean, vonalkód',
    description:
      '(|termék|tétel|szolgáltatás|áru|termék szolgáltatás) (megnevezés|megnevezése|neve), leírás, termék, tétel, szolgáltatás, termék szolgáltatás',
    quantity: 'mennyiség, menny, darab, darabszám, db, óra, fogyasztás',
    unit: '(|mennyiségi|mérték|menny) egység, m e, mee, egys',
    unitPrice: '(|nettó|bruttó) (egységár|egys ár|egységára), egységár (nettó|bruttó), listaár, óradíj, ~ár',
    discount: 'kedvezmény, engedmény, kedv, eng',
    taxRate: '(áfa|adó) (kulcs|mérték|mértéke), ~áfa',
    taxAmount: '(áfa|adó) (érték|értéke|összeg|összege|tartalom)',
    netAmount: 'nettó (|érték|ár|összeg|összesen|díj), (adó|áfa) alap, (érték|összesen) nettó',
    amount: 'bruttó (|érték|ár|összeg|összesen|díj), (érték|összesen) (|bruttó), összeg',
  },
  earlyPayment: {
    offer: `(skontó|szkontó), (korai|gyors|határidő előtti) fizetési kedvezmény, ~kedvezmény, ~engedmény,
      ~levonható`,
    if: '(fizetés|kiegyenlítés|átutalás|befizetés) esetén, ha (kifizeti|fizet), napjáig fizetve',
    days: 'nap, napon, napos',
    net: 'nettó, (levonás|kedvezmény) nélkül',
    late: 'késedelmi, késedelmes, késedelem, kamat, kamatot, behajtási költségátalány',
  },
  noTaxDocument: `nem minősül (számlának|adóügyi bizonylatnak|számviteli bizonylatnak), nem adóügyi bizonylat, (áfa|adó) (levonásra|visszaigénylésre) nem jogosít,
    (ez|ez a dokumentum) nem számla`,
  afterCited: 'számú (számla|számlához|számlára|számlát|számlánk)',
  continued: '(folytatás|folytatódik) (|a következő oldalon|a túloldalon), lásd a következő oldalt',
  months: [
    'január',
    'február, febr',
    'március, márc',
    'április',
    'május, máj',
    'június',
    'július',
    'augusztus',
    'szeptember, szept',
    'október, okt',
    'november',
    'december',
  ],
  specimens:
    '(minta|példa|teszt|próba)számla, számla(minta|magyarázat|magyarázó), (hogyan|így) (olvassa|értelmezze) (|a) (számlát|számláját), (fiktív|kitalált) adatok, ~minta',
  dateLeads: 'kelt',
  afterYear: 'év',
  until: 'legkésőbb',
  paying: 'fizetendő, fizesse, befizetni, megfizetni, kiegyenlíteni, átutalni, utalja, esedékes',
  days: 'nap, napon, napos',
  units: 'db, darab, óra, nap, hó, hónap, csomag, csom, doboz, karton, klt, fm, alkalom, éj, fő, adag, tekercs',
  paymentMethods:
    '(|banki|előre) (átutalás|utalás), átutalással, készpénz, készpénzzel, (bank|hitel)kártya, bankkártyával, utánvét, csoportos beszedés, (|postai) csekk, szép kártya',
  currencies: { HUF: 'ft, forint', EUR: 'euró' },
  legalForms:
    'kft, zrt, nyrt, bt, kkt, rt, kht, e v, nonprofit (kft|zrt), egyéni vállalkozó, korlátolt felelősségű társaság, betéti társaság, részvénytársaság, szövetkezet',
  trades:
    'kereskedelmi, szolgáltató, iroda, ügyvédi iroda, étterem, pékség, gyógyszertár, áruház, nyomda, szerviz, alapítvány, egyesület, önkormányzat',
  nameLinks: 'és',
  salutations: 'úr, úrnő, asszony, ifj, özv',
  streets:
    'utca, u, út, útja, körút, krt, tere, köz, sétány, rakpart, fasor, dűlő, lakótelep, ltp, hrsz, emelet, fszt, pf, postafiók, ipari park',
  countries: {},
  prose:
    'az, és, hogy, nem, vagy, egy, ez, ön, kérjük, köszönjük, esetén, szerint, alapján, után, részére, megfelel, készült, tartalmazza, felel, meg, történő',
};
