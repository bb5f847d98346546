import { messageOf } from "../../taskpane/ui/task";

export function element<T extends HTMLElement>(id: string): T {
  const found = document.getElementById(id);
  if (!found) throw new Error(`The page has no element "${id}".`);
  return found as T;
}

/** Tells what an action did, until that is dismissed or replaced. No text takes the notice away. */
export function notify(text = ""): void {
  element("notice-text").textContent = text;
  element("dismiss").hidden = text === "";
}

/** Says why the workbook is not being stored. This cannot be dismissed; no text takes it away. */
export function warn(text = ""): void {
  // Setting the same text again would have a screen reader repeat it.
  if (element("warning").textContent !== text) element("warning").textContent = text;
}

/** Enables a button of the bar. Its action runs one at a time, and a failure becomes a notice. */
export function onPress(id: string, action: () => Promise<void>): void {
  const button = element<HTMLButtonElement>(id);
  let isRunning = false;
  button.disabled = false;
  button.onclick = () => {
    if (isRunning) return;
    isRunning = true;
    action()
      .catch((error: unknown) => notify(messageOf(error)))
      .finally(() => (isRunning = false));
  };
}
