import type { Language } from "./language";

export const FRENCH: Language = {
  headers: {
    item: "code article, référence article, numéro article, numéro d'article, code produit, référence produit, référence interne, numéro de pièce, code pièce, variante de produit, produit, référence",
    description:
      "désignation, désignation article, libellé, libellé article, nom du produit, nom de l'article, texte court, nom",
    site: "entrepôt, code entrepôt, code dépôt, code magasin, magasin, code site, usine, établissement, agence, division",
    place: "emplacement, code emplacement, casier, allée, étagère, numéro de lot, numéro de série",
    supplier:
      "fournisseur, code fournisseur, numéro fournisseur, fournisseur principal, fournisseur habituel, fournisseur par défaut",
    supplierName: "nom du fournisseur, raison sociale, nom",
    preferred:
      "fournisseur principal, fournisseur préféré, fournisseur par défaut, préféré, principal, par défaut, priorité",
    unit: "unité, unité de mesure, unité de stock, unité de base, unité de quantité de base, unité d'achat, code unité, udm, uq",
    demand:
      "consommation, consommation moyenne, demande, demande moyenne, ventes, ventes moyennes, quantité vendue, besoin, prévision, prévisions, cmm",
    varianceRatio: "variance sur moyenne, indice de dispersion",
    deviation: "écart type, écart type de la demande",
    leadTime:
      "délai de livraison, délai d'approvisionnement, délai de réapprovisionnement, délai prévisionnel de livraison, délai fournisseur, délai appro, délai d'appro, délai de réappro, délai d'obtention, délai d'achat, délai",
    leadTimeUnit: "unité du délai, unité de temps",
    expeditedLeadTime:
      "délai express, délai accéléré, délai urgent, délai d'urgence, délai de livraison express",
    price:
      "coût unitaire, coût standard, prix standard, prix de revient, prix d'achat, coût d'achat, prix moyen pondéré, coût moyen, dernier prix d'achat, pmp, cump, coût, prix net, prix unitaire, prix, pu, pa",
    priceUnit: "unité de prix, base de prix, quantité de prix",
    currency: "devise, code devise, monnaie",
    holdingCost: "coût de possession, coût de stockage, taux de possession",
    backorderCost: "coût de rupture, coût de pénurie",
    expediteFee: "frais d'urgence, surcoût express, frais express, supplément express, coût d'accélération",
    lineFee: "frais par ligne, frais d'urgence par ligne, frais express par ligne",
    orderCost: "coût de commande, coût de passation, coût de passation de commande, frais de commande",
    minimumOrder:
      "quantité minimum de commande, quantité minimale de commande, minimum de commande, commande minimum, quantité minimale, quantité minimum, taille de lot minimale",
    packMultiple:
      "multiple de commande, commandé par multiple, valeur d'arrondi, conditionnement, colisage, taille de lot, pcb",
    serviceTarget: "taux de service, taux de service cible, niveau de service, objectif de service",
    onHand:
      "stock physique, stock réel, quantité en stock, stock actuel, utilisation libre, à utilisation libre, stock à utilisation libre, quantité physique, en stock, stocks, inventaire",
    available: "stock disponible, quantité disponible, stock libre, stock net, disponible",
    reserved: "réservé, quantité réservée, stock réservé, alloué, stock alloué, quantité allouée",
    backorders: "reliquats clients, commandes en souffrance, arriérés, manquants",
    date: "date comptable, date de comptabilisation, date de mouvement, date de facture, date de vente, date de sortie, date d'expédition, date du document, date de commande, mois, semaine, jour",
    quantity: "quantité, quantité commandée, quantité de commande, quantité du mouvement, commandé",
    issued:
      "quantité vendue, quantité sortie, quantité consommée, quantité expédiée, quantité facturée, ventes, vendu, sorties, sortie, consommation, demande",
    type: "type de mouvement, code mouvement, type d'écriture, type écriture, type d'opération, type de document, mouvement, sens, type de pièce, nature",
    order:
      "numéro de commande, bon de commande, commande fournisseur, commande d'achat, document d'achat, référence commande, commande, numéro de pièce",
    line: "ligne, numéro de ligne, ligne de commande, poste",
    orderDate: "date de commande, date du document, date de création, créé le",
    due: "date de livraison, date de livraison prévue, date de réception prévue, livraison prévue, réception prévue, arrivée prévue, date prévue, date d'échéance, échéance, date de livraison demandée, date de réception demandée, date de livraison souhaitée, date demandée, date souhaitée, date de besoin, date de réception",
    confirmed:
      "date confirmée, date de livraison confirmée, date de réception confirmée, livraison confirmée, date promise, date ar, délai confirmé",
    openQuantity:
      "reste à livrer, reste à recevoir, quantité restante, quantité ouverte, quantité à recevoir, quantité à livrer, quantité en attente, reliquat, restant, reste, solde, ral, encore à livrer, encore à livrer quantité",
    received:
      "quantité reçue, quantité livrée, quantité réceptionnée, déjà livré, reçu, livré, réceptionné, quantité rec",
    baseQuantity: "quantité de base, quantité en unité de stock, quantité en unité de base",
    openBaseQuantity: "quantité restante base, quantité ouverte base",
    unitFactor:
      "quantité par unité, facteur de conversion, coefficient de conversion, pièces par carton, colisage, coefficient, coef, quantité par carton, pcb",
    status: "statut de la ligne, statut, état, statut de la commande, état de la commande, type de stock",
    deleted: "témoin de suppression, code de suppression, supprimé, supprimée, annulé, annulée, bloqué",
    completed: "livraison finale, ligne soldée, soldée, clôturé, clôturée, entièrement reçu, terminé, soldé",
  },
  abbreviations: {
    number: "numéro, n",
    quantité: "qté, qtés, quantités",
    commande: "cde, cmde, cmd",
    commandée: "cdée",
    fournisseur: "fourn, frs, fournisseurs",
    livraison: "livr, liv",
    consommation: "conso",
    disponible: "dispo",
    moyenne: "moy",
    minimum: "mini",
    délai: "délais",
  },
  // "le" and "l" are left out: as headers they are the two lead times.
  fillers: "de, du, des, la, les, en, par, au, ht",
  otherMeanings:
    "valeur, montant, poids, maxi, maximal, sécurité, alerte, seuil, dernier, dernière, premier, ancien, ancienne, groupe, catégorie, famille, classe, coût, prix, pourcentage, vente, client, cible, prévisionnel, bloqué, contrôle, rebut, facturé, facturée, facture, paiement, règlement, tva, remise, modifié, création, écart, couverture, rotation, unité, statut, fabricant, fabrication, péremption, terme, prévu, prévue",
  cues: {
    promised:
      "réservé, réservée, alloué, affecté, commandes clients, cdes clients, cde client, commande client",
    unusable: "défectueux, bloquée",
    unrestricted: "utilisation libre",
    calledOff: "annulée",
    givenBack: "retour, retours, retournée",
    onOrder: "en commande, commandes fournisseurs, attendu",
    live: "ouvert, ouverte, actif, disponible",
    doubtful: "retour, suspendu, suspendue, inactif",
    whyEnded: "motif de refus, motif du refus, motif de rejet, motif d annulation, motif annulation",
    noSupply: "devis, demande, retour, avoir, contrat, brouillon",
    paperwork: "facture, facturation, paiement, règlement, approbation, modifié, modification",
    money: "valeur, montant, prix, jours",
    expiry: "péremption, dlc, dluo",
    handling: "temps de réception",
    denominator: "dénominateur",
    customer: "client",
    state: "statut, état",
    schedule: "échéancier, échéancée, cadencée",
    nextPosting: "à recevoir",
    expected: "prévue, prévu, estimée",
    elsewhere: "clients, fournisseurs, partenaires, emplacements virtuels, consignation",
    customers: "clients",
    origin: "de, origine",
    furtherTime: "délai de transport, temps de transport, temps de transit",
    kindOfDay: "type de jour, type de jours, type de délai, calendrier",
    working: "ouvré, ouvrés, ouvrable, ouvrables",
    inDays: "délai prévisionnel de livraison",
  },
  tableNames: {
    stock: "inventaire, emplacements, état des stocks",
    "demand lines":
      "ventes, consommations, consommation, sorties, mouvements, factures, historique, écritures",
    "order lines": "commandes, achats, commandes fournisseurs, commandes d'achat, approvisionnements",
  },
  months: [
    "janvier, janv",
    "février, févr, fév",
    "mars",
    "avril, avr",
    "mai",
    "juin",
    "juillet, juil, juill",
    "août, aoû",
    "septembre",
    "octobre",
    "novembre",
    "décembre",
  ],
  weekdays: "lundi, lun, mardi, mercredi, mer, jeudi, jeu, vendredi, ven, samedi, sam, dimanche, dim",
  units: {
    second: "secondes, seconde",
    minute: "minutes",
    hour: "heures, heure",
    "working day": "jours ouvrés, jour ouvré, jours ouvrables, jour ouvrable, j ouvrés",
    day: "jours calendaires, jours, jour, jrs, journalier, journalière, quotidien, quotidienne",
    week: "semaines, semaine, sem, hebdomadaire, hebdomadaires, hebdo",
    month: "mois, mensuel, mensuelle, mensuels, mensuelles",
    quarter: "trimestres, trimestre, trim, trimestriel, trimestrielle",
    year: "années, année, ans, an, annuel, annuelle, annuels, annuelles",
  },
  unitLetters: { day: "j", "working day": "jo", week: "s", quarter: "t" },
  totals: "total général, sous total, totaux, somme, cumul, résultat, résultat global",
  yes: "oui, o, vrai, principal, préféré",
  no: "non, faux, secondaire",
  statuses: {
    open: "ouvert, ouverte, en cours, lancé, lancée, validé, validée, approuvé, approuvée, confirmé, confirmée, commandé, commandée, bon de commande, partiel, partielle, partiellement reçu, partiellement reçue, partiellement livré, partiellement livrée, livraison partielle, à recevoir, en attente de réception, expédié, expédiée, en transit, en retard, non soldée, non livrée",
    closed:
      "soldé, soldée, clôturé, clôturée, clos, fermé, fermée, terminé, terminée, reçu, reçue, réceptionné, réceptionnée, livré, livrée, entièrement reçu, entièrement reçue, facturé, facturée, archivé, archivée",
    cancelled: "annulé, annulée, supprimé, supprimée, refusé, refusée, rejeté, rejetée",
  },
  stockStatuses: {
    free: "libre, utilisation libre, disponible, accepté, conforme",
    blocked:
      "bloqué, quarantaine, contrôle qualité, en contrôle, endommagé, périmé, rebut, refusé, non conforme",
  },
  entryTypes: {
    demand:
      "vente, ventes, facture, facture client, livraison client, expédition, sortie, sortie de stock, sortie de marchandises, consommation",
    return: "retour, retour client, avoir, avoir client",
    other:
      "achat, achats, réception, réception fournisseur, retour fournisseur, entrée, entrée de marchandises, transfert, transfert interne, inventaire, ajustement, ajustement positif, ajustement négatif, régularisation, stock initial, prévision",
  },
  pieces: "pièce, pièces, unité, unités, un, u",
  packs:
    "boîte, boîtes, bte, caisse, caisses, colis, paquet, paquets, palettes, sac, sachet, rouleau, douzaine, col, paire, paires",
  counts: { 12: "douzaine, douzaines", 100: "cent, centaine", 1000: "mille, millier" },
  recent: "derniers, dernières, glissants, glissantes",
  numbers: "deux, trois, quatre, cinq, six, sept, huit, neuf, dix, onze, douze",
};
