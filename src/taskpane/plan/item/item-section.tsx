import type { JSX } from "preact";
import { useEffect, useLayoutEffect, useRef, useState } from "preact/hooks";
import { plannedItem } from "../../../planning/one-item";
import { itemsNamed, nameOfItem } from "../../../reports/plan/sources";
import type { Reading } from "../../../tables/reading";
import type { ItemRecord } from "../../../tables/records";
import { Button, TextField } from "../../ui/controls";
import type { View } from "../view";
import { ItemView } from "./item-view";
import { selectedItem } from "./selected-item";

const SUGGESTIONS = 5;

/** The item that a text names, or else some whose code or description has the text in it. */
function search(items: readonly ItemRecord[], text: string): { found?: ItemRecord; like: ItemRecord[] } {
  const words = text.trim().toLowerCase();
  if (words === "") return { like: [] };
  const named = itemsNamed(items, text);
  if (named.length === 1) return { found: named[0], like: [] };
  const like =
    named.length > 0
      ? named
      : items.filter((item) => `${nameOfItem(item)} ${item.description ?? ""}`.toLowerCase().includes(words));
  return { like: like.slice(0, SUGGESTIONS) };
}

/** Shows the item that is searched for, or whose row is selected on a sheet of the plan. */
export function ItemSection({ reading, ...view }: View & { reading: Reading }): JSX.Element {
  const { planner, busy, run } = view;
  const [sought, setSought] = useState("");
  const section = useRef<HTMLElement>(null);
  useEffect(() => {
    let latest = 0;
    return planner.workbook.onSelectionChanged(() => {
      const turn = ++latest;
      selectedItem(planner.workbook).then(
        (item) => {
          if (!item || turn !== latest) return;
          setSought(nameOfItem(item));
          section.current?.scrollIntoView({ block: "start" });
        },
        // A chart, several blocks or a cell being edited is no row of the plan.
        () => undefined,
      );
    });
  }, [planner]);

  const { found, like } = search(reading.records.items, sought);
  const plan = planner.planned;
  const name = found && nameOfItem(found);
  useLayoutEffect(() => void (found && !plan && run(planner.planOnly)), [name]);
  const item = found && plan && plannedItem(plan, found);
  const causes =
    found &&
    plan?.problems.filter((problem) => problem.item === found.code && problem.severity === "item left out");
  return (
    <section ref={section}>
      <TextField
        label="Show an item's plan"
        value={sought}
        hint={found ? undefined : "Type a code or a description, or select a row on a sheet of the plan."}
        error={sought.trim() !== "" && !found && like.length === 0 ? "No item matches this." : undefined}
        onChange={setSought}
      />
      <div class="choices">
        {like.map((each) => (
          <button key={nameOfItem(each)} onClick={() => setSought(nameOfItem(each))}>
            {nameOfItem(each)} {each.description}
          </button>
        ))}
      </div>
      {found && !plan && !busy && (
        <Button onPress={() => run(planner.planOnly)}>Plan again to show it</Button>
      )}
      {found && plan && !item && <p>This item was left out of the plan. {causes?.[0]?.cause}</p>}
      {item && <ItemView key={name} {...{ item, plan, reading }} read={found} {...view} />}
    </section>
  );
}
