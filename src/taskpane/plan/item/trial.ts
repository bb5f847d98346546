import { InputError } from "../../../core/errors";
import type { Trial } from "../../../planning/one-item";
import type { PlannedItem } from "../../../planning/plan";
import { dayOfIso, isPlausibleDay } from "../../../tables/calendar";
import { typedNumber } from "../../ui/typed-number";

/** What has been typed over an item's inputs, by field: "stock", "fee", and "due 0" or "quantity 0" for each open line. */
export type Typed = Readonly<Record<string, string>>;

/** The trial that the fields give, and what is wrong with any of them. A blank field leaves its input as it is. */
export function readTrial({ lines }: PlannedItem, typed: Typed): { trial: Trial; faults: Typed } {
  const faults: Record<string, string> = {};
  const read = (field: string, parse: (text: string) => number): number | undefined => {
    try {
      return typed[field]?.trim() ? parse(typed[field]) : undefined;
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      faults[field] = error.message;
      return undefined;
    }
  };
  const amount = (text: string): number => {
    const number = typedNumber(text, "It");
    if (number < 0) throw new InputError("It", "It must be 0 or more.");
    return number;
  };
  const date = (text: string): number => {
    const day = dayOfIso(text);
    if (day === undefined || !isPlausibleDay(day)) throw new InputError("It", "Enter a whole date.");
    return day;
  };
  const changed = lines.map((line, i) => {
    const [due = line.due, quantity = line.quantity] = [
      read(`due ${i}`, date),
      read(`quantity ${i}`, amount),
    ];
    return [line, { due, quantity }] as const;
  });
  const trial = {
    netStock: read("stock", (text) => typedNumber(text, "It")),
    fee: read("fee", amount),
    lines: new Map(changed),
  };
  return { trial, faults };
}
