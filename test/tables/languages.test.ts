/* One small business, exported in each language. The expected figures are worked from the rows by hand. */
import { finish } from "../../src/core/work";
import { readTables } from "../../src/tables";
import { dayOfIso, isoDate } from "../../src/tables/calendar";
import { readFile } from "../../src/tables/files";
import { NO_MAPPING } from "../../src/tables/mapping";

const EXPORTS = {
  German: {
    items: "Artikelnr.;Bezeichnung;Planlieferzeit in Tagen;Standardpreis;Preiseinheit",
    stock: "Material;Lagerplatz;Frei verwendbar;Reservierte Menge;Wert frei verwendbar",
    history: "Materialnummer;Jul 2026;Aug 2026;Sept. 2026;Okt 2026;Nov 2026;Summe",
    orders: "Einkaufsbeleg;Pos.;Material;Lieferdatum;Bestellmenge;Gelieferte Menge;Status",
    statuses: ["Teilgeliefert", "Storniert", "Abgeschlossen"],
  },
  French: {
    items: "Code article;Désignation;Délai (jours);Prix d'achat;Unité de prix",
    stock: "Réf. article;Emplacement;Qté en stock;Qté réservée;Valeur du stock",
    history: "Article;juil. 2026;août 2026;sept. 2026;oct. 2026;nov. 2026;Total général",
    orders: "N° de commande;Ligne;Code article;Date de livraison prévue;Qté commandée;Qté reçue;Statut",
    statuses: ["Partiellement reçue", "Annulée", "Soldée"],
  },
  Spanish: {
    items: "Cód. artículo;Descripción;Plazo de entrega (días);Precio estándar;Unidad de precio",
    stock: "Artículo;Ubicación;Existencias;Cant. reservada;Valor de existencias",
    history: "Producto;julio 2026;agosto 2026;septiembre 2026;octubre 2026;noviembre 2026;Total general",
    orders: "Nº pedido;Línea;Artículo;Fecha de entrega;Cantidad pedida;Cantidad recibida;Estado",
    statuses: ["Parcialmente recibido", "Anulado", "Cerrado"],
  },
  Portuguese: {
    items: "Código do produto;Descrição;Prazo de entrega em dias;Custo padrão;Unidade de preço",
    stock: "Produto;Endereço;Saldo atual;Qtde. reservada;Valor em estoque",
    history: "Produto;jul/2026;ago/2026;set/2026;out/2026;nov/2026;Total geral",
    orders: "Pedido de compra;Linha;Produto;Dt. entrega;Quantidade;Qtd. entregue;Situação",
    statuses: ["Parcialmente atendido", "Cancelado", "Encerrado"],
  },
};

test.each(Object.entries(EXPORTS))("%s exports are read with no question", async (_, words) => {
  const [open, cancelled, closed] = words.statuses;
  const tables = [
    [words.items, "A-1;Alpha;40;1.250,50;100", "B-2;Beta;21;3,20;1"],
    [words.stock, "A-1;R1;12;2;150,06", "A-1;R2;8;0;100,04", "B-2;R1;5;0;16,00"],
    [words.history, "A-1;30;28;35;31;26;150", "B-2;4;6;5;3;7;25"],
    [
      words.orders,
      `4501;10;A-1;25/01/2027;100;20;${open}`,
      `4502;10;A-1;26/01/2027;50;0;${cancelled}`,
      `4503;10;B-2;27/01/2027;30;10;${closed}`,
    ],
  ];
  const grids = await Promise.all(
    tables.map((rows, at) => readFile(`${at}.csv`, Buffer.from(rows.join("\r\n"), "latin1"))),
  );
  const { questions, records } = finish(readTables(grids.flat(), NO_MAPPING, dayOfIso("2026-12-21")));
  expect(questions).toEqual([]);
  expect(records.problems).toEqual([]);
  expect(records.items).toMatchObject([
    {
      code: "A-1",
      description: "Alpha",
      leadTimeDays: 40,
      price: expect.closeTo(12.505, 9),
      netStock: 18,
      demand: { units: [30, 28, 35, 31, 26], start: dayOfIso("2026-07-01") },
    },
    { code: "B-2", leadTimeDays: 21, price: 3.2, netStock: 5, demand: { units: [4, 6, 5, 3, 7] } },
  ]);
  expect(
    records.orders.open.map(({ order, item, due, quantity }) => [order, item.code, isoDate(due), quantity]),
  ).toEqual([["4501", "A-1", "2027-01-25", 80]]);
});
