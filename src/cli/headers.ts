/*
 * The content security policies. Pages may send nothing anywhere but to their own site, so
 * workbook data cannot leave the machine. Inline styles are allowed because office.js and Univer
 * both inject them.
 */

const OWN_FILES_ONLY =
  "default-src 'none'; connect-src 'self'; style-src 'self' 'unsafe-inline'; base-uri 'none'; form-action 'none'";

export const POLICIES = {
  /** On the web, office.js may load MicrosoftAjax.js from the second host, and ask in a frame whether to trust a host. */
  pane: `${OWN_FILES_ONLY}; img-src 'self' data:; script-src 'self' https://appsforoffice.microsoft.com https://ajax.aspnetcdn.com; frame-src https://appsforoffice.microsoft.com`,
  /** The .xlsx writer compresses large sheets in a worker made from a blob. */
  workbook: `${OWN_FILES_ONLY}; img-src 'self' data: blob:; font-src 'self' data:; script-src 'self'; worker-src blob:`,
  help: `${OWN_FILES_ONLY}; img-src 'self'`,
} as const;

/** Excel on the web fetches functions.json from its own origin. Nothing served is private. */
export const RESPONSE_HEADERS = {
  "Access-Control-Allow-Origin": "*",
  "X-Content-Type-Options": "nosniff",
} as const;
