import { faker as france } from '@faker-js/faker/locale/fr';
import { faker as belgium } from '@faker-js/faker/locale/fr_BE';
import { faker as switzerland } from '@faker-js/faker/locale/fr_CH';
import { mod97, spaced, standard, twoDigits } from '../content/identifiers';
import type { Language, Region } from './language';

/** Ends in the two digits that make the whole a multiple of 97, as French and Tunisian account numbers do. */
const withRibKey = (body: string) => body + twoDigits(97 - mod97(`${body}00`));

export const BELGIAN_NUMBERS: Pick<Region, 'identifiers' | 'bban' | 'reference'> = {
  identifiers: (r) => {
    const body = r.pattern(`0${r.int(4, 8)}######`);
    return { vatId: spaced(body + twoDigits(97 - mod97(body)), r.pick(['BExxxxxxxxxx', 'BE xxxx.xxx.xxx'])) };
  },
  bban: (r) => {
    const body = r.pattern('!#########');
    return body + twoDigits(mod97(body) || 97);
  },
  reference: (_, digits) => spaced(digits + twoDigits(mod97(digits) || 97), '+++xxx/xxxx/xxxxx+++'),
};

export const SWISS_NUMBERS: Pick<Region, 'identifiers' | 'bban' | 'reference'> = {
  identifiers: (r) => ({ vatId: standard(r, 'CH', 'uid', 'CHE-!##.###.###') }),
  bban: (r) => r.pattern('00!##############'),
  reference: (r) => {
    const long = r.pattern('!#00000000################');
    const carries = [0, 9, 4, 6, 8, 2, 7, 1, 3, 5];
    const carry = [...long].reduce((last, digit) => carries[(last + Number(digit)) % 10] ?? 0, 0);
    return spaced(long + String((10 - carry) % 10), 'xx xxxxx xxxxx xxxxx xxxxx xxxxx');
  },
};

