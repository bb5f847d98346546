import type { Day } from "../calendar";
import { roughDate } from "../cells/date";
import { shareOf } from "../collections";
import type { Field } from "../fields";
import { shareMatched } from "../join/catalogue";
import { sharesKey } from "../join/headers";
import type { Column } from "../layout/layout";
import { fits, holdsDateText, holdsNumbers } from "../layout/value-kinds";
import type { Table } from "../table";
import { hasCue, holdsPhrase, keysByPhrase, spaced } from "../words";
import type { Cue } from "../words/language";
import { isWhole } from "../words/meanings";

const NAME_HINTS = keysByPhrase<string>((language) => language.tableNames);

/** With fewer rows, dates that are all past may well be overdue orders. */
const MANY_ROWS = 30;

/** A column for one of these says nothing of the table if hardly any row fills it. */
const KEYS: readonly Field[] = ["item", "order", "document", "supplier"];

/** What a table shows of its role. A role's evidence is written in these terms. */
export class Clues {
  /** The name of the sheet or file, without that of its workbook. */
  readonly name: string;
  readonly dates: readonly (Day | undefined)[];
  readonly datesVary: boolean;
  /** The share of its dates that are after the as-of date. */
  readonly ahead: number;

  constructor(
    readonly table: Table,
    private readonly others: readonly Table[],
    readonly asOf: Day,
  ) {
    this.name = spaced(table.name.replace(/^.*: /, ""));
    const { sample = [] } =
      this.column("confirmed", "due", "date") ?? table.layout.columns.find(holdsDateText) ?? {};
    this.dates = sample.map(roughDate);
    this.datesVary = new Set(sample.map(String)).size > 1;
    this.ahead = 1 - shareOf(this.dates, (day = 0) => day <= asOf);
  }

  /** The first column whose header suggests one of these fields, and whose values fit. */
  column(...fields: Field[]): Column | undefined {
    const holds = (field: Field, column: Column): unknown =>
      column.meanings[field] && fits(field, column) && !(column.isSparse && KEYS.includes(field));
    const { columns } = this.table.layout;
    return fields.map((field) => columns.find((column) => holds(field, column))).find(Boolean);
  }

  has = (...fields: Field[]): boolean => this.column(...fields) !== undefined;

  /** True if a whole header names the field, by more than a vague word such as "No.". */
  names = (field: Field): boolean => this.naming(field).length > 0;

  private naming(field: Field): Column[] {
    return this.table.layout.columns.filter(
      ({ meanings, isSparse }) => !isSparse && isWhole(meanings[field]) && !meanings[field]?.vague,
    );
  }

  /** True if a column names the item. "Reference" does so in French, but in an English list of orders it is the order's. */
  get namesItems(): boolean {
    const { columns } = this.table.layout;
    const isOfOrder = (own: Column): boolean =>
      !!own.meanings.order &&
      this.has("orderDate", "due") &&
      !columns.some(
        (other) =>
          other !== own &&
          Object.values(other.meanings).some(
            (meaning) => isWhole(meaning) && meaning.language === own.meanings.item?.language,
          ),
      );
    return !this.naming("item").every(isOfOrder);
  }

  says = (cue: Cue): boolean =>
    this.table.layout.columns.some(({ header, isSparse }) => !isSparse && hasCue(header, cue));

  /** True if the table's name hints at a role. */
  isCalled = (role: string): boolean => {
    // The words of a database table's name may run together, as in "stockmoves".
    const holds = (phrase: string): boolean =>
      holdsPhrase(this.name, phrase) ||
      (phrase.length > 4 &&
        this.name.split(" ").some((word) => word.length > phrase.length + 3 && word.includes(phrase)));
    return [...NAME_HINTS].some(([phrase, roles]) => roles.includes(role) && holds(phrase));
  };

  isBeside = (role: string): boolean => this.others.some((other) => other.is(role));

  /** True if its rows carry the document numbers of a table of that role. */
  refersTo = (role: string): boolean =>
    this.others.some((other) => other !== this.table && other.is(role) && sharesKey(this.table, other));

  /** True if another table plainly lists purchase lines. */
  get isBesidePurchases(): boolean {
    return this.otherOrderLines.some(({ columns }) => columns.supplier);
  }

  /** True if its order numbers are those of another table's purchase lines. */
  get repeatsPurchases(): boolean {
    const own = this.column("order");
    return this.otherOrderLines.some(
      (other) => own && other.columns.order && shareMatched(own, other, other.columns.order) >= 0.5,
    );
  }

  private get otherOrderLines(): Table[] {
    return this.others.filter((other) => other !== this.table && other.is("order lines"));
  }

  /** True if no value of a field's column, or else of the first column, is repeated. */
  isUnique(field: Field): boolean {
    const { sample = [] } = this.column(field) ?? this.table.layout.columns[0] ?? {};
    return new Set(sample).size === sample.length;
  }

  /** True if every row has a date of receipt up to the as-of date, in a column that is not the due date. */
  get allReceived(): boolean {
    const column = this.column("receivedOn");
    const isOnlyDate = !this.table.layout.columns.some((other) => other !== column && other.meanings.due);
    if (!column || (column.meanings.due && isOnlyDate)) return false;
    return this.table.rows.every(({ cells }) => (roughDate(cells[column.index]) ?? Infinity) <= this.asOf);
  }

  get dated(): boolean {
    return this.dates.length > 0;
  }

  get allPast(): boolean {
    return this.ahead < 0.02;
  }

  /** True for many dates, none of them ahead. */
  get isHistory(): boolean {
    return this.allPast && this.dates.length > MANY_ROWS;
  }

  get figures(): number {
    return this.table.layout.columns.filter((column) => column.sample.length > 0 && holdsNumbers(column))
      .length;
  }

  get quantities(): boolean {
    return this.has("quantity", "openQuantity", "openBaseQuantity", "baseQuantity", "issued");
  }

  get itemFacts(): boolean {
    return this.has("leadTime", "varianceRatio", "minimumOrder");
  }

  get stocked(): boolean {
    return this.has("onHand", "available");
  }

  /** True if a column holds order numbers. */
  get numbered(): boolean {
    return (
      this.names("order") ||
      this.table.layout.columns.some(
        ({ meanings, isSparse }) => meanings.order && !meanings.item && !isSparse,
      )
    );
  }

  /** True if the table names suppliers or purchases. "Customer PO" is the customer's purchase, and does not count. */
  get purchases(): boolean {
    const isOurs = ({ header, isSparse }: Column): boolean =>
      !isSparse && hasCue(header, "buying") && !hasCue(header, "customer");
    return (
      !this.isNamedForCustomers &&
      (this.has("supplier") || this.isCalled("order lines") || this.table.layout.columns.some(isOurs))
    );
  }

  /** True for a name such as "Commandes clients", although "Commandes" alone are purchases. */
  get isNamedForCustomers(): boolean {
    return hasCue(this.name, "customer") && !hasCue(this.name, "buying");
  }

  /** True if anything at all points to buying. */
  get mayBePurchases(): boolean {
    return this.purchases || this.says("buying") || this.has("received", "confirmed");
  }

  get toCustomers(): boolean {
    return (this.says("customer") || this.names("customer")) && !this.purchases;
  }

  get sales(): boolean {
    const invoices = this.says("invoice") && !this.mayBePurchases;
    const showsSales = this.isCalled("demand lines") || this.toCustomers || invoices;
    return this.isNamedForCustomers || (showsSales && !this.isCalled("order lines"));
  }
}
