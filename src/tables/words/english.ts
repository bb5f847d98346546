import type { Language } from "./language";

export const ENGLISH: Language = {
  headers: {
    item: "material, material number, item code, item number, item id, item ref number, item ref, sku, sku number, sku code, sku id, stock code, part number, part code, part id, internal reference, default code, product code, product id, product number, article number, article code, material code, material id, matnr, inventory id, article, part, product, product variant, item, number, code, id, name",
    description:
      "description, material description, item description, product description, part description, item name, product name, part name, short text, maktx, display name, name",
    site: "site, site id, site code, plant, plant code, werks, warehouse, warehouse code, warehouse id, warehouse name, depot, branch, facility, distribution center, distribution centre, dc, store, location code, location, location id, organization, organisation, inventory organization, inventory org, plnt, stofcy, prhfcy",
    place:
      "bin, bin code, bin location, storage bin, storage location, sloc, lgort, shelf, rack, aisle, zone, batch, batch number, lot, lot number, serial number, lot serial number, pallet",
    supplier:
      "supplier, vendor, supplier number, vendor number, supplier code, vendor code, supplier id, vendor id, buy from vendor number, supplier supplying plant, vendor supplying plant, lifnr, business entity id, default supplier, preferred supplier, preferred vendor, main supplier, primary supplier, partner",
    supplierName: "supplier name, vendor name, buy from vendor name, name, company name",
    preferred:
      "preferred, is preferred, preferred supplier, preferred vendor, preferred vendor status, primary, is primary, primary supplier, primary vendor, main supplier, main vendor, default, is default, default supplier, default vendor, fixed vendor, regular vendor, priority, rank, sequence",
    unit: "unit, unit of measure, uom, unit of measure code, unit measure code, base unit of measure, base unit, stock uom, stock unit, order unit, purchase unit, oun, bun, meins, units, unit msr",
    demand:
      "demand rate, demand, lambda, λ, mean demand, average demand, usage, average usage, usage rate, consumption, average consumption, forecast, sales, average sales, units sold, quantity sold, run rate, adu",
    varianceRatio: "vmr, variability, variance to mean, variance to mean ratio",
    deviation:
      "demand standard deviation, demand st dev, demand stdev, demand sd, standard deviation, st dev, stdev, sigma",
    leadTime:
      "lead time, regular lead time, planned delivery time, plifz, delivery lead time, supplier lead time, vendor lead time, purchase lead time, purchasing lead time, average lead time, standard lead time, lead time calculation, replenishment lead time, replenishment time, delivery time, delay, lt, l, lead days, lead weeks, total lead time, full lead time, processing lead time, pl delivery time",
    leadTimeUnit: "lead time unit, lead time uom, lt unit, time unit",
    expeditedLeadTime:
      "expedited lead time, expedite lead time, express lead time, emergency lead time, rush lead time, fast lead time, air lead time, expedited lt, le",
    price:
      "unit cost, standard cost, cost price, standard price, purchase price, purchase cost, moving average price, moving price, average cost, valuation rate, direct unit cost, last direct cost, last purchase price, last purchase rate, cost, net price, unit price, price, stprs, verpr",
    priceUnit:
      "price unit, price per, per, peinh, price quantity, cost unit, cost per, price per code, cost per code, ecm",
    currency: "currency, currency code, crcy, waers",
    holdingCost: "holding cost, carrying cost, inventory cost, storage cost, holding rate, carrying rate, h",
    backorderCost: "backorder cost, shortage cost, stockout cost, penalty cost, p",
    expediteFee:
      "expedite fee, expediting fee, expedite cost, expediting cost, rush fee, expedite fee per unit, expedite premium, ke",
    lineFee: "line fee, fee per line, expedite fee per line, expediting fee per line, rush fee per line",
    orderCost:
      "order cost, ordering cost, cost per order, fixed cost per order, fixed order cost, fixed cost, setup cost",
    minimumOrder:
      "minimum order, minimum order quantity, moq, minimum quantity, minimum lot size, minimum purchase quantity, bstmi",
    packMultiple:
      "pack multiple, order multiple, multiple, rounding value, pack size, pack quantity, case pack, multiple quantity, lot size, bstrf",
    serviceTarget:
      "fill rate target, target fill rate, fill rate, service level, service target, target service level",
    onHand:
      "on hand, quantity on hand, stock on hand, unrestricted, unrestricted use, unrestricted stock, labst, actual quantity, physical inventory, physical stock, inventory, in stock, quantity in stock, stock quantity, current stock, total stock, closing stock, stock balance, stock level, inventory quantity, balance quantity, soh, qoh, stock, physto",
    available:
      "net stock, free stock, available stock, available quantity, free quantity, free to use, free to use quantity, available physical, available",
    reserved:
      "reserved, reserved quantity, reserved stock, reservations, allocated, allocated quantity, committed, committed quantity, reserved quantity on inventory, physical reserved, is committed, hard commit, phyall",
    backorders:
      "backorders, backorder, backordered, backorder quantity, backordered quantity, back orders, back order, backlog",
    date: "posting date, transaction date, movement date, issue date, invoice date, sales date, sale date, shipment date, ship date, date shipped, date, document date, budat, order date, timestamp, period, month, week, day, year month, snapshot date, stock date, as of date, balance date",
    quantity:
      "quantity, order quantity, ordered quantity, ordered, po quantity, purchase quantity, product quantity, scheduled quantity, transaction quantity, movement quantity, quantity in unit of entry, actual quantity, quantity change, menge, units, pieces, boxes, cartons, cases, packs",
    issued:
      "quantity sold, units sold, sold, sales quantity, quantity issued, issued, issues, quantity shipped, shipped, quantity consumed, consumed, quantity used, used, demand, demand quantity, consumption, usage, quantity out, out, invoiced quantity, sales",
    type: "entry type, movement type, transaction type, trans type, txn type, voucher type, operation type, mvt, bwart, billing type, fkart, tran type, move type, doc type, operation, shkzg, debit credit, d c, movement, document type, type, key figure, measure, direction",
    order:
      "purchasing document, purchase order, purchase order number, purchase order id, po number, po id, po, ebeln, order reference, order number, order id, document number, order, document, reference, number, id, name",
    line: "line, line number, po line, order line, po item, order item, line id, purchase order detail id, ebelp, position, item",
    orderDate:
      "order date, po date, purchase date, document date, created on, creation date, transaction date, bedat, date",
    due: "delivery date, expected receipt date, expected arrival, expected delivery, expected delivery date, due date, expected date, scheduled date, schedule date, planned date, planned receipt date, arrival date, eta, delivery due, due on, due, eindt, required by, required date, requested date, requested delivery date, requested receipt date, need by date, need by, need date, receipt date, receive by",
    confirmed:
      "confirmed date, confirmed delivery date, confirmed receipt date, confirmed delivery, promised date, promise date, promised receipt date, promised delivery date, acknowledged date, supplier date, revised date, revised due date, rescheduled date, promised, confirmed, commit date, committed date, vendor commit date, supplier commit date, vendor date, new date, new due date, new delivery date, rescheduled to, rescheduled, revised eta, latest eta, updated delivery date",
    openQuantity:
      "still to be delivered quantity, outstanding quantity, pending quantity, open quantity, open order quantity, remaining quantity, balance quantity, quantity due, quantity on order, quantity to be delivered, quantity to receive, deliver remainder, still to be delivered, to be delivered, outstanding, remaining, open, balance, on order, pending, undelivered, undelivered quantity, not yet received, not received, not yet delivered, not delivered, unreceived, unreceived quantity, o s quantity, os quantity, left to receive, quantity left, to receive, to be del, remain purch physical, uopn",
    received:
      "received quantity, delivered quantity, gr quantity, goods received, receipt quantity, quantity receipted, wemng, received, delivered, grn quantity, received to date, delivered to date, quantity received to date, rec d, quantity rec d, quantity rec, receipts to date, quantity fulfilled, quantityshiprecv",
    baseQuantity:
      "quantity base, base quantity, stock quantity, quantity in base unit, quantity in stock uom, quantity in sku, inventory quantity, our quantity",
    openBaseQuantity:
      "outstanding quantity base, open quantity base, remaining quantity base, open quantity in base unit",
    unitFactor:
      "quantity per unit of measure, quantity per uom, conversion factor, uom conversion factor, conversion, factor, units per pack, units per case, units per box, pieces per box, pieces per pack, pack size, pack quantity, quantity per unit, quantity per purchase unit, quantity per box, quantity per pack, quantity per case, quantity per carton, units per carton, pieces per carton, pieces per case, pcs per box, pcs per carton, box size, case size, numerator, umrez, items per unit, num per msr, case pack",
    status:
      "line status, order line status, status, order status, po status, document status, stock status, stock type, inventory status, state, stock category, bestq",
    deleted:
      "deletion indicator, deletion flag, deleted, is deleted, delete flag, marked for deletion, loekz, cancelled, canceled, is cancelled, cancel flag, void, voided, blocked, del indicator, fksto, d e l e t",
    completed:
      "delivery completed, delivery complete, delivery completed indicator, elikz, completely received, fully received, final delivery, completed, complete, closed, is closed, closed flag, delivery compl, dci",
  },
  abbreviations: {
    quantity: "qty, qnty, quant, quantities",
    number: "no, nr, num, nbr",
    average: "avg, ave",
    minimum: "min",
    standard: "std",
    deviation: "dev",
    "standard deviation": "stddev",
    delivery: "deliv, delv, dlv",
    description: "desc, descr",
    received: "rcvd, recd, recv, recvd, rcv",
    warehouse: "whse, whs, wh",
    document: "doc",
    purchasing: "purch, pur",
    date: "dt",
    indicator: "ind",
    ref: "reference",
    "lead time": "leadtime",
    "on hand": "onhand",
    committed: "commited",
    allocated: "alloc",
  },
  fillers: "of, the, in, a",
  otherMeanings:
    "value, amount, total, weight, volume, maximum, max, minimum, safety, reorder, last, first, previous, old, original, group, category, class, type, family, date, time, cost, price, percent, list, sales, selling, retail, customer, target, planned, forecast, transit, blocked, inspection, rejected, returned, scrap, invoiced, billed, invoice, billing, payment, tax, discount, modified, changed, created, variance, deviation, cover, turns, age, count, flag, unit, uom, code, number, id, name, status, order, by, manufacturing, production, expiry, opening, overdue, late, early, not, pre, post, preprocessing, postprocessing, projected, forecasted",
  cues: {
    promised:
      "reserved, allocated, committed, earmarked, assigned, picked, sales order, sales orders, on so, component lines, outgoing, alloc, commit, commited, demand qty",
    unusable: "qi, qa, insp, defective, defect, unusable, obsolete, non nettable",
    unrestricted: "unrestricted, labst, usable, good",
    calledOff: "written off, write off, cancellation, short closed",
    givenBack: "returned, returns, return, credited",
    onOrder: "on order, on purch order, on purchase order, on po, open po, ordered qty, incoming",
    live: "open, active, nettable, usable, available, valid",
    doubtful:
      "hold, held, flag, return, returns, retpo, drop ship, drop shipment, dropship, inactive, obsolete, stopped, suspended, ignore, exclude, rejected, sobkz, special stock, consignment",
    whyEnded:
      "reason for rejection, rejection reason, reject reason, reason for cancellation, cancellation reason, cancel reason, cancelled reason, close reason, closed reason, closing reason, void reason, abgru",
    noSupply:
      "quote, quotation, rfq, request, requisition, return, credit, blanket, contract, forecast, estimate, draft",
    paperwork:
      "invoice, invoiced, invoicing, bill, billed, billing, payment, paid, approval, confirmation, acknowledgement, print, printed, email, valid, validity, expiry, warranty, modified, changed, created, last update, exported, tax, taxable",
    money: "value, amount, cost, price, percent, pct, date, days",
    expiry: "expiry, expiration, expires, best before, use by, sled, bbd",
    handling: "gr processing, goods receipt processing, webaz, inbound whse handling",
    denominator: "denominator, denom, umren",
    customer: "customer, sales order, sold to, sell to, so number, so no",
    state: "status, state, stat, sts, flg, cleflg, bstyp",
    schedule: "schedule, scheduled, release, rel, shipment, etenr, sequence, seq",
    nextPosting: "to receive",
    expected: "eta, expected, estimated",
    elsewhere: "customers, vendors, partners, partner locations, virtual locations, transit, consignment",
    customers: "customers",
    origin: "from, source, location id",
    furtherTime:
      "preprocessing, postprocessing, pre processing, post processing, transit time, transit days, transport time, shipping time",
    kindOfDay:
      "day type, days type, type of day, type of days, day basis, calendar, lead time type, lead time basis, lt type, lt basis",
    working: "working, work, business, workdays, weekdays",
    inDays: "plifz, planned delivery time, planned deliv time, pl deliv time",
  },
  tableNames: {
    stock: "stock, stocks, inventory, onhand, on hand, quants, bins, balances, mb52",
    "demand lines":
      "sales, demand, usage, consumption, issues, shipments, invoices, transactions, transaction, movements, moves, ledger, history, mb51, customer",
    "order lines": "purchase, purchases, purchasing, po, pos, open orders, me2m, me2l, me2n",
  },
  months: [
    "january, jan",
    "february, feb",
    "march, mar",
    "april, apr",
    "may",
    "june, jun",
    "july, jul",
    "august, aug",
    "september, sep, sept",
    "october, oct",
    "november, nov",
    "december, dec",
  ],
  weekdays:
    "monday, mon, tuesday, tue, tues, wednesday, wed, thursday, thu, thur, thurs, friday, fri, saturday, sat, sunday, sun",
  units: {
    second: "seconds, second, secs, sec",
    minute: "minutes, minute, mins",
    hour: "hours, hour, hrs, hr",
    "working day":
      "working days, working day, work days, work day, workdays, workday, business days, business day, weekdays, days mon fri, mon fri",
    day: "calendar days, days, day, daily",
    week: "weeks, week, weekly, wks, wk",
    month: "months, month, monthly, mths, mth, mos, mo",
    quarter: "quarters, quarter, quarterly, qtrs, qtr",
    year: "years, year, yearly, annual, annum, yrs, yr",
  },
  unitLetters: { day: "d", "working day": "wd, bd", week: "w, cw", month: "m", quarter: "q", year: "y, fy" },
  totals:
    "total, totals, subtotal, subtotals, sub total, grand total, overall total, overall result, result, sum, ytd",
  yes: "yes, y, x, true, 1, -1, l, preferred, primary, main, default, t",
  no: "no, n, false, 0, secondary, alternative, alternate, backup, f",
  statuses: {
    open: "open, open order, released, approved, confirmed, acknowledged, ordered, on order, issued, active, purchase, purchase order, partial, partially received, partly received, part received, partially delivered, partly delivered, pending receipt, awaiting delivery, to receive, to receive and bill, in transit, shipped, backorder, backordered, overdue, late, delayed, outstanding, not received, not delivered, in progress, pending billing partially received",
    closed:
      "closed, short closed, closed short, finally closed, closed for receiving, complete, completed, finished, done, received, fully received, delivered, fully delivered, invoiced, fully billed, to bill, archived, pending bill, pending billing",
    cancelled:
      "cancelled, canceled, cancel, deleted, void, voided, rejected, declined, withdrawn, reversed, rejected by supervisor",
  },
  stockStatuses: {
    free: "unrestricted, unrestricted use, available, free, ok, good, released, active, usable, in stock",
    blocked:
      "blocked, blocked stock, quarantine, quarantined, quality inspection, quality, inspection, qc, hold, on hold, damaged, expired, scrap, rejected, restricted",
  },
  entryTypes: {
    demand:
      "sale, sales, sold, invoice, sales invoice, sales order, sales shipment, shipment, delivery note, customer delivery, issue, goods issue, material issue, consumption, assembly consumption, usage, demand, actual, actuals, out, outbound, outgoing, item fulfillment, cash sale, sales order issue, delivery orders, out invoice",
    return:
      "return, returns, sales return, customer return, sales return receipt, credit memo, credit note, refund, out refund, cash refund",
    other:
      "purchase, purchases, purchase receipt, purchase invoice, purchase order, purchase return, supplier return, receipt, receipts, goods receipt, in, inbound, incoming, transfer, internal transfer, stock transfer, adjustment, positive adjmt, negative adjmt, positive adjustment, negative adjustment, inventory adjustment, stock reconciliation, stock count, cycle count, count, output, assembly output, opening balance, revaluation, forecast, budget, item receipt, subinventory transfer, internal transfers, estimate, quote, quotation",
  },
  pieces: "pc, pcs, pce, piece, pieces, ea, each, unit, units, nos",
  packs:
    "box, boxes, bx, carton, cartons, ctn, case, cases, cs, pack, packs, pk, pak, pallet, pallets, pal, dozen, dozens, dz, bag, roll, car, crate, drum, reel, pair, pairs",
  counts: { 12: "dozen, dozens, dz, doz", 100: "hundred", 1000: "thousand" },
  recent: "last, past, previous, prior, rolling, trailing, recent",
  numbers: "two, three, four, five, six, seven, eight, nine, ten, eleven, twelve",
};
