import { BadRow, type Inquiry } from "../inquiry";
import type { Severity } from "../records";
import { holdsStock, shownCell, textIn, whereIn, type Row, type Table } from "../table";
import { Catalogue } from "./catalogue";
import type { Entry } from "./items";

/** What is planned as one: an item, or an item at a site. */
export class Subject {
  readonly doubts = new Set<string>();
  unreadable = false;

  constructor(
    readonly entry: Entry,
    readonly site: string | undefined,
    /** The number of sites that the item is planned at. */
    readonly siteCount: number,
    private readonly sites: Sites,
    private readonly inquiry: Inquiry,
  ) {}

  /** Its rows in a table. One that names no site is every site's. */
  rowsIn(table: Table): readonly Row[] {
    const rows = this.entry.rows.get(table) ?? [];
    if (this.siteCount === 1 || !this.sites.splits(table)) return rows;
    return rows.filter((row) => {
      const site = this.sites.of(textIn(table, row, "site"));
      if (site !== undefined || table.role === "items") return site === undefined || site === this.site;
      this.leaveOut(table, row, new BadRow(NO_SITE), "row left out");
      return false;
    });
  }

  /** Reads a row, or lists it and marks the item. */
  read<Result>(table: Table, row: Row, severity: Severity, read: () => Result): Result | undefined {
    try {
      return read();
    } catch (error) {
      if (!(error instanceof BadRow)) throw error;
      this.leaveOut(table, row, error, severity);
      return undefined;
    }
  }

  leaveOut(table: Table, row: Row, { message, detail }: BadRow, severity: Severity): void {
    this.inquiry.report({
      cause: message,
      detail,
      severity,
      where: whereIn(table, row),
      item: this.entry.code,
    });
    if (severity === "item left out") this.unreadable = true;
    if (severity === "row left out") this.doubts.add(`A row of ${table.name} was left out.`);
  }
}

export const NO_SITE = "The row names no site, and its item is kept at several.";

const SHARED_DEMAND = ["plan all sites together", "share it equally", "each site has all of it"] as const;

/** Whether each site is planned alone: so it is where the orders and the stock name the same sites. */
export class Sites {
  private readonly names = new Catalogue<string>();
  private readonly known = new Map<string, string | undefined>();
  private splitting = new Set<Table>();

  constructor(
    tables: readonly Table[],
    entries: readonly Entry[],
    private readonly inquiry: Inquiry,
  ) {
    const sitesIn = (table: Table): string[] =>
      [...new Set(table.rows.map((row) => textIn(table, row, "site")))].filter(Boolean);
    const sited = tables.filter((table) => table.columns.site);
    const stock = sited.filter(holdsStock);
    for (const site of stock.flatMap(sitesIn)) if (!this.names.get(site)) this.names.add(site, site);
    const sharing = sited.filter((table) => sitesIn(table).some((site) => this.names.match(site).length > 0));
    const isOrders = ({ role }: Table): boolean => role === "order lines" || role === "order headers";

    if (!sharing.some(isOrders)) {
      const orders = sited.find((table) => isOrders(table) && sitesIn(table).length > 0);
      if (orders && this.names.size > 0)
        inquiry.notes.add(
          `No site of ${orders.name}, such as ${shownCell(sitesIn(orders)[0])}, is a site of the stock.`,
        );
      if (sited.some((table) => sitesIn(table).length > 1))
        inquiry.notes.add("All sites are added up and planned as one.");
      return;
    }
    this.splitting = new Set(sharing);
    const demand = tables.filter(
      (table) => table.role === "demand lines" || table.history.length > 0 || table.columns.demand,
    );
    const spread = entries.find((entry) => this.sitesOf(entry).length > 1);
    const unsited = spread && demand.length > 0 && !demand.some((table) => this.splits(table));
    if (unsited && this.shareDemand(demand[0], spread, true) === "plan all sites together")
      this.splitting.clear();
    if (this.splitting.size > 0)
      inquiry.notes.add("Stock and orders name their sites, so each site is planned alone.");
  }

  /** Asks what a site gets of demand that names no site. Planning them together can be offered only before the subjects are made. */
  shareDemand(demand: Table, example: Entry, early = false): (typeof SHARED_DEMAND)[number] {
    const text = `Stock and orders are by site, but the demand in ${demand.name} is not, and ${shownCell(example.code)} has several sites. What should be done with its demand?`;
    return this.inquiry.ask({ id: "sites", text, choices: SHARED_DEMAND.slice(early ? 0 : 1) });
  }

  splits(table: Table): boolean {
    return this.splitting.has(table);
  }

  /** A site's name as it was first spelt. */
  of(text: string): string | undefined {
    if (!this.known.has(text)) {
      if (text !== "" && this.names.match(text).length === 0) this.names.add(text, text);
      this.known.set(text, text === "" ? undefined : this.names.match(text)[0]);
    }
    return this.known.get(text);
  }

  /** An item's subjects. `ordered` are the sites that its open orders name. */
  subjectsOf(entry: Entry, ordered: readonly (string | undefined)[]): Subject[] {
    const named = [...new Set([...this.sitesOf(entry), ...ordered])].filter((site) => site !== undefined);
    const sites = named.length > 0 ? named : [undefined];
    return sites.map((site) => new Subject(entry, site, sites.length, this, this.inquiry));
  }

  private sitesOf(entry: Entry): string[] {
    const sites = new Set<string | undefined>();
    for (const [table, rows] of entry.rows)
      if (this.splits(table)) for (const row of rows) sites.add(this.of(textIn(table, row, "site")));
    return [...sites].filter((site) => site !== undefined);
  }
}
