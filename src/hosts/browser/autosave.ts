/** A save follows the first change after this long, however many more come, so steady work is stored too. */
const DELAY_MS = 1_000;
const RETRY_MS = 10_000;

/** Saves soon after each change, one save at a time, and tries again after a failure. */
export class Autosave {
  /** Why the last save failed. Undefined if it did not. */
  failure: unknown;
  private changes = 0;
  private changesStored = 0;
  private timer: ReturnType<typeof setTimeout> | undefined;
  private saving: Promise<void> | undefined;
  private isStopped = false;

  constructor(
    private readonly save: () => Promise<void>,
    private readonly onState: () => void,
  ) {}

  get isStored(): boolean {
    return this.changesStored === this.changes;
  }

  changed(): void {
    const wasStored = this.isStored;
    this.changes++;
    // A change may be what makes room, so it does not wait for the retry.
    if (this.failure !== undefined) this.cancelTimer();
    this.schedule(DELAY_MS);
    if (wasStored) this.onState();
  }

  /** Saves without the delay. */
  flush(): void {
    this.cancelTimer();
    if (this.isStored || this.isStopped) return;
    this.saving ??= this.attempt().finally(() => (this.saving = undefined));
  }

  /** Resolves once no save is running, and none will start until `resume`. */
  async stop(): Promise<void> {
    this.isStopped = true;
    await this.saving;
  }

  resume(): void {
    this.isStopped = false;
    this.flush();
  }

  private async attempt(): Promise<void> {
    const { changes } = this;
    try {
      await this.save();
      [this.changesStored, this.failure] = [changes, undefined];
    } catch (error) {
      this.failure = error;
    }
    if (!this.isStored) this.schedule(this.changes === changes ? RETRY_MS : DELAY_MS);
    this.onState();
  }

  private schedule(delay: number): void {
    this.timer ??= setTimeout(() => this.flush(), delay);
  }

  private cancelTimer(): void {
    clearTimeout(this.timer);
    this.timer = undefined;
  }
}
