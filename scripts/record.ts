/** `npm run record`: plays scenarios on a real server and writes its answers under their steps. */
import { Command } from 'commander';
import { readFileSync, writeFileSync } from 'node:fs';
import { compare, Fault, readScenario, verdictOf, type Player, type PlayOptions } from '../src/live';
import { formatRecording, parseRecording, withoutAnswers } from '../test/conformance/recording';
import { serverOption, withPlayer } from './sandbox';

const command = new Command('npm run record --')
  .argument('<file...>', 'scenarios or recordings, which are rewritten in place')
  .addOption(serverOption)
  .option('--print', 'print the recording and leave the file alone')
  .option('--check', 'only list the recordings that the server no longer confirms')
  .parse();
const { server, print, check } = command.opts<{ server: string; print?: true; check?: true }>();

/** Undefined if the server confirms the recording. */
async function objectionTo(text: string, player: Player, options: PlayOptions): Promise<string | undefined> {
  try {
    const steps = compare(parseRecording(text).transcript, await player.play(readScenario(text), options));
    return verdictOf(steps) === 'exact' ? undefined : 'the server answers differently';
  } catch (error) {
    if (error instanceof Fault && error.kind === 'scenario') return error.message;
    throw error;
  }
}

await withPlayer(server, async (player, options) => {
  for (const path of command.args) {
    const text = readFileSync(path, 'utf8');
    if (readScenario(text).steps.length === 0) {
      console.log(`${path}: no scenario, as it has no \`-- session\` line`);
      process.exitCode = 1;
    } else if (check) {
      const objection = await objectionTo(text, player, options);
      if (!objection) continue;
      console.log(`${path}: ${objection}`);
      process.exitCode = 1;
    } else {
      const scenario = withoutAnswers(text);
      const transcript = await player.play(readScenario(scenario), { ...options, plans: true });
      const recording = formatRecording(scenario, transcript, player.profile);
      if (print) console.log(recording);
      else writeFileSync(path, recording);
    }
  }
});
