import type { Words } from './en';

export const fr: Words = {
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
};
