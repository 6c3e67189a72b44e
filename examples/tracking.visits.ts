// The table of visits. It is made from events, so each visit is judged by its zone as that was at the time.
import type { FenceEvent } from 'ringfence';
import { element } from './shared/page';

const MAX_ENDED = 40;

const seconds = (ms: number): string => `${(ms / 1000).toFixed(1)} s`;

export function visitTable(body: HTMLTableSectionElement) {
  const open = new Map<string, { enterMs: number; row: HTMLTableRowElement }>();
  return {
    note({ type, id, fence, timeMs }: FenceEvent<string>, zoneName: () => string): void {
      const key = JSON.stringify([id, fence]);
      if (type === 'enter') {
        const row = body.insertRow(0);
        for (const content of [id, zoneName(), seconds(timeMs), seconds(0), element('span', 'tag', 'inside')]) {
          row.insertCell().append(content);
        }
        open.set(key, { enterMs: timeMs, row });
        return;
      }
      const { enterMs, row } = open.get(key)!;
      row.cells[4].replaceChildren(element('span', 'tag', type === 'dwell' ? 'lingers' : 'left'));
      if (type === 'dwell') return;
      row.cells[3].textContent = seconds(timeMs - enterMs);
      row.className = 'ended';
      open.delete(key);
      body.querySelectorAll('.ended')[MAX_ENDED]?.remove();
    },
    /** Lengthens the visits that go on. */
    showTime(nowMs: number): void {
      for (const { enterMs, row } of open.values()) row.cells[3].textContent = seconds(nowMs - enterMs);
    },
  };
}
