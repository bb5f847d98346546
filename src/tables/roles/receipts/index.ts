import type { RoleDeclaration } from "../declaration";

/** Goods that have come are no supply, though their list has all the columns of one of orders. */
export const RECEIPTS: RoleDeclaration = {
  name: "receipts",
  label: "Goods receipts",
  noun: "receipt",
  fields: ["item", "receipt", "order", "line", "supplier", "date", "quantity"],
  standIns: [
    ["date", "due"],
    ["quantity", "received"],
  ],
  evidence: (table) => {
    const showsWhatIsLeft = table.has("openQuantity") || (table.has("received") && table.has("quantity"));
    const isPastList =
      table.dated &&
      table.allPast &&
      table.has("quantity", "received") &&
      !showsWhatIsLeft &&
      !table.stocked &&
      !table.itemFacts;
    return { specific: isPastList && (table.isCalled("receipts") || table.names("receipt")) };
  },
};
