/** Longer than the server's own pause, so that following the cursor never makes it analyse half a word. */
const PAUSE_MILLISECONDS = 160;

/** Keeps a display up to date. One refresh runs at a time, and any number asked for meanwhile count as one. */
export class Latest {
  private isRunning = false;
  private isStale = false;
  private pause?: NodeJS.Timeout;

  constructor(private readonly refresh: () => Promise<void>) {}

  run(): void {
    clearTimeout(this.pause);
    this.isStale = this.isRunning;
    if (this.isRunning) return;
    this.isRunning = true;
    void this.refresh()
      .catch((error: unknown) => console.error('Lock Lens:', error))
      .finally(() => {
        this.isRunning = false;
        if (this.isStale) this.run();
      });
  }

  runAfterPause(): void {
    clearTimeout(this.pause);
    this.pause = setTimeout(() => this.run(), PAUSE_MILLISECONDS);
  }

  dispose(): void {
    clearTimeout(this.pause);
    this.isStale = false;
  }
}
