import type { JSX } from "preact";
import { placeOfSource } from "../../reports/plan/sources";
import type { Reading } from "../../tables/reading";
import type { ItemRecord } from "../../tables/records";

/** Each of an item's figures as it is written, with its table, column and rows. */
export function SourcesOfItem({ item, reading }: { item: ItemRecord; reading: Reading }): JSX.Element {
  return (
    <ul class="entries" aria-label={`Where the figures of ${item.code} came from`}>
      {reading.sourcesOf(item).map((source, index) => (
        <li key={index}>
          {source.figure}: {source.says}
          <div class="note">From {placeOfSource(source)}.</div>
        </li>
      ))}
    </ul>
  );
}
