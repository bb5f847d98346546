import type { Language } from "./language";

export const GERMAN: Language = {
  headers: {
    item: "materialnummer, artikelnummer, material nummer, artikel nummer, teilenummer, teile nummer, sachnummer, produktnummer, identnummer, artikelcode, produktcode, artikel id, interne referenz, artikel, produkt, produktvariante, teil",
    description:
      "materialkurztext, artikelbezeichnung, materialbezeichnung, produktbezeichnung, artikelbeschreibung, bezeichnung, beschreibung, kurztext, artikeltext, artikelname, produktname, benennung, anzeigename",
    site: "werk, standort, lagerortcode, lager, lagerhaus, lagernummer, niederlassung, filiale, betriebsstätte",
    place:
      "lagerplatz, lagerplatzcode, lagerort, lort, lagerfach, fach, regal, stellplatz, chargennummer, seriennummer, losnummer, charge",
    supplier:
      "lieferant, lieferantennummer, lieferanten nummer, kreditor, kreditorennummer, eink von kred nummer, lieferant lieferwerk, hauptlieferant, standardlieferant, stammlieferant",
    supplierName: "lieferantenname, name des lieferanten, kreditorenname, eink von name, firmenname",
    preferred:
      "bevorzugt, bevorzugter lieferant, hauptlieferant, standardlieferant, stammlieferant, vorzugslieferant, regellieferant, fester lieferant, feste bezugsquelle, priorität, rang, reihenfolge",
    unit: "mengeneinheit, basismengeneinheit, basis me, basiseinheit, basiseinheitencode, einheitencode, einheit, maßeinheit, lagereinheit, bestellmengeneinheit, bestelleinheit, erfassungs me, bme, me",
    demand:
      "verbrauch, bedarf, nachfrage, absatz, durchschnittsverbrauch, durchschnittsbedarf, durchschnittlicher verbrauch, durchschnittlicher bedarf, durchschnittlicher absatz, mittlerer verbrauch, verbrauchsmenge, absatzmenge, bedarfsmenge, prognose, jahresverbrauch, jahresbedarf, jahresabsatz, monatsverbrauch, monatsbedarf, monatsabsatz, wochenverbrauch, wochenbedarf, tagesverbrauch, tagesbedarf",
    varianceRatio: "varianz zu mittelwert, dispersionsindex",
    deviation: "standardabweichung, standardabweichung des verbrauchs, stabw, streuung",
    leadTime:
      "planlieferzeit, wiederbeschaffungszeit, lieferzeit, beschaffungszeit, lieferfrist, vorlaufzeit, liefervorlaufzeit, lieferdauer, wbz, plifzeit",
    leadTimeUnit: "zeiteinheit, einheit der lieferzeit, lieferzeiteinheit",
    expeditedLeadTime:
      "expresslieferzeit, eillieferzeit, express lieferzeit, eil lieferzeit, verkürzte lieferzeit, beschleunigte lieferzeit",
    price:
      "standardpreis, einstandspreis, gleitender durchschnittspreis, gleitender preis, gld preis, bewertungspreis, einkaufspreis, ek preis, stückkosten, durchschnittspreis, letzter einkaufspreis, nettopreis, stückpreis, einzelpreis, preis, kosten, ek",
    priceUnit: "preiseinheit, preismenge, preisbasis, pe",
    currency: "währung, währungscode, währg, wkz",
    holdingCost: "lagerhaltungskosten, lagerkosten, lagerkostensatz, lagerhaltungskostensatz",
    backorderCost: "fehlmengenkosten, fehlmengenkostensatz",
    expediteFee: "eilzuschlag, expresszuschlag, expresskosten, eilkosten, eilzuschlag pro stück",
    lineFee: "eilzuschlag pro position, expresszuschlag pro position, eilpauschale, expresspauschale",
    orderCost: "bestellkosten, bestellfixe kosten, fixe bestellkosten, losfixe kosten, kosten pro bestellung",
    minimumOrder:
      "mindestbestellmenge, mindestlosgröße, mindestmenge, mindestabnahme, mindestabnahmemenge, minimale losgröße, mbm",
    packMultiple:
      "rundungswert, verpackungseinheit, losgrößenrundungsfaktor, bestellvielfaches, gebindegröße, packungsgröße, losgröße, vpe",
    serviceTarget: "lieferbereitschaftsgrad, lieferbereitschaft, servicegrad, ziel servicegrad",
    onHand:
      "frei verwendbar, frei verwendbarer bestand, lagerbestand, bestandsmenge, istbestand, ist bestand, aktueller bestand, physischer bestand, gesamtbestand, endbestand, lagermenge, vorrätige menge, vorrätig, auf lager, bestand",
    available: "verfügbarer bestand, freier bestand, verfügbare menge, nettobestand, verfügbar",
    reserved: "reserviert, reservierte menge, reservierter bestand, reservierungen, reservierung",
    backorders: "rückstand, rückstände, rückstandsmenge, lieferrückstand, auftragsrückstand",
    date: "buchungsdatum, buch datum, bewegungsdatum, rechnungsdatum, fakturadatum, verkaufsdatum, warenausgangsdatum, versanddatum, datum, belegdatum, auftragsdatum, periode, monat, woche, kalenderwoche, stichtag, bestandsdatum",
    quantity:
      "menge, bestellmenge, bestellte menge, einteilungsmenge, menge in erfassungs me, menge in erfassme, bewegungsmenge, buchungsmenge, bestellt, anzahl, stückzahl, stück",
    issued:
      "verkaufte menge, verkaufsmenge, absatzmenge, verbrauchsmenge, abgangsmenge, entnahmemenge, fakturierte menge, verkauft, verbrauch, absatz, abgang, entnahme, bedarf",
    type: "bewegungsart, postenart, buchungsart, vorgangsart, bwa, belegart, bewegung, vorgang, kennzahl, typ, fakturaart, soll haben",
    order:
      "einkaufsbeleg, einkaufsbelegnummer, einkbeleg, bestellnummer, bestell nummer, bestellung, bestellreferenz, belegnummer, auftragsnummer, beleg, auftrag",
    line: "bestellposition, positionsnummer, zeilennummer, zeile, pos",
    orderDate: "bestelldatum, belegdatum, auftragsdatum, bestellt am, angelegt am, erstellt am, datum",
    due: "lieferdatum, liefertermin, erwartetes wareneingangsdatum, geplantes wareneingangsdatum, erwartete ankunft, geplantes datum, einteilungsdatum, fälligkeitsdatum, fällig am, fällig, termin, wunschtermin, wunschliefertermin, wunschlieferdatum, gewünschtes lieferdatum, gewünschter liefertermin, gewünschtes wareneingangsdatum, bedarfstermin",
    confirmed:
      "bestätigter liefertermin, bestätigtes lieferdatum, bestätigter termin, zugesagtes wareneingangsdatum, zugesagter liefertermin, zugesagter termin, zugesagtes lieferdatum, ab termin, liefertermin bestätigt, bestätigt, zugesagt, neuer termin, neuer liefertermin, best termin, best liefertermin",
    openQuantity:
      "noch zu liefern menge, noch zu liefernde menge, offene menge, offene bestellmenge, restbestellungsmenge, restmenge, ausstehende menge, noch zu liefern, offen, ausstehend, restbestellmenge, restauftragsmenge",
    received:
      "gelieferte menge, bereits gelieferte menge, wareneingangsmenge, we menge, erhaltene menge, menge geliefert, menge erhalten, liefermenge, bereits geliefert, geliefert, erhalten, wareneingang",
    baseQuantity:
      "menge basis, basismenge, menge in basis me, menge in basiseinheit, menge in lagereinheit, menge in lager me, menge in lme",
    openBaseQuantity:
      "restbestellungsmenge basis, restmenge basis, offene menge basis, offene menge in basis me",
    unitFactor:
      "menge pro einheit, umrechnungsfaktor, umrechnung, faktor, stück pro karton, stück pro packung, packungsinhalt, zähler",
    status:
      "positionsstatus, bestellstatus, lieferstatus, belegstatus, bestandsart, bestandsstatus, zustand, bestandsqualifikation",
    deleted: "löschkennzeichen, löschvormerkung, löschkz, lkz, gelöscht, storniert, storno, gesperrt",
    completed:
      "endlieferkennzeichen, endlieferung, endgeliefert, vollständig geliefert, komplett geliefert, erledigt, abgeschlossen, endlief kz, endlieferkz",
  },
  abbreviations: {
    number: "nummer",
    artikelnummer: "artikelnr, artnr",
    materialnummer: "materialnr",
    teilenummer: "teilenr",
    lieferantennummer: "lieferantennr",
    kreditorennummer: "kreditorennr",
    bestellnummer: "bestellnr",
    belegnummer: "belegnr",
    auftragsnummer: "auftragsnr",
    zeilennummer: "zeilennr",
    chargennummer: "chargennr",
    menge: "mge",
    bezeichnung: "bez",
    durchschnittlicher: "durchschn, durchschnittl",
    verwendbar: "verwendb, verw",
    bestätigter: "bestaetigter",
    verfügbar: "verfuegbar",
    währung: "waehrung",
    löschkennzeichen: "loeschkennzeichen",
    rückstand: "rueckstand",
    stück: "stueck",
    gelieferte: "gelief",
  },
  fillers: "der, die, das, des, im, pro, je, für, von, ø, in",
  otherMeanings:
    "wert, betrag, summe, gesamt, gewicht, volumen, maximal, maximaler, minimaler, mindest, sicherheit, letzter, letzte, letztes, erster, alte, alter, vorjahr, gruppe, kategorie, klasse, typ, datum, zeit, preis, kosten, prozent, verkauf, vk, kunde, kunden, ziel, soll, gesperrt, gesperrter, qualitätsprüfung, umlagerung, retouren, ausschuss, berechnen, berechnet, rechnung, zahlung, steuer, rabatt, geändert, angelegt, abweichung, reichweite, einheit, kennzeichen, hersteller",
  cues: {
    promised: "reserviert, reservierung, zugeteilt, kommissioniert, in auftrag, auftragsbestand",
    unusable: "qualitätsprüf, gesperrter, defekt, qs",
    unrestricted: "frei verwendbar, frei verwendb, frei verwendbarer",
    calledOff: "stornomenge, stornierte",
    givenBack: "retoure, retouren, retourenmenge, rückgabe",
    onOrder: "bestellbestand, in bestellung, bestellt",
    live: "offen, aktiv, verfügbar, gültig",
    doubtful: "retoure, retourenposition, sperre, inaktiv, streckengeschäft, sonderbestand",
    whyEnded: "absagegrund, ablehnungsgrund, stornogrund, stornierungsgrund",
    noSupply: "anfrage, angebot, reklamation, retoure, rahmenbestellung, kontrakt, gutschrift, entwurf",
    paperwork:
      "rechnung, rechnungsstatus, abrechnungsstatus, endrechnung, zahlung, zahlungsstatus, freigabe, gedruckt, geändert, angelegt",
    money: "wert, betrag, preis, datum, tage",
    expiry: "mhd, verfallsdatum, verfalldatum, ablaufdatum, haltbar bis",
    handling: "we bearbeitungszeit, wareneingangsbearbeitungszeit",
    denominator: "nenner",
    customer: "kunde, kunden, kundennummer, kundennr, kundenname, kundenauftrag, debitor, auftraggeber",
    state: "zustand",
    schedule: "einteilung, einteilungsmenge, abruf, abrufmenge",
    nextPosting: "akt lieferung",
    expected: "erwartet, erwartetes, erwartete, voraussichtlich, voraussichtlicher, avisiert",
    elsewhere:
      "kunden, lieferanten, partnerstandorte, virtuelle standorte, virtuelle lagerorte, konsignation",
    customers: "kunden",
    origin: "von, quelle",
    furtherTime: "transportzeit, transitzeit, transportdauer",
    kindOfDay: "tagesart, tagestyp, kalender, kalenderart",
    working: "arbeitstag, arbeitstage, werktag, werktage, fabrikkalender",
    inDays: "planlieferzeit, plifzeit",
  },
  tableNames: {
    stock:
      "bestand, bestände, bestaende, lagerbestand, lagerbestände, bestandsliste, lager, lagerplatzinhalt",
    "demand lines":
      "verkauf, verkäufe, verkaeufe, absatz, verbrauch, verbräuche, bewegungen, warenbewegungen, materialbelege, artikelposten, rechnungen, abgänge, entnahmen",
    "order lines": "bestellungen, bestellung, bestellpositionen, einkauf, einkaufszeilen, einkaufsbelege",
  },
  months: [
    "januar, jänner, jän",
    "februar, feber",
    "märz, maerz, mär, mrz",
    "april",
    "mai",
    "juni",
    "juli",
    "august",
    "september",
    "oktober, okt",
    "november",
    "dezember, dez",
  ],
  weekdays: "montag, mo, dienstag, di, mittwoch, mi, donnerstag, do, freitag, fr, samstag, sa, sonntag, so",
  units: {
    second: "sekunden, sekunde, sek",
    minute: "minuten",
    hour: "stunden, stunde",
    "working day": "arbeitstage, arbeitstagen, arbeitstag, werktage, werktagen, werktag",
    day: "kalendertage, kalendertagen, tage, tagen, tag, täglich, täglicher, tages",
    week: "wochen, woche, kalenderwoche, kalenderwochen, wöchentlich, wöchentlicher, wochen",
    month: "monate, monaten, monat, monatlich, monatlicher, mtl, monats",
    quarter: "quartale, quartalen, quartal, vierteljährlich, quartals",
    year: "jahre, jahren, jahr, jährlich, jährlicher, geschäftsjahr, jahres",
  },
  unitLetters: { day: "t, tg, kt", "working day": "at, wt", week: "kw, wo", year: "j, gj" },
  totals: "summe, gesamt, gesamtsumme, zwischensumme, gesamtergebnis, teilergebnis, ergebnis, insgesamt",
  yes: "ja, j, wahr, bevorzugt, hauptlieferant",
  no: "nein, falsch",
  statuses: {
    open: "offen, freigegeben, genehmigt, bestätigt, bestellt, bestellung, aktiv, teilgeliefert, teillieferung, teilweise geliefert, teilweise erhalten, unterwegs, versendet, rückstand, überfällig, verspätet, ausstehend, nicht geliefert, in bearbeitung",
    closed:
      "geschlossen, abgeschlossen, erledigt, beendet, geliefert, vollständig geliefert, komplett geliefert, endgeliefert, erhalten, vollständig erhalten, fakturiert, archiviert",
    cancelled: "storniert, storno, gelöscht, abgebrochen, abgelehnt, annulliert, abgesagt",
  },
  stockStatuses: {
    free: "frei, frei verwendbar, verfügbar, freigegeben",
    blocked:
      "gesperrt, sperrbestand, qualitätsprüfung, in qualitätsprüfung, prüfbestand, quarantäne, beschädigt, abgelaufen, ausschuss, nicht frei",
  },
  entryTypes: {
    demand:
      "verkauf, rechnung, verkaufsrechnung, verkaufslieferung, warenausgang, entnahme, materialentnahme, verbrauch, verbrauch für montage, abgang, ausgang, absatz",
    return: "retoure, kundenretoure, rückgabe, rücknahme, gutschrift, verkaufsgutschrift",
    other:
      "einkauf, einkaufslieferung, einkaufsrechnung, wareneingang, zugang, eingang, rücklieferung, lieferantenretoure, umlagerung, umbuchung, inventur, inventurdifferenz, korrektur, bestandskorrektur, istmeldung, anfangsbestand, umbewertung, prognose",
  },
  pieces: "st, stk, stck, stück, stueck",
  packs:
    "karton, kartons, kar, kiste, kisten, packung, packungen, paket, palette, paletten, gebinde, beutel, rolle, dutzend, paar",
  counts: { 12: "dutzend, dtz", 100: "hundert", 1000: "tausend" },
  recent: "letzte, letzten, letzter, vergangene, vergangenen",
  numbers: "zwei, drei, vier, fünf, sechs, sieben, acht, neun, zehn, elf, zwölf",
};
