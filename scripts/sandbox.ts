/** The server that the development scripts use. */
import { Option } from 'commander';
import { parseAddress, Player, withPasswordFrom, type PlayOptions } from '../src/live';

export const serverOption = new Option('--server <url>', 'a MySQL server that nobody else needs')
  .env('MYSQL_URL')
  .default(`mysql://root@127.0.0.1:${process.env['MYSQL_SANDBOX_PORT'] ?? 33306}`, 'scripts/mysql-sandbox');

/** Runs `work` with a player. Ctrl-C and faults end it with the scratch database dropped. */
export async function withPlayer(
  url: string,
  work: (player: Player, options: PlayOptions) => Promise<void>,
): Promise<void> {
  const interruption = new AbortController();
  for (const signal of ['SIGINT', 'SIGTERM'])
    process.on(signal, () => interruption.abort(new Error('Interrupted.')));
  let player: Player | undefined;
  try {
    player = await Player.open(withPasswordFrom(process.env, parseAddress(url)));
    for (const notice of player.profile.notices) console.error(notice);
    await work(player, { allowServerWide: true, isolation: 'REPEATABLE READ', signal: interruption.signal });
  } catch (error) {
    console.error(error instanceof Error ? error.message : error);
    process.exitCode = 2;
  } finally {
    player?.close();
  }
}
