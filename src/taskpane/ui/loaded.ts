/** A failure that only a reload may mend. Closing the pane would not: its page lives on, for the functions. */
export class LoadError extends Error {}

/** Explains the failure to fetch a part of the program that is loaded on demand. */
export function loaded<Part>(loading: Promise<Part>): Promise<Part> {
  return loading.catch((cause: unknown) => {
    throw new LoadError(
      "A part of EXPEDITE could not be loaded. Check the connection and try again. If EXPEDITE has been updated meanwhile, reload it.",
      { cause },
    );
  });
}
