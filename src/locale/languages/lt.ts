import type { Vocabulary } from '../vocabulary';

export const lt: Vocabulary = {
  spokenIn: ['LT'],
  tesseract: 'lit',
  decimalMark: ',',
  numberWords: 'nr, numeris, serija, serija ir (nr|numeris), serija nr',
  series: 'serija, ser, serija ir (nr|numeris)',
  titles: {
    invoice: `(|pvm|debetinė|debetinė pvm|supaprastinta pvm|galutinė) sąskaita faktūra, pvm sąskaita, sąskaita (už paslaugas|apmokėjimui), mokėjimo pranešimas,
      ~sąskaita`,
    'credit-note': 'kreditinė (|pvm) sąskaita (|faktūra), kreditinis dokumentas, grąžinimo kvitas',
    receipt: '(|kasos|pirkimo|fiskalinis|pinigų priėmimo) kvitas, (|kasos) čekis, kasos pajamų orderis',
    quote: '(|komercinis|kainos|kainų) pasiūlymas, sąmata',
    order:
      '(|pirkimo) užsakymas, užsakymo patvirtinimas, (|krovinio) važtaraštis, (priėmimo perdavimo|perdavimo priėmimo) aktas',
    statement: '(|banko) sąskaitos išrašas, (|skolų|tarpusavio atsiskaitymų) suderinimo aktas',
    letter: '(|mokėjimo) priminimas, (įspėjimas|pranešimas) (dėl skolos|apie skolą), lydraštis',
    'pro-forma':
      'pro forma (|sąskaita), (išankstinė|avansinė|išankstinio apmokėjimo|išankstinio mokėjimo) sąskaita (|faktūra)',
    unknown: 'atsiskaitymo lapelis, kainoraštis, kainynas',
  },
  pageMarks: {
    annex:
      '(bendrosios|pardavimo|sutarties) sąlygos, (|sąskaitos) priedas, (detali|skambučių|paslaugų|suvartojimo) (ataskaita|išklotinė), atliktų darbų aktas',
    greeting: '(gerbiamas|gerbiama|gerbiamieji|gerb), laba diena, sveiki',
    closing: 'pagarbiai, su pagarba, geriausi linkėjimai',
  },
  captions: {
    invoiceNumber:
      '(|pvm) (sąskaitos faktūros|sf) (nr|numeris|serija ir numeris), (dokumento|dok|kvito|čekio) (nr|numeris), serija (|ir) (nr|numeris), serija, ~sąskaitos (nr|numeris), ~nr, ~numeris',
    orderNumber: '(|jūsų|pirkimo|pirkėjo) (užsakymo|užsakymas|užs) (nr|numeris), jūsų užsakymas, ~užsakymas',
    customerNumber: '(kliento|mokėtojo|vartotojo|abonento) (nr|numeris|kodas|id), ~pirkėjo kodas, ~klientas',
    issueDate:
      '(sąskaitos|sąskaitos faktūros|išrašymo|dokumento|sąskaitos išrašymo|išdavimo) data, išrašyta, ~data, ~data (|ir) laikas',
    dueDate: `(apmokėjimo|mokėjimo|atsiskaitymo|sumokėjimo) terminas, (|prašome|sąskaitą) (apmokėti|sumokėti|mokėti|atsiskaityti|apmokėkite|sumokėkite) iki, ~terminas,
      ~apmokėjimo data`,
    deliveryDate:
      '(|prekių) (pristatymo|tiekimo|patiekimo|išsiuntimo) data, (paslaugų|paslaugos) (suteikimo|atlikimo) data, (pardavimo|operacijos) data',
    paymentDate: '(mokėjimo|apmokėjimo|sumokėjimo) data',
    servicePeriod:
      '(ataskaitinis|atsiskaitymo|paslaugų teikimo|sąskaitos|atsiskaitomasis) laikotarpis, už laikotarpį, ~laikotarpis, ~periodas',
    currency: '(|sąskaitos|atsiskaitymo) valiuta, (sumos|kainos) nurodytos',
    subtotal: `(suma|iš viso|viso|bendra suma|vertė|kaina|iš viso suma|viso suma|tarpinė suma) be (pvm|mokesčių), tarpinė suma, (|pvm) apmokestinamoji (vertė|suma),
      (|pvm) apmokestinama (suma|vertė), suma (po nuolaidos|su nuolaida), ~be pvm`,
    taxTotal: '(|iš viso|viso|iš jų|t sk|bendra) pvm (|suma|iš viso), pridėtinės vertės mokestis',
    total: `(suma|iš viso|viso|bendra suma|vertė|iš viso suma|viso suma|galutinė suma) su (pvm|mokesčiais), (bendra|galutinė|sąskaitos|visa|kvito) suma, (suma|priskaičiuota) iš viso,
      iš viso (|priskaičiuota), viso, ~suma, ~su pvm`,
    amountDue:
      '(|iš viso|viso|suma|liko|reikia) (mokėti|apmokėti|sumokėti), (|iš viso|bendra) mokėtina suma, (|suma|iš viso|viso) apmokėjimui, mokėtina, (neapmokėta|likusi) suma, ~likutis',
    amountPaid:
      '(|jau|iš anksto) (sumokėta|apmokėta) (|suma|avansu), (|gautas|sumokėtas) avansas, išankstinis (mokėjimas|apmokėjimas), gautos įmokos, įmokėta',
    discount: '(|bendra|suteikta|pritaikyta) nuolaida (|iš viso), nuolaidos (suma|iš viso)',
    shipping: '(pristatymo|siuntimo|transporto|transportavimo|pašto) (išlaidos|mokestis|kaina), ~pristatymas',
    rounding: 'apvalinimas, apvalinimo suma, suapvalinta',
    withholding: '(sulaikoma|sulaikyta|išskaityta) suma, išskaičiuotas (gpm|mokestis)',
    previousBalance:
      '(ankstesnis|pradinis|ankstesnio laikotarpio) likutis, (likutis|skola) laikotarpio pradžioje, (|ankstesnė|pradelsta) skola, įsiskolinimas',
    otherAmount:
      'grąža, gauta, ~grynais, ~grynieji, įstatinis kapitalas, delspinigiai, pvm tarifas, bendras (svoris|kiekis), (|jūs) sutaupėte, arbatpinigiai',
    including: 'su (pvm|mokesčiais), įskaitant, įskaičiuotas',
    excluding: 'be (pvm|mokesčių), neįskaitant',
    carryForward: 'perkelta (|iš ankstesnio puslapio), perkelti, iš viso puslapyje',
    iban: 'iban (|nr|sąskaita)',
    bic: '(bic|swift|swift bic|bic swift) (|kodas)',
    accountNumber:
      '(atsiskaitomoji|banko|atsisk) (sąskaita|sąsk) (|nr), (atsiskaitomosios|banko) sąskaitos (nr|numeris), a s (|nr), ~(sąskaitos|sąsk) (nr|numeris)',
    paymentReference: '(mokėjimo|įmokos) (paskirtis|paskirtyje|kodas), mokėjimo nuoroda',
    paymentMethod: '(mokėjimo|apmokėjimo|atsiskaitymo) (būdas|forma|tipas)',
    paymentTerms: '(mokėjimo|apmokėjimo|atsiskaitymo) sąlygos, mokėjimo atidėjimas',
    seller:
      'pardavėjas, tiekėjas, (pardavėjo|tiekėjo) (rekvizitai|duomenys), (paslaugų|paslaugos) (teikėjas|teikėja), vykdytojas, rangovas, nuomotojas, siuntėjas',
    buyer:
      'pirkėjas, (pirkėjo|kliento) (rekvizitai|duomenys), klientas, mokėtojas, užsakovas, (paslaugų|paslaugos|sąskaitos) gavėjas, nuomininkas, ~gavėjas',
    delivery: '(|prekių) (pristatymo|iškrovimo) (adresas|vieta), (prekių|krovinio) gavėjas, objekto adresas',
    name: '(|įmonės) pavadinimas, vardas (|ir) pavardė, ~įmonė',
    address: '(|buveinės|registracijos|veiklos|korespondencijos) adresas, buveinė, ~pašto kodas',
    vatId: 'pvm (|mokėtojo|mok|mokėt|m) (kodas|k), pvm (nr|numeris), ~pvm',
    buyerVatId: '(pirkėjo|kliento|jūsų) pvm (|mokėtojo) kodas',
    companyId:
      '(įmonės|įm|juridinio asmens|įstaigos|bendrovės) (kodas|k), į k, j a k, (individualios veiklos|iv) (pažymos|pažyma|pažymėjimo) nr, ~kodas',
    registry: 'juridinių asmenų (registras|registre), registro tvarkytojas',
    contact: 'kontaktinis asmuo, kontaktai, vadybininkas, (|sąskaitą) išrašė, klientų aptarnavimas',
    email: 'el (paštas|p|pašto adresas), elektroninis paštas',
    phone: 'tel (|nr), telefonas, telefono (nr|numeris), mob (|tel)',
    fax: 'faksas, faks',
    website: '(|interneto) svetainė, tinklalapis',
    accountHolder: '(lėšų|mokėjimo|įmokos) gavėjas, sąskaitos (savininkas|turėtojas)',
    bank: '(|gavėjo) bankas, banko (kodas|pavadinimas|rekvizitai), mokėjimo (rekvizitai|informacija)',
    directDebit: '(iš|nuo) jūsų (|banko) sąskaitos, mokėtojo sąskaita',
    carrier: 'vežėjas, kurjeris',
    page: 'puslapis, psl, lapas',
    other: `(užsakymo|sutarties|rodmenų|atvykimo|išvykimo|spausdinimo) data, (sutarties|sutartis|važtaraščio|pasiūlymo|projekto|serijos|skaitiklio|kasos|stalo|objekto|siuntos|rezervacijos|kortelės|automobilio) (nr|numeris),
      asmens kodas, (|mokėtina|bendra) suma žodžiais, pristatymo (būdas|sąlygos), pakrovimo (vieta|adresas), kasa, kasininkas, kasininkė, jus aptarnavo, pastabos, parašas,
      (sąskaitą|prekes) (priėmė|gavo), galioja iki, direktorius, saugos modulio numeris, kvito (parašas|kodas)`,
  },
  cues: {
    exchangeRate: '(|valiutos|keitimo|valiutos keitimo|ecb) kursas, pagal kursą, valiutų santykis',
    converted:
      'ekvivalentas, (perskaičiuota|perskaičiavus), (nacionaline|apskaitos|vietine) valiuta, pvm (tikslais|apskaitai), informacijai',
    before:
      'prieš (koregavimą|patikslinimą|pakeitimą), (pradinė|pirminė) suma, iki (koregavimo|patikslinimo), ~buvo, ~prieš',
    after:
      'po (koregavimo|patikslinimo|pakeitimo), (patikslinta|pakoreguota|teisinga|nauja) suma, turi būti, ~patikslinta',
    difference: 'skirtumas, (koregavimo|patikslinimo) suma, ~koregavimas',
    cites: `(pirminė|pradinė|tikslinama|koreguojama|kredituojama|susijusi) (|pvm) sąskaita (|faktūra), (pagal|tikslina|koreguoja|anuliuoja|kredituoja) (|pvm) sąskaitą (|faktūrą),
      (prie|tikslinamos|koreguojamos) (|pvm) sąskaitos (|faktūros)`,
    replaces: '(anuliuoja|panaikina) ir pakeičia, pakeičia (ankstesnę|pirminę) sąskaitą',
    deducted:
      '(atėmus|minus|užskaitytas|įskaitytas|išskaičiuotas) (avansą|avansas), (sumokėti|gauti|užskaityti) avansai, avanso užskaita, anksčiau (išrašyta|priskaičiuota)',
    credit: 'permoka, permokėta, jūsų naudai, grąžintina (|suma)',
    instalment: '(nauja|kita|būsima) (|mėnesio|mėnesinė) įmoka, (mokėjimų|įmokų) grafikas',
    order: '(|bendra) (sutarties|užsakymo) (vertė|kaina)',
    selfBilled: 'sąskaitų faktūrų išsirašymas, sąskaitą išrašė pirkėjas',
    soldBy: 'parduoda (|ir siunčia|ir pristato), pardavėjo vardu',
    factor:
      '(yra|buvo) (perleistas|perleista|perleistos), reikalavimo (perleidimas|teisės perleistos), faktoringas, faktoringo',
    debited:
      'tiesioginis debetas, tiesioginiu debetu, automatinis (mokėjimas|apmokėjimas), bus (nuskaityta|nurašyta), (iš|nuo) jūsų sąskaitos',
    groupVat: 'pvm (grupė|grupės) (|kodas)',
    cardSlip:
      '(kliento|pirkėjo|kortelės turėtojo) (kopija|kvitas), autorizacijos kodas, (terminalo|prekybininko) (id|nr), bekontaktis, patvirtinta pin, aid, ~terminalas',
    permit: 'leidimas, licencija, sertifikatas, garantija, dovanų (kuponas|kortelė), pasiūlymas, sutartis, galioja iki',
    fee: '(aptarnavimo|administravimo|paslaugos|rezervacijos|pakavimo|komisinis) mokestis, priemoka, komisiniai, arbatpinigiai, užstatas, depozitas',
  },
  columns: {
    position: '(|eil) nr',
    date: 'data, laikotarpis',
    code: '(|prekės|produkto) kodas, artikulas',
    gtin: 'ean, (brūkšninis|bar) kodas',
    description: `(|prekės|prekių|paslaugos|paslaugų|prekės paslaugos|prekės ar paslaugos|prekių paslaugų|darbų) (pavadinimas|aprašymas), prekė, paslauga, prekė paslauga,
      paslaugos, produktas`,
    quantity: 'kiekis, kiek, valandos, suvartota',
    unit: '(mato|mat|matavimo) (vnt|vienetas), matas, vnt, vienetas',
    unitPrice: '(|vieneto|vnt) kaina (|be pvm|su pvm|už vnt|su nuolaida), įkainis, tarifas',
    discount: 'nuolaida, nuol',
    taxRate: 'pvm (tarifas|proc), ~pvm',
    taxAmount: 'pvm suma',
    netAmount: '(suma|iš viso|viso|vertė) be pvm',
    amount: '(suma|iš viso|viso|vertė|bendra suma) (|su pvm)',
  },
  earlyPayment: {
    offer:
      'nuolaida už (ankstyvą|greitą|išankstinį) (apmokėjimą|mokėjimą), (ankstyvo|greito) (apmokėjimo|mokėjimo) nuolaida, ~nuolaida',
    if: '(apmokėjus|sumokėjus|atsiskaičius), (jei|jeigu) (apmokėsite|sumokėsite)',
    days: 'dienų, dienas, dienos, d, k d',
    net: 'neto, be nuolaidos',
    late: 'delspinigiai, delspinigių, delspinigius, palūkanos, bauda, (pavėluotą|uždelstą|pradelstą)',
  },
  noTaxDocument: '(|tai) nėra (|pvm) sąskaita faktūra, nėra apskaitos dokumentas, nefiskalinis (kvitas|dokumentas)',
  continued: 'tęsinys (|kitame puslapyje|kitame lape|kitoje pusėje), žr kitą puslapį',
  months: [
    'sausis, sausio',
    'vasaris, vasario',
    'kovas, kovo',
    'balandis, balandžio',
    'gegužė, gegužės',
    'birželis, birželio',
    'liepa, liepos',
    'rugpjūtis, rugpjūčio',
    'rugsėjis, rugsėjo',
    'spalis, spalio',
    'lapkritis, lapkričio',
    'gruodis, gruodžio',
  ],
  specimens:
    'sąskaitos (|faktūros) (pavyzdys|paaiškinimas), pavyzdinė sąskaita, kaip (skaityti|suprasti) (|savo) sąskaitą, išgalvoti duomenys, ~pavyzdys',
  dateLeads: 'išrašyta',
  afterYear: 'm, metų',
  until: 'iki, ne vėliau kaip (|iki)',
  paying: 'apmokėti, sumokėti, mokėti, apmokėkite, sumokėkite, atsiskaityti, pervesti',
  days: 'dienų, dienas, dienos',
  units: 'vnt, vienetas, val, valanda, diena, dienos, mėn, mėnuo, pak, kompl, kart, naktys',
  bankCodes: 'banko kodas',
  paymentMethods:
    '(|banko|bankiniu|mokėjimo) pavedimu, (|banko|bankinis|mokėjimo) pavedimas, (|banko|mokėjimo) kortelė, grynais, grynieji, grynaisiais (|pinigais)',
  currencies: { EUR: 'eur, eurai, eurų, euras, eurais', LTL: 'litai, litų' },
  legalForms:
    'uab, ab, mb, všį, vį, žūb, tūb, kūb, uždaroji akcinė bendrovė, akcinė bendrovė, mažoji bendrija, individuali įmonė, viešoji įstaiga',
  trades:
    'grupė, prekyba, paslaugos, statyba, parduotuvė, kavinė, vaistinė, sprendimai, spaustuvė, savivaldybė, bendrija, įmonė',
  nameLinks: '~ir',
  salutations: 'ponas, ponia, gerb',
  streets: 'gatvė, g, prospektas, pr, alėja, al, plentas, pl, aikštė, skersgatvis, kelias, kaimas',
  countries: { LT: 'lietuvos respublika' },
  prose:
    'ir, už, iki, pagal, yra, nėra, arba, su, į, iš, prašome, ačiū, dėkojame, jūsų, jums, mūsų, bus, kad, nurodyti, nurodykite, atliekant, kiekvieną',
};
