import type { Language } from "./language";

export const SPANISH: Language = {
  headers: {
    item: "código de artículo, código de producto, código de material, número de artículo, número de producto, número de material, número de parte, referencia interna, clave de producto, artículo, producto, referencia, código, clave",
    description:
      "descripción, descripción del artículo, descripción del producto, texto breve de material, texto breve, denominación, nombre del producto, nombre del artículo, nombre",
    site: "centro, almacén, código de almacén, bodega, planta, sucursal, delegación, depósito",
    place: "ubicación, código de ubicación, estantería, pasillo, lote, número de lote, número de serie",
    supplier:
      "proveedor, código de proveedor, número de proveedor, compra a número proveedor, proveedor centro suministrador, acreedor, proveedor habitual, proveedor principal",
    supplierName: "nombre del proveedor, razón social, nombre",
    preferred:
      "proveedor preferido, proveedor preferente, proveedor habitual, proveedor principal, proveedor fijo, preferido, preferente, predeterminado, habitual, prioridad",
    unit: "unidad, unidad de medida, unidad de medida base, código de unidad de medida, unidad de compra, umb, um",
    demand:
      "demanda, demanda media, demanda promedio, consumo, consumo medio, consumo promedio, ventas, venta media, venta promedio, ventas medias, unidades vendidas, cantidad vendida, previsión, pronóstico",
    varianceRatio: "varianza sobre media, índice de dispersión",
    deviation: "desviación estándar, desviación típica, desviación de la demanda",
    leadTime:
      "plazo de entrega, plazo de entrega previsto, tiempo de entrega, plazo de aprovisionamiento, plazo de reposición, tiempo de reposición, plazo de suministro, tiempo de reabastecimiento, plazo del proveedor, plazo, días de entrega",
    leadTimeUnit: "unidad del plazo, unidad de tiempo",
    expeditedLeadTime:
      "plazo urgente, plazo de entrega urgente, plazo exprés, plazo acelerado, tiempo de entrega urgente",
    price:
      "coste unitario, costo unitario, coste estándar, costo estándar, precio estándar, precio de coste, precio de costo, precio de compra, precio medio variable, precio variable, coste medio, costo promedio, último coste directo, último costo, coste, costo, precio neto, precio unitario, precio",
    priceUnit: "unidad de precio, base de precio, cantidad base",
    currency: "moneda, divisa, código de divisa",
    holdingCost:
      "coste de almacenamiento, costo de almacenamiento, coste de mantenimiento, costo de mantenimiento, costo de mantener, coste de posesión",
    backorderCost: "coste de rotura, coste de ruptura, costo de faltante, costo de escasez",
    expediteFee:
      "recargo por urgencia, recargo urgente, coste de urgencia, costo de urgencia, cargo por urgencia",
    lineFee: "recargo por línea, recargo por urgencia por línea, cargo por línea",
    orderCost: "coste de pedido, costo de pedido, costo de ordenar, coste de emisión, coste de lanzamiento",
    minimumOrder:
      "pedido mínimo, cantidad mínima de pedido, cantidad mínima, compra mínima, lote mínimo, tamaño de lote mínimo",
    packMultiple:
      "múltiplo de pedido, múltiplos de pedido, múltiplo de compra, múltiplo, valor de redondeo, tamaño de lote",
    serviceTarget: "nivel de servicio, nivel de servicio objetivo, tasa de servicio, grado de servicio",
    onHand:
      "libre utilización, existencias, existencia, stock físico, stock actual, cantidad a mano, cantidad en stock, cantidad en existencia, a mano, inventario, saldo",
    available: "cantidad disponible, existencias disponibles, existencia disponible, stock neto",
    reserved: "reservado, cantidad reservada, stock reservado, comprometido, cantidad comprometida, asignado",
    backorders: "pendiente de servir, pedidos atrasados, faltantes",
    date: "fecha de contabilización, fecha de registro, fecha de movimiento, fecha de factura, fecha de venta, fecha de salida, fecha de envío, fecha, fecha de documento, fecha de pedido, período, mes, semana, día",
    quantity:
      "cantidad, cantidad pedida, cantidad de pedido, cantidad ordenada, cantidad solicitada, unidades, piezas",
    issued:
      "cantidad vendida, unidades vendidas, cantidad consumida, cantidad facturada, cantidad enviada, vendido, ventas, salidas, salida, consumo, demanda",
    type: "tipo de movimiento, clase de movimiento, tipo de operación, tipo de transacción, tipo de documento, movimiento, cmv, tipo",
    order:
      "documento de compras, pedido de compra, orden de compra, número de pedido, número de orden, referencia del pedido, número de documento, pedido, orden, oc, documento",
    line: "línea, número de línea, línea de pedido, posición, renglón, partida",
    orderDate:
      "fecha de pedido, fecha de orden, fecha de documento, fecha de emisión, fecha de creación, fecha",
    due: "fecha de entrega, fecha de entrega prevista, fecha de recepción esperada, fecha de recepción prevista, entrega prevista, llegada prevista, fecha prevista, fecha de llegada, fecha estimada, fecha de vencimiento, vencimiento, fecha de entrega solicitada, fecha de recepción solicitada, fecha solicitada, fecha requerida, fecha de recepción, llegada esperada",
    confirmed:
      "fecha confirmada, fecha de entrega confirmada, entrega confirmada, fecha prometida, fecha de recepción prometida, fecha de compromiso, fecha comprometida",
    openQuantity:
      "cantidad pendiente, por entregar cantidad, pendiente de recibir, pendiente de entrega, cantidad abierta, cantidad restante, cantidad por recibir, por entregar, por recibir, pendiente, saldo, cantidad a recibir",
    received:
      "cantidad recibida, cantidad entregada, unidades recibidas, recibido, entregado, cantidad servida, cantidad surtida",
    baseQuantity: "cantidad base, cantidad en unidad base, cantidad en unidad de stock",
    openBaseQuantity: "cantidad pendiente base",
    unitFactor:
      "cantidad por unidad de medida, factor de conversión, unidades por caja, piezas por caja, unidades caja",
    status: "estado de la línea, estado, estatus, estado del pedido, situación, tipo de stock",
    deleted: "indicador de borrado, borrado, eliminado, anulado, cancelado, bloqueado, anulada, cancelada",
    completed:
      "entrega final, indicador de entrega final, entrega completa, recibido por completo, cerrado, completado",
  },
  abbreviations: {
    number: "nro",
    cantidad: "cant, ctd, cdad, cantidades",
    código: "cód",
    proveedor: "prov",
    pendiente: "pdte, pte, pend",
    almacén: "alm",
    fecha: "fec, fch",
    unidades: "uds",
    movimiento: "mov",
    promedio: "prom",
  },
  fillers: "de, del, el, la, los, las, en, por, al",
  otherMeanings:
    "valor, importe, monto, peso, máximo, máxima, mínimo, mínima, seguridad, último, última, anterior, antiguo, grupo, categoría, familia, clase, tipo, fecha, coste, costo, precio, porcentaje, venta, cliente, objetivo, tránsito, bloqueado, calidad, devuelto, facturado, facturada, factura, pago, iva, impuesto, descuento, modificado, desviación, cobertura, rotación, unidad, código, nombre, estado, fabricante, caducidad, inicial",
  cues: {
    promised: "reservado, reservada, comprometido, asignado, apartado, pedidos de venta",
    unusable: "defectuoso, bloqueada, calidad",
    unrestricted: "libre utilización",
    calledOff: "cancelada, anulada",
    givenBack: "devuelta, devuelto, devoluciones",
    onOrder: "en pedido, en pedidos de compra, pendiente de recibir",
    live: "abierto, abierta, activo",
    doubtful: "devolución, retenido, inactivo",
    whyEnded: "motivo de rechazo, motivo rechazo, motivo de cancelación, motivo de anulación",
    noSupply: "oferta, cotización, presupuesto, solicitud, devolución, abono, borrador",
    paperwork: "factura, facturación, pago, aprobación, modificado, modificación",
    money: "valor, importe, precio, costo, fecha, días",
    expiry: "caducidad",
    handling: "tratamiento em",
    denominator: "denominador",
    customer: "cliente",
    state: "estado, estatus, situación",
    schedule: "reparto, programada",
    nextPosting: "a recibir",
    expected: "esperada, estimada, prevista",
    elsewhere: "clientes, proveedores, socios, ubicaciones virtuales, consignación",
    customers: "clientes",
    origin: "desde, origen",
    furtherTime: "tiempo de tránsito, tiempo de transporte",
    kindOfDay: "tipo de día, tipo de días, calendario",
    working: "hábil, hábiles, laborable, laborables, laborales",
    inDays: "plazo de entrega previsto",
  },
  tableNames: {
    stock: "existencias, inventario, ubicaciones, saldos",
    "demand lines": "ventas, consumos, consumo, salidas, movimientos, facturas, demanda, histórico, kardex",
    "order lines": "pedidos, compras, órdenes de compra, pedidos de compra",
  },
  months: [
    "enero, ene",
    "febrero",
    "marzo",
    "abril, abr",
    "mayo",
    "junio",
    "julio",
    "agosto, ago",
    "septiembre, setiembre",
    "octubre",
    "noviembre",
    "diciembre, dic",
  ],
  weekdays: "lunes, martes, miércoles, mié, jueves, jue, viernes, vie, sábado, sáb, domingo, dom",
  units: {
    second: "segundos, segundo",
    minute: "minutos, minuto",
    hour: "horas, hora",
    "working day": "días hábiles, día hábil, días laborables, día laborable, días laborales",
    day: "días naturales, días calendario, días, día, diario, diaria, diarias",
    week: "semanas, semana, semanal, semanales",
    month: "meses, mes, mensual, mensuales",
    quarter: "trimestral, trimestrales",
    year: "años, año, anual, anuales",
  },
  unitLetters: { week: "s", quarter: "t" },
  totals: "total general, totales, suma, suma total, acumulado, resultado, resultado total",
  yes: "sí, s, verdadero, preferido, preferente, habitual",
  no: "falso, secundario, alternativo",
  statuses: {
    open: "abierto, abierta, pendiente, lanzado, liberado, liberada, aprobado, aprobada, confirmado, confirmada, pedido de compra, orden de compra, en curso, en proceso, parcial, parcialmente recibido, recibido parcialmente, entrega parcial, pendiente de recibir, por recibir, enviado, en tránsito, atrasado, retrasado, vencido, activo, vigente",
    closed:
      "cerrado, cerrada, completado, completada, completo, finalizado, finalizada, terminado, hecho, recibido, recibida, totalmente recibido, entregado, entregada, servido, facturado, facturada, archivado",
    cancelled: "cancelado, cancelada, anulado, anulada, eliminado, eliminada, borrado, rechazado, rechazada",
  },
  stockStatuses: {
    free: "libre utilización, liberado, utilizable",
    blocked:
      "bloqueado, cuarentena, control de calidad, en inspección, dañado, caducado, vencido, rechazado, retenido",
  },
  entryTypes: {
    demand:
      "venta, ventas, factura, factura de venta, albarán de venta, salida, salida de mercancías, consumo",
    return: "devolución, devolución de cliente, devolución de venta, abono, nota de crédito",
    other:
      "compra, compras, recepción, albarán de compra, devolución a proveedor, devolución de compra, entrada, entrada de mercancías, traspaso, traslado, transferencia, ajuste, ajuste positivo, ajuste negativo, inventario, regularización, saldo inicial",
  },
  pieces: "ud, uds, und, unid, unidad, unidades, pieza, piezas, pza, pzas, pz",
  packs:
    "caja, cajas, cj, paquete, paquetes, paq, palé, palet, bolsa, saco, rollo, docena, docenas, par, pares",
  counts: { 12: "docena, docenas", 100: "ciento", 1000: "millar" },
  recent: "últimos, últimas",
  numbers: "dos, tres, cuatro, cinco, seis, siete, ocho, nueve, diez, once, doce",
};
