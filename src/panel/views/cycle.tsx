/** A deadlock, whether it comes from a scenario, a search or a log. */
import type { JSX } from 'preact';
import type { Claim, Cycle } from '../../analysis';
import { Ring } from '../drawing/ring';
import { Icon, LineLink } from '../parts/controls';
import { Sql, Words } from '../parts/text';

interface CycleProps {
  cycle: Cycle;
  /** What a party is called before its name. */
  noun: 'Session' | 'Transaction';
  root?: string;
}

export function CycleView({ cycle: { parties }, noun, root }: CycleProps): JSX.Element {
  return (
    <div class="cycle">
      {parties.length > 1 && <Ring parties={parties} />}
      <ul class="parties">
        {parties.map(({ name, isVictim, holds, needs }) => (
          <li class={isVictim ? 'party victim' : 'party'}>
            <div class="party-name">
              <strong>
                {noun} {name}
              </strong>
              {isVictim && (
                <span class="outcome bad">
                  <Icon name="fail" /> rolled back
                </span>
              )}
            </div>
            {holds && <ClaimView verb={holds.isQueued ? 'queues for' : 'holds'} claim={holds} root={root} />}
            {needs && <ClaimView verb="needs" claim={needs} root={root} />}
          </li>
        ))}
      </ul>
    </div>
  );
}

function ClaimView({
  verb,
  claim: { lock, sql, at, isGuess },
  root,
}: {
  verb: string;
  claim: Claim;
  root?: string;
}): JSX.Element {
  return (
    <div class={verb === 'needs' ? 'claim needs' : 'claim'}>
      <p>
        <strong>{verb}</strong> <Words prose={lock} />
      </p>
      {sql && (
        <p>
          <Sql text={sql} />
        </p>
      )}
      {at && (
        <p>
          {isGuess && <span class="muted small">probably since </span>}
          <LineLink to={at} root={root} />
        </p>
      )}
    </div>
  );
}
