import type { Progress } from '../../workspace';
import type { Output } from '../context';

const QUIET_MILLISECONDS = 300;
const REDRAW_MILLISECONDS = 80;
const ERASE_LINE = '\r\x1b[K';

/** One line that redraws itself. It shows only on a terminal, and only once the work has taken a while. */
export class ProgressLine {
  private nextDraw = Date.now() + QUIET_MILLISECONDS;
  private visible = false;

  constructor(private readonly output: Output) {}

  show({ activity, done, total }: Progress): void {
    if (this.output.columns === undefined || Date.now() < this.nextDraw) return;
    const amount = total ? `${Math.floor((100 * done) / total)}%` : String(done);
    this.output.write(`${ERASE_LINE}${activity}… ${amount}`);
    this.visible = true;
    this.nextDraw = Date.now() + REDRAW_MILLISECONDS;
  }

  clear(): void {
    if (this.visible) this.output.write(ERASE_LINE);
    this.visible = false;
  }
}
