import type { Vocabulary } from '../vocabulary';

/** French, Belgian, Swiss, Canadian and Tunisian usage. */
export const fr: Vocabulary = {
  code: 'fr',
  decimalMark: ',',
  numberWords: 'no, n, numéro, num, nr, (no|n|numéro|num) (de|d|de la|de l)',
  titles: {
    invoice:
      "facture (|de vente|client|d'acompte|de solde|acquittée|originale|simplifiée|commerciale), note (d'honoraires|de débit)",
    'credit-note': "avoir (|client), facture (d'avoir|avoir), note de crédit",
    receipt: 'reçu, ticket (|de caisse|client), quittance, ~note, justificatif de paiement',
    other:
      'devis, bon de (commande|livraison), relevé (de compte|bancaire), confirmation de commande, offre de prix, (|lettre de) relance, bulletin de (paie|salaire)',
  },
  captions: {
    invoiceNumber:
      '(réf|référence) (|de|de la) facture, (no|numéro) (|de|du) (pièce|document), (pièce|document) no, fact no, ~no, ~numéro, ~référence, ~réf',
    orderNumber: `(no|n|numéro|réf|référence) (|de|de la|du) (commande|cde|bon de commande|bc), (|votre) (commande|cde|bon de commande|bc) (no|n|numéro), votre commande,
      bon de commande, ~commande, ~(votre|vos|v) (réf|référence|références)`,
    customerNumber: `(no|n|numéro|code|réf|référence|compte|identifiant) (|de|du) client, client (no|n|numéro), (no|numéro) d'abonné, ~client`,
    issueDate: `date (|de|de la|d|de l) (facture|facturation|émission|avoir|création|établissement|édition), date du document, (émise|émis|établie|établi|facturé|éditée|fait) le,
      (facture|avoir) du, en date du, ~date`,
    dueDate: `(|date|date d|date de l) échéance (|le|au|de paiement), date limite (|de) (|paiement|règlement), (à payer|à régler|payable|paiement|règlement) (avant le|au plus tard le|jusqu'au),
      (à payer|à régler|payable|due) le, ~date de règlement`,
    deliveryDate: 'date (|de|de la|d) (livraison|prestation|vente|expédition|exécution), (livré|livrée|expédié) le',
    paymentDate: 'date (de|du) (paiement|règlement), (payé|payée|réglé|réglée|acquittée) le',
    servicePeriod: 'période (|de facturation|facturée|de prestation)',
    currency: 'devise, monnaie, montants (|exprimés) en',
    subtotal: `(total|montant|montant total|net|total net|sous total|base|prix total|total général) (ht|htva|hors taxe|hors taxes|hors tva|h tva), sous total, base (tva|imposable|taxable),
      net commercial, ~total net, ~ht, ~base, ~total brut (|ht)`,
    taxTotal: '(|total|montant|montant total|dont) (|de|de la|des) (tva|taxes|taxe), tps, tvq, tvh',
    total:
      '(total|montant|montant total|net|prix total|total général|somme) (ttc|tvac|toutes taxes comprises), total (général|facture|de la facture), montant (total|de la facture|facturé), total, ~ttc, ~montant',
    amountDue:
      '(net|total|montant|reste|solde|somme|total ttc|net ttc|montant net|montant ttc|montant total) (à payer|à régler|dû|restant dû) (|ttc), restant dû, à payer, ~solde',
    amountPaid:
      '(déjà|montant|total|montant déjà) (payé|réglé|versé), (acompte|acomptes) (|versé|versés|reçu|reçus), avance, payé, réglé, ~règlement, ~paiement',
    discount: '(|total|montant) (remise|remises|rabais|réduction|ristourne) (|globale|commerciale|ht), ~escompte',
    shipping:
      "frais (de port|de livraison|de transport|d'expédition|d'envoi) (|ht), port (|ht), ~transport, ~livraison",
    rounding: "arrondi, écart d'arrondi",
    stampDuty: '(|droit de|droits de) timbre (|fiscal)',
    withholding: 'retenue (|à la source|de garantie), précompte',
    previousBalance: 'solde (précédent|antérieur), ancien solde',
    otherAmount:
      'capital (|social), au capital de, indemnité (|forfaitaire), frais de recouvrement, pénalités, rendu (|monnaie), ~espèces, taux (|de) tva, (nombre|nb|total) (|d) articles, fodec',
    including: 'ttc, tvac, (tva|taxes) (incluse|comprise|incluses|comprises)',
    excluding: 'ht, htva, hors (taxe|taxes|tva)',
    carryForward: 'report, à reporter',
    iban: '(|code) iban',
    bic: '(|code) (bic|swift)',
    accountNumber: '(no|n|numéro) (|de) compte, compte (no|bancaire), rib, ccp',
    paymentReference: 'référence (de|du) (paiement|virement), communication (|structurée)',
    paymentMethod: '(mode|moyen|type) (|de) (paiement|règlement), (payé|réglé|paiement|règlement) par',
    paymentTerms: '(conditions|condition|délai|modalités) (|de) (paiement|règlement)',
    seller: `(vendeur|fournisseur|émetteur|prestataire|expéditeur), (émis|émise|vendu|facturé) par, ~de, ~payable à, au nom et pour le compte de`,
    buyer:
      '(client|acheteur|destinataire|patient), (facturé|facturée|facturer|facture|adressé|adressée|vendu) à, adresse (|de) facturation, (nom|adresse|coordonnées|informations) (|du) client, doit, ~à, ~pour, ~facturation, ~payable par',
    delivery: '(adresse|lieu) (|de) livraison, (livré|livrée|livrer|expédié|expédier) à, ~livraison',
    name: 'nom, raison sociale, société, dénomination',
    address: 'adresse, siège (|social)',
    vatId: `(|no|n|numéro|id|identifiant|code) (|de) tva (intracommunautaire|intracom|intra|intracomm|ue|cee), (no|n|numéro|id|identifiant|code|notre no) (|de) tva, tva (no|n), no (intracommunautaire|d'identification tva),
      (matricule|identifiant) (fiscal|fiscale|unique), mf, ide, ~tva`,
    buyerVatId: '(votre|v) (|no|n|numéro) (|de) tva, (|no|n) tva (|du) (client|acheteur), mf client',
    companyId: "(|no|n|numéro) (|de) (siret|siren), (no|numéro) d'entreprise, bce, ice",
    activityCode: '(|code) (ape|naf), ape naf, naf ape',
    registry: 'rcs, rpm, registre (du|de) commerce, ~rc',
    contact: "(|votre) contact, interlocuteur, à l'attention de, (|affaire) (suivi|suivie) par",
    email: 'courriel, e mail, mél, adresse (e mail|mail)',
    phone: 'tél, téléphone, portable, gsm',
    fax: 'fax, télécopie',
    website: 'site (|web|internet)',
    accountHolder: "titulaire (|du compte), bénéficiaire, à l'ordre de",
    bank: 'banque, (coordonnées|références|informations) bancaires, domiciliation, code (banque|guichet)',
    directDebit:
      '(prélevé|prélevée|prélèvement) sur (|votre|le) compte, votre (iban|compte), référence (|unique) (de|du) mandat, rum',
    page: 'page',
    other: `date (|de|de la|du) (commande|devis|naissance|début|fin|validité), (no|n|numéro) (|de|du) (devis|contrat|livraison|bl|série|suivi|dossier|table|chambre|caisse), (bon de livraison|bl|devis|contrat) no,
      facture d'origine, (objet|remarques|signature|caissier|heure|désignation), arrêtée la présente facture, facture (liée|initiale|de référence), référence (du|de) (marché|contrat|devis)`,
  },
  columns: {
    position: 'no, pos, ligne',
    date: 'date, période',
    code: 'réf, référence, code (|article|produit), (réf|no) (article|produit)',
    gtin: 'ean, gencod, code barre',
    description:
      'désignation (|des articles|des produits), description, libellé, (article|articles|produit|produits|prestation|prestations), détail, intitulé, nature',
    quantity: 'qté, qte, qt, quantité, nombre, nb, nbre, heures, jours',
    unit: 'unité, u, un',
    unitPrice: '(pu|prix unitaire|prix unit|prix u|px unit|p unit|prix) (|ht|ttc|net|htva|net ht), tarif, taux horaire',
    discount: 'remise, rem, rabais, réduction',
    taxRate: 'taux (|tva|de tva), ~tva, ~taxe, ~taxes',
    taxAmount: '(montant|total|mt) (|de) tva',
    netAmount: '(montant|total|prix total|net|mt|montant net|pt) (ht|htva|hors taxes)',
    amount: '(montant|total|prix total|mt) (|ttc|tvac), sous total, valeur',
  },
  months: [
    'janvier, janv',
    'février, févr, fév',
    'mars',
    'avril, avr',
    'mai',
    'juin',
    'juillet, juil',
    'août',
    'septembre',
    'octobre',
    'novembre',
    'décembre, déc',
  ],
  dateLeads: 'le, du',
  until: 'avant le, au plus tard le, jusqu au, pour le',
  paying: 'payer, payable, paiement, régler, règlement, virement',
  days: 'jours, jour',
  units:
    'pce, pces, pièce, pièces, u, unité, unités, heure, heures, j, jour, jours, mois, forfait, lot, litre, litres, nuit, nuits',
  paymentMethods:
    'virement (|bancaire), prélèvement (|automatique|sepa), carte (bancaire|bleue|de crédit), cb, chèque, espèces, traite',
  currencies: {
    EUR: 'euro, euros',
    TND: 'dt, dinars, dinar, millimes',
    MAD: 'dh, dhs, dirhams',
    CHF: 'francs suisses',
  },
  legalForms:
    'sarl, sas, sasu, sa, eurl, eirl, ei, snc, sci, scop, selarl, sprl, srl, scrl, asbl, suarl, gie, cie, ltée',
  trades:
    'société, sté, ets, établissements, entreprise, groupe, cabinet, atelier, agence, compagnie, association, boulangerie, hôtel, garage, pharmacie',
  salutations: 'm, mme, mlle, monsieur, madame, me',
  streets:
    'rue, avenue, av, boulevard, bd, bld, chemin, route, rte, allée, allées, impasse, place, quai, cours, chaussée, faubourg, zi, za, zac, zone, bp, cs, cedex, bâtiment, bât, immeuble, imm, résidence, étage, cité, lieu dit, parc',
  countries: { CZ: 'république tchèque' },
  prose:
    'le, les, des, du, et, pour, vous, votre, nous, merci, est, sont, en, cas, sur, par, au, aux, une, pas, sera, tout',
};
