import { batch } from "./batch";

type Handler = Pick<OfficeExtension.EventHandlerResult<unknown>, "context" | "remove">;

const listeners = new Set<() => void>();
let handlers: Handler[] = [];
/** Requests to add and to remove the handlers go one after another, so that the last one holds. */
let requests = Promise.resolve();

async function tellListeners(): Promise<void> {
  for (const listener of listeners) listener();
}

function addHandlers(): Promise<Handler[]> {
  return batch(async (context) => {
    const { worksheets } = context.workbook;
    // Each sheet has its own selection, so turning to another sheet changes the workbook's as well.
    const added = [
      worksheets.onSelectionChanged.add(tellListeners),
      worksheets.onActivated.add(tellListeners),
    ];
    await context.sync();
    return added;
  }, true);
}

/** A handler can be removed only through the context that added it. */
function removeHandlers(added: readonly Handler[]): Promise<void> {
  return Excel.run({ previousObjects: added[0].context, delayForCellEdit: true }, async (context) => {
    for (const handler of added) handler.remove();
    await context.sync();
  });
}

/** Excel has one set of handlers while anyone listens, and none otherwise. A refusal is passed over. */
function updateHandlers(): void {
  requests = requests
    .then(async () => {
      if (listeners.size > 0 && handlers.length === 0) handlers = await addHandlers();
      else if (listeners.size === 0 && handlers.length > 0) await removeHandlers(handlers.splice(0));
    })
    .catch(() => undefined);
}

export function onSelectionChanged(listener: () => void): () => void {
  // The wrapper lets one function listen twice, and stop each time separately.
  const entry = (): void => listener();
  listeners.add(entry);
  updateHandlers();
  return () => {
    listeners.delete(entry);
    updateHandlers();
  };
}
