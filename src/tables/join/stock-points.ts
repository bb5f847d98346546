import { cached, distinct } from "../collections";
import type { Context } from "../context";
import { fieldLabel, type Field } from "../fields";
import { textOf } from "../grid";
import { BadRow, attempt } from "../inquiry";
import { quoted, type Column, type Row } from "../layout/layout";
import type { Source } from "../reading";
import type { ItemRecord, Severity } from "../records";
import type { Table } from "../table";
import { Catalogue } from "./catalogue";
import type { Item } from "./items";

const NO_SITE = new BadRow("The row names no site, and its item is kept at several.");
const SHARED_DEMAND = ["plan all sites together", "share it equally", "each site has all of it"] as const;
const CELLS_SHOWN = 6;

/** What is planned as one: an item, or an item at a site. The readers of the roles fill in its record. */
export class StockPoint {
  readonly record: { -readonly [Key in keyof ItemRecord]: ItemRecord[Key] };
  /** Where each figure came from. The sources are worked out only for an item that the user looks at. */
  readonly sources: (() => Source)[] = [];

  constructor(
    readonly item: Item,
    readonly site: string | undefined,
    /** The number of sites that the item is planned at. */
    readonly siteCount: number,
    readonly sites: Sites,
  ) {
    this.record = { code: item.code, site, where: item.where, unreadable: false, doubts: [] };
  }

  /** Its rows in a table. A row of an item table that names no site is every site's. */
  rowsIn(table: Table): readonly Row[] {
    const rows = this.item.rows.get(table) ?? [];
    if (this.siteCount === 1 || !this.sites.splits(table)) return rows;
    return rows.filter((row) => {
      const site = this.sites.of(table, row);
      if (site !== undefined || table.is("items")) return site === undefined || site === this.site;
      if (!table.ended.has(row)) this.leaveOut(table, row, NO_SITE, "row left out");
      return false;
    });
  }

  /** Reads a row, or lists it and marks the item. */
  read<Result>(table: Table, row: Row, severity: Severity, read: () => Result): Result | undefined {
    const result = attempt(read);
    if (!(result instanceof BadRow)) return result;
    this.leaveOut(table, row, result, severity);
    return undefined;
  }

  leaveOut(table: Table, row: Row, fault: BadRow, severity: Severity): void {
    table.report(row, fault, severity, this.item.code);
    if (severity === "item left out") this.record.unreadable = true;
    if (severity === "row left out") this.doubt(`A row of ${table.name} was left out.`);
  }

  doubt(sentence: string): void {
    this.record.doubts = distinct([...this.record.doubts, sentence]);
  }

  /** Notes that some rows give a figure, in a field's column or in the columns named. */
  cite(
    figure: Field | { label: string; columns: readonly Column[] },
    table: Table,
    rows: readonly Row[],
  ): void {
    const { label, columns } =
      typeof figure === "string"
        ? { label: fieldLabel(figure), columns: [table.columns[figure] ?? []].flat() }
        : figure;
    if (rows.length === 0 || columns.length === 0) return;
    this.sources.push(() => {
      const cells = rows.flatMap((row) => columns.map(({ index }) => textOf(row.cells[index]) || "blank"));
      const says = cells.slice(0, CELLS_SHOWN).join("; ") + (cells.length > CELLS_SHOWN ? "; …" : "");
      const column = distinct([columns[0].header, columns[columns.length - 1].header]).join(" to ");
      return { figure: label, says, table: table.name, column, rows: rows.map(({ number }) => number) };
    });
  }
}

/** Decides whether each site is planned alone. It is where the orders and the stock name the same sites. */
export class Sites {
  private readonly names = new Catalogue<string>();
  private splitting = new Set<Table>();

  /** Gives a site's name as it was first spelt. */
  private readonly spelling = cached((text: string) => {
    if (text !== "" && this.names.match(text).length === 0) this.names.add(text, text);
    return this.names.match(text)[0] as string | undefined;
  });

  constructor(
    private readonly context: Context,
    items: readonly Item[],
  ) {
    const { tables, inquiry } = context;
    const sitesIn = cached((table: Table) =>
      distinct(table.rows.map((row) => textOf(table.cell(row, "site")))).filter(Boolean),
    );
    const sited = tables.filter((table) => table.columns.site);
    for (const site of sited.filter((table) => table.holdsStock).flatMap((table) => sitesIn(table)))
      if (!this.names.get(site)) this.names.add(site, site);
    this.splitting = new Set(
      sited.filter((table) => sitesIn(table).some((site) => this.names.match(site).length > 0)),
    );
    const orders = context.withRole("order lines", "order headers");
    const demand = tables.filter(
      (table) =>
        table.is("demand lines", "forecast lines") || table.periods.length > 0 || table.columns.demand,
    );
    const spread = items.find((item) => this.sitesOf(item).length > 1);
    const sitedDemand = demand.find((table) => this.splits(table));

    let alone = orders.some((table) => this.splits(table));
    if (alone && spread && demand.length > 0 && !sitedDemand)
      alone = this.shareDemand(demand[0], spread, true) !== SHARED_DEMAND[0];
    else if (orders.length === 0 && spread && sitedDemand) {
      const text = `Stock and demand are given by site, and ${quoted(spread.code)} has several. How should sites be planned?`;
      const question = { id: "sites-alone", text, choices: ["all together", "each alone"] };
      alone =
        inquiry.askUnless(sitedDemand.holdsStock || !!sitedDemand.saved.accepted, question) === "each alone";
    }
    const strange = orders.find((table) => sitesIn(table).length > 0 && !this.splits(table));
    if (!alone && strange && this.names.size > 0)
      inquiry.note(
        `No site of ${strange.name}, such as ${quoted(sitesIn(strange)[0])}, is a site of the stock.`,
      );
    if (alone)
      inquiry.note(
        `Stock and ${orders.length > 0 ? "orders" : "demand"} name their sites, so each site is planned alone.`,
      );
    else if (sited.some((table) => sitesIn(table).length > 1))
      inquiry.note("All sites are added up and planned as one.");
    if (!alone) this.splitting.clear();
  }

  /** Asks what a site gets of demand that names no site. Planning them together can be offered only before the stock points are made. */
  shareDemand(demand: Table, example: Item, early = false): (typeof SHARED_DEMAND)[number] {
    const text = `Stock and orders are by site, but the demand in ${demand.name} is not, and ${quoted(example.code)} has several sites. What should be done with its demand?`;
    return this.context.inquiry.ask({ id: "sites", text, choices: SHARED_DEMAND.slice(early ? 0 : 1) });
  }

  /** True if a table's rows belong to one site each. */
  splits(table: Table): boolean {
    return this.splitting.has(table) || table.headerTables.some((headers) => this.splitting.has(headers));
  }

  /** The site that a row or its header names. */
  of(table: Table, row: Row): string | undefined {
    const source = this.splitting.has(table) ? { table, row } : table.headerOf(row);
    return source && this.spelling(source.table.text(source.row, "site"));
  }

  stockPointsOf(item: Item): StockPoint[] {
    const named = this.sitesOf(item);
    const sites = named.length > 0 ? named : [undefined];
    return sites.map((site) => new StockPoint(item, site, sites.length, this));
  }

  private sitesOf(item: Item): string[] {
    const sites = new Set<string | undefined>();
    for (const [table, rows] of item.rows)
      for (const row of this.splits(table) ? rows : [])
        if (table.role.describesItems || !table.ended.has(row)) sites.add(this.of(table, row));
    return [...sites].filter((site) => site !== undefined);
  }
}
