import type { Language } from "./language";

export const PORTUGUESE: Language = {
  headers: {
    item: "código do produto, código do item, código do artigo, número do produto, número do artigo, referência interna, produto, artigo, b1 cod, b2 cod, c7 produto, d2 cod, d3 cod",
    description:
      "descrição, descrição do produto, descrição do item, descrição do material, texto breve do material, designação, nome do produto, nome, b1 desc",
    site: "armazém, código do armazém, almoxarifado, estabelecimento, filial, depósito, b2 local, c7 local, d2 local, d3 local",
    place: "endereço, localização, prateleira, posição no depósito, lote, sublote",
    supplier:
      "fornecedor, código do fornecedor, número do fornecedor, fornecedor padrão, fornecedor principal, fornecedor habitual, c7 fornece, b1 proc",
    supplierName: "nome do fornecedor, razão social, nome fantasia, nome",
    preferred:
      "fornecedor preferencial, fornecedor padrão, fornecedor principal, preferencial, padrão, prioridade",
    unit: "unidade, unidade de medida, unidade de medida básica, unidade de compra, unidade de estoque, b1 um, c7 um",
    demand:
      "consumo médio, demanda média, procura, procura média, vendas, venda média, média de vendas, quantidade vendida, previsão de vendas",
    varianceRatio: "variância sobre média, índice de dispersão",
    deviation: "desvio padrão, desvio padrão da demanda",
    leadTime:
      "prazo de entrega, prazo de entrega previsto, tempo de entrega, tempo de reposição, prazo de reposição, tempo de ressuprimento, prazo de ressuprimento, prazo de aprovisionamento, prazo do fornecedor, prazo, b1 pe",
    leadTimeUnit: "unidade do prazo, tipo de prazo, unidade de tempo, b1 tipe",
    expeditedLeadTime:
      "prazo urgente, prazo de entrega urgente, prazo expresso, prazo acelerado, prazo emergencial",
    price:
      "custo unitário, custo padrão, custo standard, custo médio, preço padrão, preço de custo, preço de compra, preço médio móvel, último preço de compra, último preço, custo, preço líquido, preço unitário, valor unitário, preço, b1 custd, b2 cm1",
    priceUnit: "unidade de preço, base de preço",
    currency: "moeda, código da moeda",
    holdingCost: "custo de armazenagem, custo de estocagem, custo de manutenção, custo de posse",
    backorderCost: "custo de falta, custo de ruptura, custo de rutura",
    expediteFee: "taxa de urgência, custo de urgência, taxa de antecipação, adicional de urgência",
    lineFee: "taxa por linha, taxa de urgência por linha",
    orderCost: "custo do pedido, custo de encomenda, custo de pedir",
    minimumOrder:
      "quantidade mínima, quantidade mínima de compra, quantidade mínima do pedido, encomenda mínima, b1 lm",
    packMultiple:
      "múltiplo de encomenda, lote múltiplo, quantidade por embalagem, valor de arredondamento, b1 qe",
    serviceTarget: "nível de serviço, meta de nível de serviço, nível de atendimento",
    onHand:
      "utilização livre, estoque atual, estoque físico, saldo atual, saldo em estoque, saldo físico, quantidade em estoque, quantidade em stock, quantidade em mãos, quantidade atual, stock atual, em estoque, estoque, b2 qatu",
    available:
      "estoque disponível, saldo disponível, quantidade disponível, stock disponível, estoque livre, disponível",
    reserved:
      "quantidade reservada, estoque reservado, reserva, empenhado, empenho, quantidade empenhada, b2 reserva",
    backorders: "pedidos em atraso, encomendas em atraso, vendas pendentes",
    date: "data de lançamento, data do movimento, data da movimentação, data da venda, data de saída, data de faturamento, data da fatura, data de emissão, emissão, data, data do documento, d2 emissao, d3 emissao",
    quantity:
      "quantidade, quantidade pedida, quantidade do pedido, quantidade encomendada, quantidade solicitada, quantidade comprada, c7 quant, d3 quant",
    issued:
      "quantidade vendida, quantidade consumida, quantidade faturada, quantidade de saída, vendas, saídas, saída, d2 quant",
    type: "tipo de movimento, tipo de movimentação, tipo de operação, tipo de lançamento, movimento, operação, tmv, d3 tm, tm, d3 cf, cfop",
    order:
      "pedido de compra, ordem de compra, número do pedido, número da encomenda, número pc, nota de encomenda, encomenda, ordem, c7 num",
    line: "linha, número da linha, item do pedido, c7 item",
    orderDate:
      "data do pedido, data da encomenda, data de emissão, emissão, data do documento, data de criação, data, c7 emissao",
    due: "data de entrega, data de remessa, previsão de entrega, data prevista de entrega, data de entrega prevista, data prevista, previsão de chegada, chegada prevista, data de vencimento, vencimento, data solicitada, data de necessidade, data de recebimento, entrega, c7 datprf",
    confirmed: "data confirmada, data de entrega confirmada, data prometida, data reprogramada",
    openQuantity:
      "quantidade pendente, quantidade em aberto, saldo a receber, saldo a entregar, saldo do pedido, quantidade a receber, quantidade a entregar, a ser fornecida, em aberto, a receber, pendente, falta",
    received:
      "quantidade recebida, quantidade entregue, quantidade atendida, quantidade fornecida, recebido, entregue, c7 quje",
    baseQuantity: "quantidade base, quantidade em unidade de estoque",
    openBaseQuantity: "quantidade pendente base",
    unitFactor:
      "fator de conversão, fator, unidades por caixa, peças por caixa, quantidade por embalagem, fator conv",
    status: "situação, situação do pedido, status do pedido, situação do item, tipo de estoque",
    deleted:
      "código de eliminação, excluído, resíduo eliminado, resíduo elim, c7 residuo, resid elim, estornado",
    completed:
      "remessa final, pedido encerrado, ped encerr, encerrado, concluído, totalmente recebido, c7 encer",
  },
  abbreviations: {
    quantidade: "qtd, qtde, qtdade, qde, quantidades",
    fornecedor: "forn, fornec",
    produto: "produtos",
    preço: "prc",
    valor: "vlr, vl",
    último: "ult",
    data: "dt",
  },
  // "no" is left out: it is also short for number.
  fillers: "de, do, da, dos, das, em, na, por, ao",
  otherMeanings:
    "montante, segurança, antigo, custo, preço, percentual, venda, meta, trânsito, qualidade, devolvido, faturado, faturada, fatura, pagamento, imposto, icms, ipi, desconto, desvio, giro, unidade, nome, situação, validade",
  cues: {
    promised: "reserva, empenhado, empenho, pedidos de venda, ped vend, ped venda",
    unusable: "qualidade, avaria",
    unrestricted: "utilização livre",
    calledOff: "cancelada, eliminada",
    givenBack: "devolvida, devolvido, devoluções",
    onOrder: "em pedido, encomendado, a receber",
    live: "aberto, ativo, disponível",
    doubtful: "devolução, suspenso, inativo",
    whyEnded: "motivo de recusa, motivo da recusa, motivo de cancelamento, motivo do cancelamento",
    noSupply: "cotação, orçamento, solicitação, devolução, rascunho",
    paperwork: "fatura, faturamento, pagamento, aprovação, alteração",
    money: "preço, custo, data, dias",
    expiry: "validade",
    handling: "processamento em",
    denominator: "denominador",
    customer: "cliente",
    state: "situação",
    schedule: "divisão, programada",
    nextPosting: "a receber",
    expected: "previsão, prevista, estimada",
    elsewhere: "clientes, fornecedores, parceiros, locais virtuais, consignação, terceiros",
    customers: "clientes",
    origin: "origem",
    furtherTime: "tempo de trânsito, tempo de transporte",
    kindOfDay: "tipo de dia, tipo de dias, calendário",
    working: "útil, úteis",
    inDays: "prazo de entrega previsto",
  },
  tableNames: {
    stock: "estoque, estoques, saldo em estoque, sb2",
    "demand lines": "vendas, saídas, movimentos, movimentações, faturamento, notas fiscais, sd2, sd3",
    "order lines": "encomendas, ordens de compra, sc7",
  },
  months: [
    "janeiro",
    "fevereiro, fev",
    "março",
    "abril",
    "maio",
    "junho",
    "julho",
    "agosto",
    "setembro, set",
    "outubro, out",
    "novembro",
    "dezembro, dez",
  ],
  weekdays:
    "segunda feira, segunda, seg, terça feira, terça, ter, quarta feira, quarta, qua, quinta feira, quinta, qui, sexta feira, sexta, sex",
  units: {
    second: "segundos",
    minute: "minutos",
    hour: "horas",
    "working day": "dias úteis, dia útil",
    day: "dias corridos, dias, dia",
    week: "semanais",
    month: "mensal, mensais",
    quarter: "trimestrais",
    year: "anos, ano, anuais",
  },
  unitLetters: { "working day": "du, d u" },
  totals: "total geral, totais, soma, resultado global",
  yes: "sim, verdadeiro, preferencial, padrão",
  no: "não",
  statuses: {
    open: "aberto, aberta, em aberto, pendente, aprovado, aprovada, em andamento, em curso, parcialmente atendido, atendido parcialmente, parcialmente recebido, parcialmente entregue, a receber, aguardando entrega, em trânsito, em atraso, ativo, não atendido",
    closed:
      "fechado, fechada, encerrado, encerrada, concluído, concluída, atendido, atendida, totalmente atendido, recebido, recebida, totalmente recebido, entregue, faturado, faturada, baixado, arquivado",
    cancelled:
      "excluído, excluída, rejeitado, rejeitada, reprovado, estornado, resíduo eliminado, eliminado por resíduo",
  },
  stockStatuses: {
    free: "utilização livre, disponível",
    blocked: "quarentena, controle de qualidade, em inspeção, avariado, danificado, sucata, rejeitado",
  },
  entryTypes: {
    demand: "venda, vendas, fatura, faturamento, saída, saída de mercadorias, requisição",
    return: "devolução, devolução de venda, devolução de cliente",
    other:
      "recebimento, receção, entrada de mercadorias, devolução de compra, devolução a fornecedor, acerto, ajuste de estoque, produção, estoque inicial, previsão",
  },
  pieces: "peça, peças, pç, pçs, unidade",
  packs: "caixa, caixas, cx, pacote, pacotes, pct, fardo, fd, palete, rolo, dúzia, dúzias, embalagem",
  counts: { 12: "dúzia, dúzias", 100: "cento", 1000: "mil, milheiro" },
  recent: "últimos, últimas",
  numbers: "dois, três, quatro, cinco, seis, sete, oito, nove, dez, onze, doze",
};
