import { KeyCode } from "@univerjs/preset-sheets-core";
import {
  DOCS_FORMULA_BAR_EDITOR_UNIT_ID_KEY,
  DOCS_NORMAL_EDITOR_UNIT_ID_KEY,
  ICommandService,
  type Univer,
} from "@univerjs/presets";

/** Each of these commands exists only while its editor shows a list of functions, and takes that list's keys. */
const LIST_COMMANDS = [DOCS_NORMAL_EDITOR_UNIT_ID_KEY, DOCS_FORMULA_BAR_EDITOR_UNIT_ID_KEY].map(
  (editor) => `sheet.formula-embedding-editor.search_function.${editor}`,
);
const ENDS_A_NAME = /[^\p{L}\p{N}._]/u;

/**
 * Closes the list of suggested functions as soon as the name is finished. Univer updates it only after
 * a pause in the typing, and until then the list would take the Enter that is meant to end the formula.
 */
export function closeSuggestionsAfterNames(univer: Univer): void {
  const commands = univer.__getInjector().get(ICommandService);
  const onInput = (event: Event): void => {
    if (!ENDS_A_NAME.test((event as InputEvent).data ?? "")) return;
    for (const id of LIST_COMMANDS)
      if (commands.hasCommand(id)) commands.syncExecuteCommand(id, { keyCode: KeyCode.ESC });
  };
  document.addEventListener("input", onInput, { capture: true });
}
