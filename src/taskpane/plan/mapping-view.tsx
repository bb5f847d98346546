import type { ComponentChildren, JSX } from "preact";
import { useState } from "preact/hooks";
import { fieldLabel } from "../../tables/fields";
import type { TableChange } from "../../tables/mapping";
import type { Reading, TableView } from "../../tables/reading";
import { ROLES } from "../../tables/roles";
import { Select, type Options } from "../ui/controls";
import { QuestionField } from "./question-field";
import type { View } from "./view";

const ROLE_OPTIONS = ROLES.map(({ name, label }) => [name, label] as const);

/** How many rows above and below the present header are offered in its place. */
const HEADER_REACH = 30;

/** A longer header is cut off in its list, so it is repeated under it. */
const LONGEST_SHOWN = 20;

export function TablesView({ reading }: { reading: Reading }): JSX.Element {
  return (
    <>
      <h2>Tables found</h2>
      <ul class="entries" aria-label="Tables found">
        {reading.tables.map(({ name, label, summary }) => (
          <li key={name}>
            <strong>{label}:</strong> {name}
            <div class="note">{summary}</div>
          </li>
        ))}
      </ul>
    </>
  );
}

/** Its content is made only while it is open: a wide table has thousands of options. */
export function Fold({ title, children }: { title: string; children: () => ComponentChildren }): JSX.Element {
  const [open, setOpen] = useState(false);
  return (
    <details onToggle={(event) => setOpen(event.currentTarget.open)}>
      <summary>{title}</summary>
      {open && children()}
    </details>
  );
}

function TableFields({ table, planner, run }: View & { table: TableView }): JSX.Element {
  const { name, role, headerRow, headers, columns, history } = table;
  const { fields = [], hasPeriods } = ROLES.find((declared) => declared.name === role) ?? {};
  const change = (part: TableChange): void => run((step) => planner.changeTable(name, part, step));
  const headerOptions: Options<string> = headers.map((header) => [header, header]);
  const rows = Array.from({ length: 2 * HEADER_REACH + 1 }, (_, i) => headerRow - HEADER_REACH + i).filter(
    (row) => row >= 1 && row <= headerRow + table.rows,
  );
  const period = (end: "first" | "last"): JSX.Element => (
    <Select
      label={end === "first" ? "First period" : "Last period"}
      of={name}
      value={history?.[end] ?? ""}
      options={history ? headerOptions : [["", "Choose…"], ...headerOptions]}
      onChange={(header) =>
        change({ history: { first: history?.first ?? header, last: history?.last ?? header, [end]: header } })
      }
    />
  );
  return (
    <div class="fields">
      <Select
        label="Role"
        of={name}
        value={role}
        options={ROLE_OPTIONS}
        onChange={(to) => change({ role: to })}
      />
      <Select
        label="Header row"
        of={name}
        value={String(headerRow)}
        options={rows.map((row) => [String(row), `Row ${row}`])}
        onChange={(row) => change({ headerRow: Number(row) })}
      />
      {hasPeriods && [period("first"), period("last")]}
      {fields.map((field) => (
        <Select
          key={field}
          label={fieldLabel(field)}
          of={name}
          hint={(columns[field]?.length ?? 0) > LONGEST_SHOWN ? columns[field] : undefined}
          value={columns[field] ?? ""}
          options={[["", "None"], ...headerOptions]}
          onChange={(header) => change({ columns: { [field]: header || null } })}
        />
      ))}
    </div>
  );
}

/** Every field of every table, and the questions that are settled. */
export function MappingView({ reading, ...view }: View & { reading: Reading }): JSX.Element {
  return (
    <div class="mapping">
      <h2>Columns and choices</h2>
      {reading.tables.map((table) => (
        <Fold key={table.name} title={`Columns of ${table.name}`}>
          {() => <TableFields table={table} {...view} />}
        </Fold>
      ))}
      {reading.settled.length > 0 && (
        <Fold title={`Choices made (${reading.settled.length})`}>
          {() =>
            reading.settled.map((question) => (
              <QuestionField key={question.id} question={question} choice={question.choice} {...view} />
            ))
          }
        </Fold>
      )}
    </div>
  );
}
