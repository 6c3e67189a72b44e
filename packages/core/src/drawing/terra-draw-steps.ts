// What a hand or Terra Draw's arithmetic does to a step that was meant well.
import { gap } from '../base/arithmetic';
import type { Position, Rules } from '../base/types';
import type { Surface } from '../painted/snapshot';
import { offBorders, planarMargin } from './off-border';

/** Within this many metres of a border, a vertex was snapped to it. */
const ON_BORDER = 0.15;
/** Terra Draw refuses more decimals than its precision, which is this unless it is set. */
const DECIMALS = 9;
/** A stroke is back at its start within this part of the farthest that it has been from there. */
const BACK_AT_START = 0.15;

/** Moves the vertices that `kept` lacks off the borders, in place: Terra Draw stores the very ring that it shows. */
export function moveOffBorders(
  ring: Position[],
  kept: Position[],
  rules: Rules,
  surface: Surface,
  decimals = DECIMALS,
): void {
  const known = new Set(kept.map(String));
  for (const vertex of ring) {
    if (known.has(String(vertex))) continue;
    const reach = surface.options.edges === 'planar' ? planarMargin(vertex) : ON_BORDER;
    const from: Position = [vertex[0], vertex[1]];
    const to = offBorders(from, rules, surface, (_, distance) => distance <= reach);
    if (to !== from) vertex.splice(0, 2, ...to.map((value) => +value.toFixed(decimals)));
  }
}

/** Whether a stroke has left its start and passed it again. */
export function hasComeRound([start, ...stroke]: Position[]): boolean {
  let farthest = 0;
  return stroke.slice(1).some((to, i) => {
    const from = stroke[i];
    farthest = Math.max(farthest, gap(start, from));
    const [dx, dy] = [to[0] - from[0], to[1] - from[1]];
    const along = ((start[0] - from[0]) * dx + (start[1] - from[1]) * dy) / (dx * dx + dy * dy);
    const part = Math.min(Math.max(along, 0), 1);
    return gap(start, [from[0] + part * dx, from[1] + part * dy]) < BACK_AT_START * farthest;
  });
}
