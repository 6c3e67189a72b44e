import type { FenceOptions, Position, Problem } from '../types';
import type { MapPort } from './map-port';
import { addDiv, addSvg, edgePath, overlay } from './overlay';

const ERROR_COLOR = 'var(--ringfence-error-color, #d92d20)';
const MARK_RADIUS = 7;
/** Clears the cursor, and the tooltip that drawing tools put level with it. */
const REASON_OFFSET = 28;
const MARGIN = 4;

/** Shows problems on a map: the edges at fault, the places, and the first reason. */
export interface Feedback {
  /** `parts` holds the rings that the problems refer to. Without a pointer the reason stands at its problem. */
  show(problems: Problem[], parts: Position[][][], pointer?: Position): void;
  remove(): void;
}

export function feedback(port: MapPort, options: FenceOptions): Feedback {
  let shown: Parameters<Feedback['show']> = [[], []];
  const { root, svg, remove } = overlay(port, draw);
  const edges = addSvg(svg, 'path', 'edges', {
    fill: 'none',
    stroke: ERROR_COLOR,
    strokeWidth: 'var(--ringfence-error-width, 4px)',
    strokeLinecap: 'round',
  });
  const marks = addSvg(svg, 'path', 'marks', {
    fill: 'var(--ringfence-mark-fill, #fff)',
    stroke: ERROR_COLOR,
    strokeWidth: '3px',
  });
  const reason = addDiv(root, 'reason', {
    display: 'none',
    position: 'absolute',
    left: '0',
    top: '0',
    maxWidth: 'min(22em, 80%)',
    padding: '4px 8px',
    borderRadius: '4px',
    background: `var(--ringfence-reason-background, ${ERROR_COLOR})`,
    color: 'var(--ringfence-reason-color, #fff)',
    font: 'var(--ringfence-reason-font, 500 13px/1.4 system-ui, sans-serif)',
  });
  reason.setAttribute('aria-hidden', 'true');
  // A screen reader hears changes only in a region that was already there, so this one is never hidden.
  const live = addDiv(root, 'live', { position: 'absolute', clipPath: 'inset(50%)' });
  live.setAttribute('aria-live', 'polite');

  function draw(): void {
    const [problems, parts, pointer] = shown;
    const lines = problems.flatMap((problem) =>
      problem.edges.map(({ part, ring, edge }) => {
        const points = parts[part][ring];
        return edgePath(port, points[edge], points[(edge + 1) % points.length], options);
      }),
    );
    const circles = problems.map(({ position }) => {
      const [x, y] = port.project(position);
      const arc = `a${MARK_RADIUS},${MARK_RADIUS} 0 1 0 `;
      return `M${x - MARK_RADIUS},${y}${arc}${2 * MARK_RADIUS},0${arc}${-2 * MARK_RADIUS},0`;
    });
    edges.setAttribute('d', [...new Set(lines)].join(''));
    marks.setAttribute('d', circles.join(''));

    const message = problems[0]?.message ?? '';
    if (live.textContent !== message) live.textContent = reason.textContent = message;
    reason.style.display = message ? '' : 'none';
    if (message) placeReason(pointer ?? problems[0].position);
  }

  function placeReason(anchor: Position): void {
    const [x, y] = port.project(anchor);
    const [width, height] = port.size();
    const { offsetWidth, offsetHeight } = reason;
    const fitsBelow = y + REASON_OFFSET + offsetHeight + MARGIN <= height;
    const clamp = (value: number, room: number): number => Math.max(MARGIN, Math.min(value, room - MARGIN));
    const left = clamp(x + REASON_OFFSET / 2, width - offsetWidth);
    const top = clamp(fitsBelow ? y + REASON_OFFSET : y - REASON_OFFSET - offsetHeight, height - offsetHeight);
    reason.style.transform = `translate(${left}px, ${top}px)`;
  }

  return {
    show(...next) {
      shown = next;
      draw();
    },
    remove,
  };
}
