/** One scenario on the server and on the engine. */
import {
  compare,
  Fault,
  readScenario,
  verdictOf,
  type Player,
  type PlayOptions,
  type Transcript,
} from '../../src/live';
import type { Judgement } from '../../test/conformance/case';
import { formatRecording } from '../../test/conformance/recording';
import { judgeScenario } from '../../test/conformance/scenarios';

export interface Trial extends Judgement {
  text: string;
  transcript: Transcript;
}

/** How often a disagreement is played again to see whether the server agrees with itself. */
const REPLAYS = 3;

export class Referee {
  constructor(
    private readonly player: Player,
    private readonly options: PlayOptions,
  ) {}

  /** Undefined if the text is no scenario: the server refuses its set-up. */
  async try(text: string, plans = false): Promise<Trial | undefined> {
    try {
      const transcript = await this.player.play(readScenario(text), { ...this.options, plans });
      return { text, transcript, ...judgeScenario(text, transcript, this.player.profile.settings) };
    } catch (error) {
      if (error instanceof Fault && error.kind === 'scenario') return undefined;
      throw error;
    }
  }

  /** Threads that wake together race, and then no prediction can be right every time. */
  async serverVaries({ text, transcript }: Trial): Promise<boolean> {
    const canRace = transcript.some(({ result }) => result.outcome === 'waits');
    for (let replay = 0; replay < (canRace ? REPLAYS : 1); replay++) {
      const again = await this.player.play(readScenario(text), this.options);
      if (verdictOf(compare(again, transcript)) !== 'exact') return true;
    }
    return false;
  }

  recording({ text, transcript }: Trial): string {
    return formatRecording(text, transcript, this.player.profile);
  }
}
