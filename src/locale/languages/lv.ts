import type { Vocabulary } from '../vocabulary';

export const lv: Vocabulary = {
  spokenIn: ['LV'],
  tesseract: 'lav',
  decimalMark: ',',
  numberWords: 'nr, numurs, no, sērija',
  series: 'sērija',
  titles: {
    invoice: `(|nodokļa|pvn|gala|pakalpojumu|pārdošanas|e|elektroniskais|vienkāršotais) rēķins, faktūrrēķins, rēķins (faktūra|pavadzīme),
      (|preču) pavadzīme rēķins, ~(|preču) pavadzīme`,
    'credit-note': 'kredīt(rēķins|nota), (koriģējošais|korekcijas|atgriešanas) rēķins, atgriešanas čeks',
    receipt: '(|kases|pirkuma|eka) čeks, (|maksājuma|stingrās uzskaites) kvīts',
    quote: '(|cenu|komerc) piedāvājums, (|izmaksu) tāme',
    order:
      '(|pirkuma) pasūtījums, pasūtījuma apstiprinājums, piegādes (pavadzīme|dokuments), (pieņemšanas nodošanas|nodošanas pieņemšanas) akts',
    statement: 'konta (izraksts|pārskats), (|savstarpējo norēķinu) salīdzināšanas akts',
    letter: '(|maksājuma) atgādinājums, brīdinājums par parādu, pavadvēstule',
    'pro-forma': 'pro forma (|rēķins), (avansa|priekšapmaksas) rēķins, maksājuma pieprasījums',
    unknown: 'algas lapiņa, cenrādis, cenu lapa',
  },
  pageMarks: {
    annex:
      '(vispārīgie|pārdošanas|līguma) noteikumi, (|rēķina) pielikums, (detalizēts|sarunu) (pārskats|izraksts|saraksts), rēķina atšifrējums, patēriņa pārskats',
    greeting: '(cienījamais|cienījamā|cienījamie|godātais|godātā), labdien',
    closing: 'ar (|patiesu) cieņu, ar sveicieniem',
  },
  captions: {
    invoiceNumber:
      '(rēķina|dokumenta|dok|čeka|pavadzīmes|kvīts|kredītrēķina) (nr|numurs), sērija un (nr|numurs), ~nr, ~numurs',
    orderNumber: '(|jūsu|pirkuma) (pasūtījuma|pasūtījums) (nr|numurs), jūsu pasūtījums, ~pasūtījums',
    customerNumber: '(klienta|abonenta|pircēja|maksātāja|lietotāja) (nr|numurs|kods|id), ~klients',
    issueDate: `(rēķina|dokumenta|izrakstīšanas|izsniegšanas|sagatavošanas|rēķina izrakstīšanas|pavadzīmes|kredītrēķina|izdošanas) datums, (izrakstīts|sagatavots),
      ~datums, ~datums (|un) laiks`,
    dueDate: `(|rēķina) (apmaksas|samaksas|maksājuma|maksāšanas) termiņš, (|lūdzam|rēķinu) (apmaksāt|samaksāt) līdz, (apmaksa|samaksa|jāsamaksā|jāapmaksā|maksāt) līdz,
      ~termiņš, ~apmaksas datums`,
    deliveryDate:
      '(|preču) (piegādes|izsniegšanas un saņemšanas|nosūtīšanas) datums, (darījuma|pakalpojuma sniegšanas|izpildes) datums',
    paymentDate: '(maksājuma|samaksas|apmaksas) datums',
    servicePeriod:
      '(norēķinu|rēķina|pakalpojuma|pakalpojumu sniegšanas|pārskata|patēriņa) periods, par periodu, ~periods',
    currency: '(|rēķina|norēķinu) valūta, (summas|cenas) norādītas',
    subtotal: `(summa|kopā|kopsumma|cena|vērtība|summa kopā|kopā summa|kopējā summa|pavisam) bez (pvn|nodokļa), starpsumma, (|ar pvn|ar nodokli) apliekamā (summa|vērtība),
      pvn bāze, neto (summa|kopā), summa pēc atlaides, ~bez pvn, ~neto`,
    taxTotal: '(|kopā|t sk|tai skaitā|aprēķinātais) pvn (|summa|kopā), pievienotās vērtības nodoklis, nodokļa summa',
    total: `(summa|kopā|kopsumma|summa kopā|kopā summa|kopējā summa|pavisam|pavisam kopā) (ar|ieskaitot) pvn, (kopējā|rēķina|gala|pirkuma) summa, (|rēķina) kopsumma,
      (pavisam|summa|rēķins) kopā, kopā (|par periodu), pavisam, ~summa, ~ar pvn`,
    amountDue: `(|summa|kopā|pavisam|kopsumma|kopējā summa|summa kopā|pavisam kopā|atlikums) (apmaksai|samaksai), (|kopā) (jāmaksā|jāsamaksā), (maksājamā|apmaksājamā|atlikusī) summa,
      ~atlikums`,
    amountPaid:
      '(|jau) (samaksāts|apmaksāts), (samaksātā|apmaksātā) summa, (|saņemtais|samaksātais) avanss, (|saņemtā) priekšapmaksa, saņemtie maksājumi',
    discount: '(|kopējā|piešķirtā) atlaide (|kopā), atlaides (summa|kopā)',
    shipping: '(piegādes|transporta|pasta|sūtīšanas) (izmaksas|izdevumi|maksa), ~piegāde',
    rounding: 'noapaļošana, noapaļojums, apaļošana',
    withholding: 'ieturējums, ieturētais (nodoklis|iin), garantijas ieturējums',
    previousBalance:
      '(iepriekšējais|iepriekšējā perioda|sākuma) (atlikums|parāds), (atlikums|parāds) perioda sākumā, parāds (|par iepriekšējo periodu)',
    otherAmount:
      'izdots, izdot, saņemts, ~skaidra nauda, pamatkapitāls, (kavējuma|soda) nauda, līgumsods, nokavējuma procenti, pvn likme, kopējais (svars|patēriņš|daudzums), jūs ietaupījāt, dzeramnauda',
    including: 'ar pvn, ieskaitot, iekļauts, t sk',
    excluding: 'bez (pvn|nodokļa), neieskaitot',
    carryForward: 'pārnesums, pārnests (|no iepriekšējās lapas), kopā lapā',
    iban: 'iban (|konts|nr), konts iban',
    bic: '(bic|swift|swift bic|bic swift) (|kods), bankas kods, ~kods',
    accountNumber: '(|bankas|norēķinu) (konts|konta nr|konta numurs), n k',
    paymentReference: 'maksājuma (mērķis|mērķī|atsauce|identifikators|uzdevumā norādīt), atsauces (nr|numurs)',
    paymentMethod: '(apmaksas|samaksas|maksājuma|norēķinu|maksāšanas) (veids|metode), ~(apmaksas|samaksas) kārtība',
    paymentTerms: '(apmaksas|samaksas|maksājuma) (noteikumi|nosacījumi|kārtība)',
    seller:
      '(|preču) (piegādātājs|nosūtītājs|izsniedzējs), pārdevējs, (pakalpojuma|pakalpojumu) sniedzējs, izpildītājs, rēķina izrakstītājs, iznomātājs',
    buyer:
      'pircējs, maksātājs, klients, pasūtītājs, (preču|pakalpojuma|pakalpojumu|rēķina) saņēmējs, nomnieks, ~saņēmējs',
    delivery: '(|preču) (piegādes|saņemšanas|izkraušanas) (adrese|vieta), objekta adrese',
    name: '(|uzņēmuma) nosaukums, vārds uzvārds, ~uzņēmums',
    address: '(|juridiskā|jur|faktiskā|biroja|pasta|deklarētā) adrese, ~pasta indekss',
    vatId:
      'pvn (|maksātāja|maks) (nr|numurs|kods|reģ nr|reģistrācijas nr|reģistrācijas numurs), nodokļu maksātāja (kods|nr|reģ nr), ~pvn',
    buyerVatId: '(pircēja|klienta|saņēmēja|jūsu) pvn (nr|numurs|kods|reģ nr)',
    companyId: '(|vienotais|vien|uzņēmuma) (reģistrācijas|reģ) (nr|numurs|kods), ~nmr (|kods)',
    registry: 'uzņēmumu (reģistrs|reģistrā), (komercreģistrs|komercreģistrā)',
    contact: 'kontakt(persona|informācija), kontakti, (|rēķinu) (sagatavoja|izrakstīja), klientu (serviss|apkalpošana)',
    email: 'e pasts, e pasta adrese',
    phone: 'tālrunis, tālr (|nr), tālruņa (nr|numurs), tel, mob',
    fax: 'fakss',
    website: 'mājas lapa, tīmekļa vietne',
    accountHolder: '(maksājuma|naudas) saņēmējs, konta (īpašnieks|turētājs)',
    bank: '(|saņēmēja) banka, bankas (nosaukums|rekvizīti), kredītiestāde, (norēķinu|maksājuma) rekvizīti',
    directDebit: 'no jūsu (|bankas) konta, jūsu konts',
    carrier: '(|kravas) pārvadātājs',
    page: 'lapa, lpp, lappuse',
    other: `(pasūtījuma|līguma|rādījuma|ierašanās|izbraukšanas|izdrukas) datums, (līguma|līgums|piedāvājuma|projekta|sērijas|skaitītāja|kases|šasijas|galda|objekta|rezervācijas|auto|eka) (nr|numurs),
      personas kods, (|kopā) summa vārdiem, vārdiem, (|saimnieciskā) darījuma (veids|apraksts), izsniegšanas (vieta|adrese), piegādes veids, kase, kasieris, jūs apkalpoja,
      piezīmes, pamatojums, paraksts, izsniedza, pieņēma, saņēma, derīgs līdz, transportlīdzeklis, vadītājs`,
  },
  cues: {
    exchangeRate: '(|valūtas|maiņas|valūtas maiņas|ecb) kurss, pēc kursa',
    converted:
      'ekvivalents, (pārrēķināts|pārrēķinot), (vietējā|uzskaites) valūtā, pvn (vajadzībām|aprēķinam), informācijai',
    before: 'pirms (korekcijas|labojuma|izmaiņām), sākotnējā summa, sākotnēji (aprēķināts|izrakstīts), ~pirms, ~bija',
    after: 'pēc (korekcijas|labojuma|izmaiņām), (koriģētā|labotā|pareizā|jaunā) summa, jābūt, ~koriģēts, ~labots',
    difference: 'starpība, korekcijas summa, ~korekcija',
    cites:
      '(sākotnējais|koriģējamais|saistītais|oriģinālais) rēķins, (pie|sākotnējā|koriģējamā) rēķina, (attiecas uz|koriģē|anulē|aizstāj|kreditē|atsauce uz|par) rēķinu, ~rēķinam',
    replaces: 'anulē un aizstāj, aizstāj (sākotnējo|iepriekšējo) rēķinu',
    deducted:
      '(atskaitot|mīnus|ieskaitīts|atskaitīts|ieskaitītais|dzēsts) (avansu|avanss|priekšapmaksu|priekšapmaksa), (saņemtie|samaksātie) avansi, (iepriekš|jau) (izrakstīts|aprēķināts)',
    credit: 'pārmaksa, pārmaksāts, jūsu labā, (atmaksājamā|atgriežamā) summa, atmaksai',
    instalment: '(jaunais|nākamais) (|ikmēneša|izlīdzinātais) maksājums, maksājumu grafiks',
    order: '(|kopējā) (līguma summa|līgumcena|pasūtījuma vērtība)',
    selfBilled: 'pašaprēķins, pašizrakstīts rēķins, rēķinu izrakstījis (pircējs|saņēmējs)',
    soldBy: 'pārdod (|un piegādā), pārdevēja vārdā',
    factor: '(ir|tiek) (cedēts|cedēta|cedētas), cesija, cesijas, faktorings, faktoringa, prasījuma tiesības',
    debited:
      'tiešais debets, (automātiskā apmaksa|automātiskais maksājums), tiks (ieturēta|norakstīta|apmaksāts automātiski), no jūsu konta',
    groupVat: 'pvn (grupa|grupas) (|nr|numurs|reģ nr)',
    cardSlip:
      '(klienta|kartes lietotāja) (kopija|kvīts|čeks), autorizācijas kods, (termināla|termināļa|tirgotāja) (id|nr), bezkontakta, saglabājiet čeku, aid, ~termināls',
    permit: 'atļauja, licence, sertifikāts, garantija, dāvanu karte, piedāvājums, līgums, (derīgs|derīga|spēkā) līdz',
    fee: '(apkalpošanas|administrēšanas|komisijas|apstrādes|rezervācijas|depozīta) maksa, piemaksa, komisija, dzeramnauda, depozīts',
  },
  columns: {
    position: 'nr (|p k), n p k',
    date: 'datums, periods',
    code: '(|preces|produkta) kods, artikuls',
    gtin: 'ean, svītrkods',
    description:
      '(|preces|preču|pakalpojuma|pakalpojumu|produkta|preces pakalpojuma) (nosaukums|apraksts), prece, pakalpojums, prece pakalpojums, produkts',
    quantity: 'daudzums, daudz, skaits, apjoms, stundas, patēriņš',
    unit: 'mērvienība, mērv, vienība, vien',
    unitPrice: '(|vienības|vien) cena (|bez pvn|ar pvn|par vienību|ar atlaidi), tarifs, likme',
    discount: 'atlaide, atl',
    taxRate: 'pvn likme, ~pvn',
    taxAmount: 'pvn summa',
    netAmount: '(summa|kopā|vērtība) bez pvn, neto',
    amount: '(summa|kopā|kopsumma|vērtība) (|ar pvn), summa kopā',
  },
  earlyPayment: {
    offer:
      'atlaide par (savlaicīgu|ātru|priekšlaicīgu) (apmaksu|samaksu), (ātras|savlaicīgas) (apmaksas|samaksas) atlaide, skonto, ~atlaide, ~atlaidi',
    if: '(apmaksājot|samaksājot), veicot (apmaksu|samaksu), ja (apmaksāsiet|samaksāsiet|apmaksa veikta)',
    days: 'dienas, dienu, dienās',
    net: 'neto, bez atlaides',
    late: 'kavējuma, nokavējuma, līgumsods, līgumsodu, soda nauda, (kavēto|nokavēto) dienu',
  },
  noTaxDocument:
    '(|šis) nav (nodokļa|pvn) rēķins, šis nav rēķins, nav (|grāmatvedības) attaisnojuma dokuments, nefiskāls (čeks|dokuments)',
  continued: 'turpinājums (|nākamajā lapā|nākamajā lappusē|otrā pusē), skatīt nākamo lapu',
  months: [
    'janvār(is|ī|a|im), janv',
    'februār(is|ī|a|im), febr',
    'mart(s|ā|am)',
    'aprīl(is|ī|a|im)',
    'maij(s|ā|am)',
    'jūnij(s|ā|am)',
    'jūlij(s|ā|am)',
    'august(s|ā|am)',
    'septembr(is|ī|a|im)',
    'oktobr(is|ī|a|im), okt',
    'novembr(is|ī|a|im)',
    'decembr(is|ī|a|im)',
  ],
  specimens:
    'rēķina (paraugs|piemērs|skaidrojums), parauga rēķins, kā (lasīt|saprast) (|savu) rēķinu, izdomāti dati, ~paraugs, ~piemērs',
  dateLeads: 'datēts',
  afterYear: 'gada, g',
  until: 'līdz, ne vēlāk kā (|līdz)',
  paying: 'apmaksāt, samaksāt, apmaksu, samaksu, apmaksa, jāsamaksā, jāapmaksā, pārskaitīt, pārskaitījumu, samaksas',
  days: 'dienas, dienu',
  units:
    'gab, gb, gabals, gabali, stunda, stundas, diena, dienas, mēn, mēnesis, iepak, iep, kompl, kpl, pakalp, reize, naktis',
  paymentMethods:
    '(|ar|bankas) (pārskaitījums|pārskaitījumu), (bankas|maksājumu|norēķinu|kredīt) karte, ar karti, skaidra nauda, skaidrā naudā, bezskaidras naudas norēķins',
  currencies: { EUR: 'eiro, euro, eur', LVL: 'lati, latu' },
  legalForms:
    'sia, a s, ik, vas, vsia, psia, z s, sabiedrība ar ierobežotu atbildību, akciju sabiedrība, individuālais komersants, zemnieku saimniecība',
  trades:
    'grupa, veikals, birojs, serviss, pakalpojumi, būve, aptieka, kafejnīca, biedrība, tipogrāfija, pašvaldība, tirdzniecība',
  nameLinks: '~un',
  salutations: 'kungs, kundze, kungam, kundzei',
  streets:
    'iela, ielā, gatve, prospekts, bulvāris, bulv, šoseja, laukums, ceļš, dambis, krastmala, novads, pagasts, a k',
  countries: { LV: 'latvijas republika' },
  prose:
    'ir, ar, uz, par, pēc, līdz, vai, nav, lūdzam, lūdzu, paldies, jūsu, jums, mūsu, tiek, tiks, saskaņā, veicot, norādīt, elektroniski, derīgs, paraksta',
};
