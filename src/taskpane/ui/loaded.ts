/** Explains the failure to fetch a part of the program that is loaded on demand. */
export function loaded<Part>(loading: Promise<Part>): Promise<Part> {
  return loading.catch((cause: unknown) => {
    throw new Error(
      "A part of EXPEDITE could not be loaded. Check the connection and try again. If EXPEDITE has been updated meanwhile, reopen the workbook.",
      { cause },
    );
  });
}
