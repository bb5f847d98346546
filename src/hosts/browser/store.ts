import { openDB, type IDBPDatabase } from "idb";
import { StoreError, parseStored, type StoredWorkbook } from "./stored-workbook";

const [DATABASE, TABLE, LOCK] = ["expedite", "workbook", "expedite-workbook"];
const KEYS = { text: "text", revision: "revision" };

const UNAVAILABLE =
  "This browser does not let the page store anything, so the workbook is lost when you leave. Download it to keep it.";
const FULL =
  "The browser's storage is full, so your latest changes are not stored. What was stored before is safe. Delete a sheet or free some disk space, or download the workbook.";
const OVERTAKEN =
  "Another tab has changed the stored workbook, so changes in this tab are not stored. Download what you need from here, then reload.";

/** Resolves once no other tab has the workbook. Pages served without https have no locks, and go straight on. */
export function becomeOnlyTab(onWait: () => void): Promise<void> {
  return new Promise((resolve) => {
    const holdUntilClosed = (): Promise<never> => new Promise(() => resolve());
    if (!navigator.locks) return resolve();
    navigator.locks
      .request(LOCK, { ifAvailable: true }, (lock) => {
        if (lock) return holdUntilClosed();
        onWait();
        return navigator.locks.request(LOCK, holdUntilClosed);
      })
      // A browser that blocks storage refuses locks too, and the store will say so.
      .catch(() => resolve());
  });
}

/** The one workbook that this browser keeps for the site. */
export class Store {
  /** Set if loading failed. What could not be read must not be written over. */
  private refusal: StoreError | undefined;
  /** Marks the text that this tab last read or wrote, so that even without a lock it overwrites no other's. */
  private revision: unknown;

  /** Undefined if nothing is stored yet. */
  async load(): Promise<StoredWorkbook | undefined> {
    try {
      const [text, revision] = await this.using((database) => {
        const { store } = database.transaction(TABLE);
        return Promise.all([store.get(KEYS.text), store.get(KEYS.revision)]);
      });
      this.revision = revision;
      return text === undefined ? undefined : parseStored(text);
    } catch (error) {
      throw (this.refusal = error instanceof StoreError ? error : new StoreError(UNAVAILABLE));
    }
  }

  /** All or nothing: after a failure the earlier text is still there. */
  async save(text: string): Promise<void> {
    if (this.refusal) throw this.refusal;
    const revision = crypto.getRandomValues(new Uint32Array(2)).join("-");
    try {
      await this.using((database) => {
        const { store, done } = database.transaction(TABLE, "readwrite", { durability: "strict" });
        const write = async (): Promise<unknown> => {
          const found = await store.get(KEYS.revision);
          if (found !== undefined && found !== this.revision) throw new StoreError(OVERTAKEN);
          return Promise.all([store.put(text, KEYS.text), store.put(revision, KEYS.revision)]);
        };
        return Promise.all([write(), done]);
      });
    } catch (error) {
      if (error instanceof StoreError) throw error;
      if ((error as Error).name === "QuotaExceededError") throw new StoreError(FULL);
      throw new StoreError(
        `Your latest changes could not be stored (${(error as Error).message}). Download the workbook to keep them.`,
      );
    }
    this.revision = revision;
  }

  async clear(): Promise<void> {
    if (this.refusal?.message !== UNAVAILABLE) await this.using((database) => database.clear(TABLE));
  }

  /** Connects for each use, since a browser may close a connection that it finds idle. */
  private async using<T>(use: (database: IDBPDatabase) => Promise<T>): Promise<T> {
    const database = await openDB(DATABASE, undefined, {
      upgrade: (created) => void created.createObjectStore(TABLE),
    });
    try {
      return await use(database);
    } finally {
      database.close();
    }
  }
}