export const fr: Language = {
  share: 13,
  regions: [
    {
      country: 'FR',
      countryName: 'France',
      faker: france,
      currency: 'EUR',
      money: 'n €|n €|n€|n EUR',
      numbers: '1_234,56|1_234,56|1234,56|1_234.56|1.234,56',
      dates: 'DD/MM/YYYY|DD/MM/YYYY|DD/MM/YY|Do MMMM YYYY|DD.MM.YYYY|DD-MM-YYYY',
      taxName: 'TVA',
      taxRates: [20, 10, 5.5],
      legalForms: 'SARL|SAS|S.A.|EURL|SASU|et Fils',
      addresses:
        '{house} {street};{zip} {city}|{house}, {street};{zip} {city}|ZI {surname};{house} bis {street};{zip} {city} Cedex !|{house} {street};BP !##;{zip} {city}',
      postcode: '!###0',
      phones: '0! ## ## ## ##|+33 ! ## ## ## ##|0!.##.##.##.##',
      domain: 'fr',
      banks: 'Banque {surname}|Crédit de {city}',
      identifiers: (r) => {
        const siren = standard(r, 'FR', 'siren', '!########');
        const siret = standard(r, 'FR', 'siret', `${siren}000##`);
        const vatId = `FR${twoDigits((12 + 3 * mod97(siren)) % 97)}${siren}`;
        return {
          vatId: r.chance(0.5) ? vatId : spaced(vatId, 'xx xx xxx xxx xxx'),
          companyId: r.chance(0.4) ? siret : spaced(siret, 'xxx xxx xxx xxxxx'),
          activityCode: r.pattern('!###') + r.pick(['Z', 'A', 'B']),
        };
      },
      bban: (r) => withRibKey(r.pattern('!#########000########')),
      registry: 'RCS {city}|R.C.S. {city}',
    },
    {
      country: 'TN',
      countryName: 'Tunisie',
      faker: france,
      places: {
        streets:
          'Avenue Habib Bourguiba|Rue de la Liberté|Route de Gabès|Rue Ibn Khaldoun|Avenue de Carthage|Rue des Jasmins',
        cities: 'Tunis|Sfax|Sousse|Ariana|Ben Arous|Nabeul|Bizerte|Monastir',
        surnames: 'Ben Salah|Trabelsi|Gharbi|Jaziri|Mansouri|El Amen|Hammami|Bouzid|Ennour',
      },
      currency: 'TND',
      priceLevel: 3,
      money: 'n DT|n TND|n Dinars',
      numbers: '1_234,56|1234.56|1_234.56|1234,56',
      dates: 'DD/MM/YYYY|DD/MM/YY|DD-MM-YYYY',
      taxName: 'TVA',
      taxRates: [19, 7, 13],
      legalForms: 'SARL|SUARL|S.A.',
      addresses: '{house}, {street};{zip} {city}|{street} Km !;{city} {zip}|Imm. {surname}, {street};{zip} {city}',
      postcode: '!0##',
      phones: '7# ### ###|(+216) 7# ### ###',
      domain: 'com.tn',
      banks: 'Banque de {city}',
      identifiers: (r) => ({
        vatId: r.pattern(r.pick(['!######?/A/M/000', '!######?AM000'])),
        companyId: r.pattern('B!#####20##'),
      }),
      bban: (r) => withRibKey(r.pattern('0!################')),
      account: (bban) => bban,
      captions: { vatId: 'Matricule fiscal|M.F.|Code TVA|MF', companyId: 'R.C.|RNE', accountNumber: 'RIB|R.I.B.' },
      notes: 'Cachet et signature|Arrêtée la présente facture à la somme indiquée ci-dessus.',
    },
    {
      country: 'CH',
      countryName: 'Suisse',
      faker: switzerland,
      currency: 'CHF',
      money: 'CHF n|n CHF|Fr. n',
      numbers: "1'234.56|1’234.56|1'234,56",
      dates: 'DD.MM.YYYY|D MMMM YYYY',
      taxName: 'TVA',
      taxRates: [8.1, 2.6, 3.8],
      legalForms: 'SA|Sàrl',
      addresses: '{street} {house};{zip} {city}|{street} {house};Case postale !##;CH-{zip} {city}',
      postcode: '1###',
      phones: '02! ### ## ##|+41 2! ### ## ##',
      domain: 'ch',
      banks: 'Banque de {city}',
      ...SWISS_NUMBERS,
      captions: { vatId: 'N° TVA|IDE' },
    },
    {
      country: 'BE',
      countryName: 'Belgique',
      faker: belgium,
      currency: 'EUR',
      money: 'n €|€ n|n EUR',
      numbers: '1.234,56|1_234,56',
      dates: 'DD/MM/YYYY|DD-MM-YYYY',
      taxName: 'TVA',
      taxRates: [21, 6, 12],
      legalForms: 'SRL|SA|SPRL',
      addresses: '{street} {house};{zip} {city}|{street} {house} bte !;B-{zip} {city}',
      postcode: '!##0',
      phones: '0! ### ## ##|+32 ! ### ## ##',
      domain: 'be',
      banks: 'Banque {surname}',
      ...BELGIAN_NUMBERS,
      registry: 'RPM {city}',
      captions: {
        subtotal: 'Total HTVA|Montant HTVA',
        total: 'Total TVAC|Montant TVAC',
        paymentReference: 'Communication|Communication structurée',
      },
    },
  ],
  months: 'janvier|février|mars|avril|mai|juin|juillet|août|septembre|octobre|novembre|décembre',
  titles: {
    invoice: 'Facture|Facture|Facture client|Votre facture|Note d’honoraires',
    'credit-note': "Avoir|Facture d'avoir|Note de crédit",
    receipt: 'Ticket de caisse|Reçu|Ticket client',
    quote: 'Devis|Offre de prix',
    order: 'Bon de commande|Confirmation de commande|Bon de livraison',
    statement: 'Relevé de compte|Situation de compte',
    letter: "Changement d'adresse|Évolution de nos tarifs|Votre demande",
  },
  captions: {
    invoiceNumber: 'Facture n°|N° de facture|Numéro de facture|N° facture|Facture N°|Numéro|Réf. facture|N° de pièce',
    orderNumber: 'N° de commande|Commande n°|Votre commande|Bon de commande|Réf. commande',
    customerNumber: 'N° client|Code client|Référence client|Compte client|Numéro de client',
    uuid: 'Identifiant unique',
    issueDate: "Date|Date de facture|Date de facturation|Date d'émission|Émise le|En date du",
    dueDate: "Échéance|Date d'échéance|À régler avant le|Date limite de paiement|Payable le",
    deliveryDate: 'Date de livraison|Livré le|Date de la prestation',
    paymentDate: 'Payée le|Date de règlement|Réglée le',
    servicePeriod: 'Période|Période de facturation|Période facturée',
    currency: 'Devise|Monnaie',
    subtotal: 'Total HT|Montant HT|Total H.T.|Net HT|Sous-total HT|Total hors taxes',
    taxTotal: 'TVA|Total TVA|Montant TVA|T.V.A.',
    total: 'Total TTC|Montant TTC|Total T.T.C.|Montant total|Total',
    discount: 'Remise|Remise globale|Réduction|Rabais',
    shipping: "Frais de port|Port|Frais de livraison|Frais d'expédition",
    rounding: "Arrondi|Écart d'arrondi",
    stampDuty: 'Timbre fiscal|Droit de timbre|Timbre',
    withholding: 'Retenue à la source|Retenue de garantie',
    previousBalance: 'Solde antérieur|Solde précédent',
    amountPaid: 'Acompte versé|Déjà réglé|Montant payé|Acompte',
    amountDue: 'Net à payer|Reste à payer|Solde dû|Montant à régler|Reste dû',
    iban: 'IBAN|Code IBAN',
    bic: 'BIC|BIC/SWIFT|Code BIC',
    accountNumber: 'N° de compte|Compte',
    paymentReference: 'Référence de paiement|Référence à rappeler',
    paymentMethod: 'Mode de règlement|Mode de paiement|Règlement',
    paymentTerms: 'Conditions de règlement|Conditions de paiement|Délai de paiement',
    vatId: 'N° TVA|TVA intracommunautaire|N° TVA intracom.|TVA|Identifiant TVA',
    companyId: 'SIRET|N° SIRET|Siret',
    activityCode: 'APE|Code APE|NAF|Code NAF',
    registry: 'Immatriculation',
    contact: "Contact|Interlocuteur|À l'attention de",
    email: 'E-mail|Courriel|Email|Mél',
    phone: 'Tél.|Téléphone|Tél|Port.',
    fax: 'Fax|Télécopie',
    website: 'Site web|Site|Web',
    creditNumber: "Avoir n°|N° d'avoir",
    number: 'N°|Numéro|Référence',
    numberAndDate: 'N°/Date de facture',
    orderDate: 'Date de commande|Commandé le',
    otherDate: "Édité le|Arrivée|Départ|Prochaine facture|Date d'effet",
    otherNumber: 'N° BL|N° de contrat|Devis n°|Dossier|Nos réf.|N° de suivi',
    bank: 'Banque|Domiciliation',
    holder: 'Titulaire|Bénéficiaire',
    buyerVatId: 'Votre n° TVA|TVA client',
    carrier: 'Transporteur',
    itemsTotal: 'Total brut|Total des articles',
    taxAtRate: 'TVA {rate}|TVA à {rate}|TVA ({rate})',
    taxBase: 'Base HT|Base|Assiette',
    sectionTotal: 'Sous-total|Total du lot',
    carried: 'À reporter|Report',
    page: 'Page {page} sur {pages}|Page {page}/{pages}|{page}/{pages}',
    placeAndDate: '{city}, le {value}|Fait à {city}, le {value}',
    name: 'Nom|Raison sociale',
    address: 'Adresse',
    signature: 'Signature|Bon pour accord',
    seller: 'Émetteur|Vendeur|Fournisseur|Prestataire',
    buyer: 'Client|Facturé à|Adresse de facturation|Destinataire|Doit|Adressé à',
    delivery: 'Adresse de livraison|Livré à|Lieu de livraison',
    payment: 'Coordonnées bancaires|Règlement',
  },
  columns: {
    position: 'N°|Ligne|Pos.',
    code: 'Réf.|Référence|Code|Code article',
    gtin: 'EAN|Code-barres',
    description: 'Désignation|Description|Libellé|Article|Prestation|Produit',
    quantity: 'Qté|Quantité|Qte|Nombre',
    unit: 'Unité|U.',
    unitPrice: 'P.U. HT|Prix unitaire|PU HT|Prix unit.|Prix unitaire HT|Tarif',
    discount: 'Remise|Rem. %|% Rem',
    taxRate: 'TVA|Taux TVA|% TVA|Taux',
    taxAmount: 'Montant TVA|Mt TVA',
    netAmount: 'Total HT|Montant HT',
    grossAmount: 'Total TTC|Montant TTC',
    amount: 'Montant HT|Total HT|Montant|Total',
    date: 'Date',
  },
  trades:
    'Menuiserie|Bâtiment|Informatique|Transports|Imprimerie|Électricité|Conseil|Boulangerie|Distribution|Équipements|Plomberie|Médical|Télécom',
  goods: `Ramette papier A4 80 g|Cartouche d'encre noire|Étagère en chêne !#0 cm|Câble électrique 3G2,5|Fauteuil de bureau|Écran 2# pouces|Vis à bois ! x !0 (boîte)|Peinture mate blanche ! L|Clé USB !# Go|Gants de protection|Filtre à huile|Plaque de plâtre
    Robinet thermostatique|Café moulu 1 kg|Crème hydratante|Œillets en laiton|Disjoncteur différentiel|Carrelage grès cérame|Boîte d'archives|Tuyau PVC Ø !0|Pièces détachées|Côtes du Rhône 75 cl`,
  services: `Main-d'œuvre|Frais de déplacement|Abonnement mensuel|Hébergement du site, {month}|Prestation de conseil|Maintenance préventive|Création graphique|Nettoyage des locaux|Formation sur site|Développement spécifique|Honoraires comptables|Location de matériel|Pose et mise en service|Nuitée, chambre double|Forfait téléphonique|Dépannage à domicile|Contrôle d'étanchéité`,
  groceries: `Baguette tradition|Lait demi-écrémé|Œufs plein air x6|Café crème|Pâtes 500g|Eau minérale|Comté râpé|Crème fraîche|Pêches jaunes|Plat du jour|Thé glacé|Bûche de Noël|Maïs doux|Croissant|Gâteau basque|Sac cabas|Gazole|Bière pression`,
  details:
    'N° de série ??########|Coloris : gris anthracite|Garantie ! ans pièces|Selon devis n° !###|Livré le {date}|Lot !####|Chantier de {city}|Fourniture et pose comprises',
  sections: 'Fournitures|Travaux|Lot !|Abonnements|Frais annexes',
  goodsUnits: 'u|pce|pièce|kg|m|m²|lot|boîte',
  serviceUnits: 'h|heure|jour|mois|forfait',
  terms: '{days} jours|{days} jours nets|À {days} jours|Sous {days} jours',
  methods: 'Virement|Virement bancaire|Chèque|Carte bancaire|Prélèvement|Espèces',
  greetings: 'Madame, Monsieur,|Chère cliente, cher client,',
  notes: `Merci de votre confiance.|Merci de rappeler le numéro de facture lors du règlement.|Nous restons à votre disposition pour toute question.|En votre aimable règlement.|TVA acquittée sur les encaissements.`,
  legal: `Pas d'escompte pour paiement anticipé.|Tout retard entraîne des pénalités égales à trois fois le taux d'intérêt légal.|Les marchandises restent notre propriété jusqu'au paiement intégral.|Tout litige relève du tribunal de commerce de {city}.|Nos conditions générales de vente s'appliquent.|Aucune réclamation n'est admise au-delà de ! jours.`,
  requests:
    'Merci de régler {amountDue} avant le {dueDate} en rappelant le n° {invoiceNumber}.|La somme de {amountDue} est payable au plus tard le {dueDate}.',
  debit: 'Le montant sera prélevé sur votre compte.',
  decoys:
    'Société au capital de {amount}|Indemnité forfaitaire pour frais de recouvrement : {amount}|Escompte de {amount} pour un règlement sous 8 jours.',
  letter: `Nous avons bien reçu votre courrier du {date}.|Nos bureaux déménagent à {city}.|À compter du {date}, votre mensualité s'élèvera à {amount}.|Vos prochaines factures vous parviendront par courriel.|Aucune démarche n'est nécessaire de votre part.|{person} répondra volontiers à vos questions.`,
  closings: 'Veuillez agréer nos salutations distinguées.|Cordialement,',
  paidStamp: 'PAYÉ|ACQUITTÉE|REÇU',
  copyStamp: 'COPIE|DUPLICATA',
  specimen: 'SPÉCIMEN - comprendre votre facture',
  annex: 'Conditions générales de vente',
  usage: 'Détail des communications|Détail des consommations',
  asides: {
    names: `Société {Words}|Ets {surname}|Sté {surname} {trade}|Cabinet {surname}|Les {Words}|Au {Words}
      Hôtel {surname}|Association {Words}|Dr {person}|Comptoir {surname}|Mairie de {city}|SARL {Words}
      Groupe {surname}`,
    premises: `Bâtiment ?|!e étage|Appt !#|Résidence {Words}|Immeuble {Words}|BP !##|CS !####|Bureau ?!
      Centre commercial {Words}`,
    districts: 'ZA {Words}|Zone industrielle {surname}|Cité {Words}|Lieu-dit {Words}|Parc {Words}|{city}',
    departments: 'Service comptabilité|Service achats|Siège social|Agence de {city}|Direction financière',
    addressing: "À l'attention de|M.|Mme|Monsieur|Madame",
    remarks: `Commercial|Objet|Référence|Affaire|Suivi par|Mode de livraison|Chantier|Véhicule|Chambre|Heure|Page
      Statut|Compteur|Code banque|Agence|Dossier|Chauffeur`,
    charges: "Nombre d'articles|Frais divers|Éco-participation|Consigne|Poids total|Escompte|Fodec|Service",
    headings: 'Détails|Récapitulatif|Informations|Observations|Original|Conditions|Acquittée|Bienvenue|Ticket client',
    dated: 'du',
    levied: 'sur',
    places: 'Ville|Code postal|Pays',
    signing: "Pour|Chèque à l'ordre de|Merci d'avoir choisi",
  },
  till: {
    number: 'Ticket n°|Ticket|Note n°',
    total: 'Total|Total TTC|À payer|Montant dû',
    cash: 'Espèces|Reçu espèces',
    card: 'Carte bancaire|CB sans contact',
    change: 'Rendu|Monnaie rendue',
    info: 'Caisse ! Hôte !##|Servi par {person}|Table !# - ! couverts|Carte fidélité !#######|N° auto : ######',
    thanks: 'Merci de votre visite|À bientôt|Ticket à conserver|Échange sous 15 jours avec ce ticket',
  },
  stories: {
    rate: 'Taux de change|Cours de change|Cours appliqué|Taux de conversion',
    converted:
      'Montants en {home}|Contre-valeur en {home}|Pour les besoins de la {tax}, en {home}|En monnaie nationale ({home})',
    homeTax:
      "{tax} en {home} : {amount} (taux de change {rate})|La taxe s'élève à {amount} après conversion au cours de {rate}.",
    homeTotal: 'Soit {amount} au cours de {rate}.|Total de la facture en {home} : {amount}, taux de change {rate}',
    homeSummary: 'Ventilation de la {tax} en {home}|Récapitulatif {tax} ({home})|Détail des taxes exprimé en {home}',
    correction: 'Facture rectificative|Avoir rectificatif|Rectification de facture',
    before: 'Avant correction|Facturé initialement|Ancien montant|Au lieu de',
    after: 'Après correction|Rectifié|Nouveau montant|Il faut lire',
    difference: 'Différence|Écart|Régularisation|Correction',
    cited: "Facture d'origine|Sur facture n°|Facture concernée|Réf. facture|N° de facture",
    citedDate: "Date de la facture d'origine|Date facture initiale|Date de facture",
    cites:
      'Avoir sur facture {number} du {date}.|Objet : notre facture n° {number} en date du {date}|Ce document rectifie la facture {number} émise le {date}.',
    final: 'Facture de solde|Facture définitive|Facture',
    deposit: "Facture d'acompte|Facture de situation n° 1|Facture intermédiaire",
    depositRow: 'Acompte de {rate} sur votre commande|Premier versement, {rate} du marché',
    orderValue: 'Montant total de la commande|Montant du marché|Valeur du devis',
    deducted:
      "Acompte facture {number} du {date}|Déjà réglé, facture {number} ({date})|À déduire : facture d'acompte {number}",
    deposits: 'Déjà facturé et réglé|Acomptes perçus|Déduction des acomptes',
    remainder: 'Solde à régler|Solde restant|Reste dû',
    yearly: 'Facture annuelle|Facture de régularisation|Décompte annuel',
    energy: "Consommation d'électricité|Abonnement|Location du compteur",
    instalments: 'Mensualités déjà prélevées|Vos versements|Acomptes versés',
    credit: 'Solde en votre faveur|Trop-perçu|Montant à vous rembourser|Votre crédit',
    nextInstalment: "Nouvelle mensualité|Votre mensualité l'an prochain|Prochain acompte mensuel",
    instalmentNote:
      'À partir du {date}, votre mensualité sera de {amount}.|Votre prochaine échéance de {amount} est fixée au {date}.',
    folio: "Facture de séjour|Facture|Note d'hôtel",
    stay: 'Hébergement|Petit-déjeuner buffet|Parking|Minibar|Dîner au restaurant',
    stayInfo: 'Arrivée|Départ|Chambre n°',
    charges: 'Débit|Prestations',
    payments: 'Crédit|Règlements',
    balance: 'Solde|Solde dû|Balance',
    soldBy: 'Vendu par|Vendeur|Vendu et expédié par|Vendeur partenaire',
    platform:
      "{name} émet cette facture au nom et pour le compte du vendeur.|{name} exploite la place de marché et n'est pas le vendeur.",
    selfBilled: 'Autofacturation|Facture - autofacturation|Autofacture',
    selfBilling:
      "Autofacturation : en tant que client, nous établissons cette facture pour vos livraisons.|Facture émise par l'acheteur au nom et pour le compte du fournisseur.",
    supplier: 'Fournisseur|Prestataire',
    recipient: 'Client|Acheteur',
    payout: 'Le montant sera viré sur votre compte {account}.|Nous vous réglerons sur votre compte {account}.',
    assigned:
      "Créance cédée à {name}, seul habilité à recevoir votre paiement : {account}.|Pour être libératoire, le règlement doit être adressé à {name}, {account}, subrogé dans nos droits.|Facture remise à l'affacturage. Merci de payer {name} sur {account}.",
    debited:
      "Le montant sera prélevé le {date} sur votre compte {account}.|Vous n'avez rien à faire : nous débiterons {account} à partir du {date}.",
    debitAccount: 'Compte à débiter|Votre compte|Compte prélevé',
    debit: 'Prélèvement automatique|Prélèvement SEPA',
    mandate: 'Référence unique de mandat|RUM',
    groupId: "N° {tax} de l'assujetti unique|N° {tax} du groupe|N° de l'unité {tax}",
    group: "Membre d'un assujetti unique, dont le numéro de {tax} {id} s'applique à cette opération.",
    guide: 'Comprendre votre facture|Votre facture expliquée|Guide de lecture',
    example:
      "L'exemple ci-dessous est donné à titre indicatif.|Ceci est un modèle de facture. Les chiffres sont fictifs.",
    continued: 'Suite page suivante|Suite au verso|À suivre',
    proForma: "Facture pro forma|Proforma|Facture proforma|Demande de paiement|Demande d'acompte",
    noBill:
      "Ce document ne vaut pas facture.|La facture vous sera adressée à réception du paiement.|N'ouvre pas droit à déduction de la {tax}.",
    net: '{days} jours net',
    early:
      "Escompte de {rate} ({amount}) pour tout paiement avant le {date}.|En réglant d'ici le {date} avec {rate} d'escompte, vous payez {rest}.|{rate} d'escompte pour paiement sous {days} jours.|Jusqu'au {date}, déduisez {amount} d'escompte et réglez {rest}.",
    earlyDiscount: 'Escompte|Escompte pour paiement anticipé|Escompte de règlement',
    until: 'Si paiement avant le|À payer avant le',
    atRate: 'Articles à {rate}|Opérations taxées à {rate}|Taux de {tax} {rate}',
    fee: 'Frais de service|Frais de dossier|Frais de réservation|Commission|Frais de gestion',
    slip: 'Ticket client|Carte bancaire|Reçu porteur',
    slipNumber: 'Ticket n°|N° transaction|N° de séquence|Reçu n°',
    slipLines: 'Terminal|N° auto|Paiement accepté',
    cashBack: "Retrait d'espèces",
    longName:
      "Société d'exploitation {brand} {trade} et {trade} du Pays de {city}|{surname}, {surname} & {surname} Compagnie générale de {trade}",
    expiry:
      "Licence valable jusqu'au|Échéance de l'agrément|Date d'expiration de l'autorisation|Certificat valable jusqu'au",
    permit:
      "Attestation d'exonération n° {number}, date limite de validité {date}|L'agrément {number} expire le {date}.|Échange possible jusqu'au {date}.",
  },
};
