/** A wait-for cycle: who waits for whom, round a ring. */
import type { JSX } from 'preact';
import type { Party } from '../../analysis';
import { fitted } from './layout';

const [WIDTH, HEIGHT] = [280, 132];
const [RADIUS_X, RADIUS_Y] = [84, 42];
const NODE = 19;

const pointAt = (angle: number): [number, number] => [
  WIDTH / 2 - RADIUS_X * Math.cos(angle),
  HEIGHT / 2 - RADIUS_Y * Math.sin(angle),
];

/** The angle nearest to a node's own, in one direction, that is clear of the node. */
function clearOf(angle: number, direction: 1 | -1): number {
  const [x, y] = pointAt(angle);
  let clear = angle;
  const distance = ([otherX, otherY]: [number, number]): number => Math.hypot(otherX - x, otherY - y);
  while (distance(pointAt(clear)) < NODE + 6) clear += direction * 0.02;
  return clear;
}

export const waitsIn = (parties: readonly Party[]): string =>
  parties.map(({ name }, n) => `${name} waits for ${parties[(n + 1) % parties.length]?.name}`).join(', and ');

export function Ring({ parties }: { parties: readonly Party[] }): JSX.Element {
  const turn = (2 * Math.PI) / parties.length;
  return (
    <svg
      class="ring-drawing"
      viewBox={`0 0 ${WIDTH} ${HEIGHT}`}
      width={WIDTH}
      height={HEIGHT}
      role="img"
      aria-label={waitsIn(parties)}
    >
      <text class="ring-title" x={WIDTH / 2} y={HEIGHT / 2}>
        deadlock
      </text>
      {parties.map(({ name, isVictim }, position) => {
        const [x, y] = pointAt(position * turn);
        return (
          <g class={isVictim ? 'node victim' : 'node'}>
            <Arc
              from={clearOf(position * turn, 1)}
              to={clearOf((position + 1) * turn, -1)}
              isNamed={parties.length < 4}
            />
            <circle cx={x} cy={y} r={NODE} />
            <text x={x} y={y}>
              {fitted(name, 2 * NODE - 6)}
            </text>
          </g>
        );
      })}
    </svg>
  );
}

function Arc({ from, to, isNamed }: { from: number; to: number; isNamed: boolean }): JSX.Element {
  const [[startX, startY], [endX, endY], [nearX, nearY]] = [pointAt(from), pointAt(to), pointAt(to - 0.08)];
  const heading = (Math.atan2(endY - nearY, endX - nearX) * 180) / Math.PI;
  const middle = (from + to) / 2;
  const [x, y] = pointAt(middle);
  return (
    <g class="arc">
      <path d={`M${startX} ${startY}A${RADIUS_X} ${RADIUS_Y} 0 0 1 ${endX} ${endY}`} />
      <path class="head" d="M2 0l-9 -4.5v9z" transform={`translate(${endX} ${endY}) rotate(${heading})`} />
      {isNamed && (
        <text x={x - 30 * Math.cos(middle)} y={y - 12 * Math.sin(middle)}>
          waits for
        </text>
      )}
    </g>
  );
}
