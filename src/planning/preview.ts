import type { ItemRecord, Records } from "../tables/records";
import { demandOf } from "./demand";
import { PLACEHOLDERS } from "./settings";

/** An item as it was understood. What the tables lack is absent. */
export interface ItemPreview {
  readonly record: ItemRecord;
  readonly code: string;
  readonly site?: string;
  readonly description?: string;
  readonly demandPerDay?: number;
  readonly varianceRatio?: number;
  readonly leadTimeDays?: number;
  readonly price?: number;
  readonly netStock?: number;
  readonly onOrder?: number;
  readonly note: string;
}

/** The first few items that show most: with demand and a lead time, and with orders if any has them. */
export function previewItems(records: Records, count: number): ItemPreview[] {
  const { items, orders } = records;
  const ordered = new Set(orders?.open.map((line) => line.item));
  const merit = items.map((item) => {
    const { demand } = item;
    const wanted =
      demand?.kind === "rate"
        ? demand.perDay > 0
        : demand?.kind === "lines"
          ? demand.lines.length > 0
          : demand?.units.some(Boolean);
    return (wanted ? 2 : 0) + (item.leadTimeDays === undefined ? 0 : 2) + (ordered.has(item) ? 1 : 0);
  });
  const best = [...items.keys()].sort((a, b) => merit[b] - merit[a]).slice(0, count);
  return best.map((index) => previewOf(items[index], records));
}

export function previewOf(item: ItemRecord, { orders, asOf }: Records): ItemPreview {
  const { code, site, description, leadTimeDays, price, netStock } = item;
  const lines = orders?.open.filter((line) => line.item === item);
  const fit = demandOf(item, lines ?? [], { asOf, settings: PLACEHOLDERS });
  const onOrder = lines?.reduce((total, line) => total + line.quantity, 0) ?? item.onOrderUndated;
  const note = [
    ...(item.unreadable ? ["A figure cannot be read."] : []),
    ...(fit?.notes ?? []),
    ...item.doubts,
  ].join(" ");
  return {
    record: item,
    code,
    site,
    description,
    demandPerDay: fit?.perDay,
    varianceRatio: fit?.varianceRatio,
    leadTimeDays,
    price,
    netStock,
    onOrder,
    note,
  };
}
