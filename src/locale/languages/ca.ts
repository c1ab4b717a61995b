import type { Vocabulary } from '../vocabulary';

/** Catalan, Valencian and Andorran usage. */
export const ca: Vocabulary = {
  spokenIn: ['ES', 'AD'],
  tesseract: 'cat',
  decimalMark: ',',
  numberWords: 'núm, número, no, n, nre, (núm|número|no|n) (de|de la)',
  titles: {
    invoice: `factura (|de venda|electrònica|comercial|ordinària|completa|de bestreta|d'electricitat|de l'aigua), nota de (càrrec|dèbit), minuta d'honoraris,
      compte de l hoste, autofactura`,
    'credit-note': "factura (rectificativa|d'abonament), nota (de crèdit|d'abonament), ~abonament",
    receipt: 'factura simplificada, rebut, tiquet (|de compra|de caixa), justificant de pagament',
    quote: 'pressupost, oferta (|comercial|econòmica)',
    order:
      "comanda, ordre de compra, (confirmació|full) de comanda, albarà (|de lliurament|d'entrega), nota de lliurament",
    statement: 'extracte (|de compte|bancari), estat de (compte|comptes)',
    letter: '(recordatori|reclamació|requeriment) de pagament, carta de presentació',
    'pro-forma': '(|factura) pro forma, sol licitud de (pagament|bestreta)',
    unknown: 'nòmina, full de salari, llista de preus',
  },
  pageMarks: {
    annex:
      'condicions generals (|de venda), termes i condicions, annex, detall (de|del|de les) (trucades|consum|consums), full de treball',
    greeting: '(benvolgut|benvolguda|benvolguts), (distingit|distingida), bon dia',
    closing: '(|ben) (atentament|cordialment), salutacions (|cordials)',
  },
  captions: {
    invoiceNumber:
      '(núm|número|no) (|de|del) document, (fra|fact) (núm|no|simplificada), (núm|no) fra, sèrie (|i) número, ~número, ~núm',
    orderNumber:
      '(núm|número|no|n|ref) (|de|de la) comanda, (|la vostra|la seva|vostra) comanda (|núm|no|número), ordre de compra, ~(la vostra|la seva|vostra) referència',
    customerNumber:
      "(núm|número|no|n|codi|id) (|de|del) client, client (núm|no|número), (núm|número|codi) d'abonat, ~client",
    issueDate:
      "data (|de|de la|d) (factura|emissió|expedició|facturació), data d'emissió de la factura, (emesa|emès) el, ~data, ~data (|i) hora",
    dueDate:
      '(|data|data de|data del) (venciment|vcmt), venciments, data límit (|de pagament), venç el, (pagar|pagueu|a pagar) abans del',
    deliveryDate: 'data (|de|d|de l|del|de la) (lliurament|entrega|operació|servei|enviament|prestació)',
    paymentDate: 'data (|de|del) (pagament|càrrec|cobrament), (pagat|pagada) el',
    servicePeriod: 'període (|de facturació|facturat|de consum|de liquidació)',
    currency: 'moneda, divisa, imports en',
    subtotal:
      "(|total) base (imposable|imp|de tributació), subtotal, (total|import) (net|sense iva|sense igi|sense impostos|abans d'impostos), ~base, ~import brut, ~total brut",
    taxTotal:
      '(|total|quota|import|quota d|import de l) (iva|igi|impostos), impost sobre el valor afegit, impost general indirecte, ~quota',
    total:
      'total (factura|de la factura|general|amb iva|amb igi|iva inclòs|rebut), (import total|total import) (|factura|de la factura), import (|de la) factura, total, ~import',
    amountDue: `(|total|import|líquid|net|import total) a (pagar|abonar|percebre|ingressar), (import|saldo|total) pendent, pendent (|de pagament),
      resta per pagar, ~saldo`,
    amountPaid:
      '(|import|total|ja) pagat, bestreta, (lliurat|pagaments|entregat) a compte, paga i senyal, provisió de fons',
    discount: '(|total) (descompte|descomptes|dte), bonificació',
    shipping: "despeses (d'enviament|de transport|de tramesa), enviament, ports, ~transport",
    rounding: 'arrodoniment',
    withholding: "(retenció|retencions) (|irpf|d'irpf|de garantia), irpf",
    previousBalance: '(saldo|deute) anterior, rebuts pendents',
    otherAmount: `canvi, ~efectiu, lliurat, entregat, capital social, tipus (|d) iva, total (articles|unitats), interessos de demora, heu estalviat, cànon de l'aigua, impost (|sobre l) electricitat,
      enviament gratuït a partir de`,
    including: 'inclòs, inclosa, inclosos, incl, amb (iva|igi)',
    excluding: "sense (iva|igi|impostos), abans d'impostos, no inclòs, exclòs",
    carryForward: 'suma i segueix, suma anterior, ròssec',
    iban: '(|codi) iban',
    bic: '(|codi) (bic|swift)',
    accountNumber: '(núm|número|no) (|de) compte, compte (|bancari|corrent)',
    paymentReference: 'referència (de|del) pagament, concepte de la transferència',
    paymentMethod: '(forma|mètode|mitjà|sistema) (|de) pagament',
    paymentTerms: '(condicions|termini|terminis) de pagament',
    seller: '(|dades del|dades de l) (emissor|proveïdor|venedor), ~de',
    buyer:
      '(|dades del|dades de) (client|comprador|destinatari|receptor), (facturar|facturat|factura) a, (adreça|dades) (de facturació|fiscals), titular del contracte, ~per a',
    delivery: "(adreça|lloc) (de lliurament|d'enviament|d'entrega|de subministrament), (enviar|lliurar) a",
    name: 'nom (|i cognoms|fiscal|comercial), raó social, ~empresa',
    address: 'adreça, domicili (|social|fiscal), ~població, ~codi postal',
    vatId:
      "nif (|iva|cif), cif (|nif), dni (|nif), nie, nrt, (núm|número) (d'iva|de registre tributari|d'identificació fiscal)",
    buyerVatId: '(nif|cif|nrt) (|del) (client|titular), el (vostre|seu) (nif|cif)',
    companyId: '(núm|número) de (registre de comerç|registre de societats)',
    activityCode: 'ccae',
    registry: 'registre mercantil (|de)',
    contact: "(|persona de) contacte, a l'atenció de, atenció al client",
    email: 'correu (|electrònic), adreça electrònica, a e, e mail',
    phone: 'tel, telèfon, telf, mòbil',
    fax: 'fax',
    website: '(|lloc|pàgina) web',
    accountHolder: 'titular (|del compte), beneficiari',
    bank: 'banc, entitat (|bancària), dades (bancàries|de pagament)',
    directDebit: 'compte de càrrec, (al|del) (vostre|seu|teu) compte, referència del mandat',
    carrier: 'transportista',
    page: 'pàgina, pàg',
    other: `data (|de|de la|de l|d) (comanda|albarà|lectura|impressió|entrada|sortida|alta), (núm|número|no) (|de|d|del) (albarà|contracte|sèrie|operació|comptador|pòlissa|expedient|pressupost|reserva),
      albarà, cups, observacions, hora, caixa, taula, signatura, concepte, us ha atès, arribada, sortida, expedient, lectura (anterior|actual), (vàlid|vàlida) fins`,
  },
  cues: {
    exchangeRate: 'tipus de canvi, canvi aplicat, cotització, ~canvi',
    converted:
      "contravalor (|en), equivalent (|en|a), moneda (local|nacional), a (efectes|títol) (fiscals|informatiu|informatius|d'iva|de l'iva)",
    before: `abans de (|la) (correcció|rectificació), (imports|dades|valors) (originals|inicials|anteriors), import original, facturat inicialment, on (diu|deia), ~abans, ~original,
      ~facturat`,
    after:
      'després de (|la) (correcció|rectificació), (imports|valors) (correctes|corregits|nous), import (correcte|corregit), ha de dir, ~després, ~corregit',
    difference: 'diferència, import de la (rectificació|correcció), ~rectificació, ~regularització',
    cites: `factura (original|rectificada|d'origen|de referència|abonada|que es rectifica),
      (rectifica|anul la|corregeix|abona|substitueix|sobre|de|referent a|corresponent a|ref) (|la|la nostra) (factura|fra)`,
    replaces: 'anul la i substitueix, rectificativa per substitució',
    deducted: `(menys|a deduir|deducció de|total|total de) (bestreta|bestretes|pagaments a compte|certificacions anteriors|provisió de fons),
      (bestretes|quotes|pagaments a compte) (|ja) (facturades|rebudes|pagades|facturats|rebuts), factures anteriors, ja facturat,
      lliuraments a compte`,
    credit:
      '(|saldo|import) a favor (vostre|seu|teu), (|saldo|import) al (vostre|seu|teu) favor, saldo (a favor|creditor), (import|total) a (retornar|tornar)',
    instalment: '(nova|noves|propera|properes|pròxima) (quota|quotes|mensualitat) (|mensual|fixa), pla de pagaments',
    order: '(import|valor) (|total) del (contracte|pressupost|projecte), total (pressupostat|contractat)',
    selfBilled: 'facturació pel destinatari, auto factura, auto facturació',
    soldBy: 'venut (|i enviat) per, (|en nom i) per compte de, en nom de',
    factor: `(ha estat|està|queda) (cedida|cedit), cessió de (crèdit|crèdits), facturatge, factoring, (efectes|caràcter) (alliberadors|alliberador), cessionari,
      s ha cedit a`,
    debited:
      'domiciliació (|bancària), (|rebut) domiciliat, domiciliada, càrrec (en compte|directe), compte de càrrec, es carregarà, (carregarem|girarem), (al|del) (vostre|seu|teu) compte, mandat',
    groupVat: "(nif|cif) (|del|de) grup (|d'iva|d'entitats), grup d'iva, grup d iva amb el número",
    cardSlip:
      '(còpia|exemplar|rebut) (per al|del) client, (|codi d|núm) autorització, comerç, operació amb pin, sense contacte, contactless, aid, ~terminal',
    permit:
      'autorització, llicència, certificat, garantia, oferta, tarifa, contracte, permanència, (vàlid|vàlida) fins, vigència',
    fee: '(despeses|comissió|càrrec) (de|per) (gestió|servei|tramitació), comissió, suplement, recàrrec, propina, suplerts, taxa turística',
  },
  columns: {
    position: 'núm, pos, línia',
    date: 'data, període',
    code: 'codi (|article), ref, referència',
    gtin: 'ean',
    description: 'descripció, concepte, conceptes, article, producte, detall, servei',
    quantity: 'quantitat, quant, qtat, unitats, uts, hores, consum',
    unit: 'unitat, ut',
    unitPrice: '(preu|import|p) (unitari|unit|unitat|u), preu, pvp, tarifa',
    discount: 'descompte, dte, desc',
    taxRate: 'tipus (|iva|d iva|igi), ~iva, ~igi, ~impostos',
    taxAmount: 'quota (|iva|d iva|igi), import (iva|igi)',
    netAmount: 'base (|imposable), import net',
    amount: 'import (|total), total, subtotal, preu total',
  },
  earlyPayment: {
    offer:
      '(descompte|dte) (|per) (pagament immediat|pagament anticipat|pagament avançat|prompte pagament), ~descompte, ~dte',
    if: 'si (pagueu|paga|es paga|s abona), (per|en cas de) pagament, pagant',
    days: 'dies',
    net: 'net, sense descompte',
    late: 'demora, interès, interessos, recàrrec',
  },
  noTaxDocument:
    '(no vàlid|no vàlida|sense validesa|no té validesa) com a factura, sense (validesa|valor) fiscal, no és una factura',
  continued: '(continua|segueix) a la (pàgina següent|següent pàgina), continua al dors',
  months: [
    'gener, gen',
    'febrer, febr',
    'març',
    'abril, abr',
    'maig',
    'juny',
    'juliol',
    'agost, ag',
    'setembre, set',
    'octubre',
    'novembre',
    'desembre, des',
  ],
  specimens: `factura (d'exemple|de mostra), exemple de factura, (com llegir|entendre|entén|coneix|conegueu) la (|teva|vostra|seva) factura, dades fictícies, imports ficticis,
    a tall d'exemple, ~exemple`,
  dateLeads: 'a, de, del',
  beforeMonth: 'de, d',
  beforeYear: 'del, de',
  until: 'abans del, fins al, fins el, com a màxim el',
  paying: 'pagar, pagueu, pagament, abonar, ingressar, ingrés, ingresseu, transferència',
  days: 'dies',
  units: 'ut, uts, unitat, unitats, hora, hores, dia, dies, mes, mesos, caixa, nit, nits',
  paymentMethods:
    'transferència (|bancària), domiciliació (|bancària), rebut (domiciliat|bancari), targeta (|de crèdit|de dèbit), efectiu, (|al) comptat, xec, bizum',
  currencies: { EUR: 'euros' },
  legalForms: 's l, s a, s l u, s a u, s l p, s c p, s c c l, c b, societat (limitada|anònima|cooperativa)',
  trades:
    'grup, serveis, distribucions, tallers, germans, construccions, fusteria, forn, assessoria, gestoria, fundació, associació, ajuntament, instal lacions',
  nameLinks: '~de',
  salutations: 'sr, sra, srs, senyor, senyora',
  streets:
    'carrer, avinguda, av, avda, plaça, pl, passeig, pg, passatge, ptge, rambla, ronda, carretera, ctra, camí, travessera, polígon, urbanització, baixos, nau, apartat',
  countries: { US: 'eua' },
  prose:
    'els, amb, dels, pel, pels, als, és, són, aquest, aquesta, gràcies, vostra, vostre, seva, seu, teva, podeu, fins, més, però, segons, també, dades',
};
