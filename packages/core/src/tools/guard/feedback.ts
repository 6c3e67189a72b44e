import { clamp } from '../../base/arithmetic';
import { sampleEdge } from '../../edges/along-edge';
import { cornersOfBox } from '../../input/polygons';
import type { ShapeSnapshot } from '../../painted/snapshot';
import type { Position, Problem } from '../../base/types';
import { isError } from '../../validity/problems';
import { addHtml, addSvg, circlePath, PINNED, translation } from '../../dom/elements';
import type { MapPort } from '../../ports/map-port';
import { overlay, projectLine } from '../../dom/overlay';

const ERROR_COLOR = 'var(--ringfence-error-color, #d92d20)';
const WARNING_COLOR = 'var(--ringfence-warning-color, #b54708)';
/** The first for what is refused, the second for what may stay. */
const COLOR = 'var(--ringfence-tone)';
/** Long enough to read a sentence. */
const FADE_MS = 4000;
const MARK_RADIUS = 7;
/** Clears the cursor, and the tooltip that drawing tools put level with it. */
const REASON_OFFSET = 28;
const MARGIN = 4;
/** Enough for a curve across the whole screen to look smooth. */
const CURVE_SEGMENTS = 48;

/** Shows problems on a map: the edges at fault, the places, and the first reason. */
export interface Feedback {
  /**
   * Shows the errors or, if there are none, the warnings. Without a pointer the reason stands at its problem.
   * Errors of a step that `isAccepted` look like warnings, so that red always means a refusal.
   */
  show(problems: Problem[], shape: ShapeSnapshot, pointer?: Position, isAccepted?: boolean): void;
  /** Lets what is shown stay a moment longer, and then go. */
  fade(): void;
  /** Shows nothing, unless something is fading. */
  clear(): void;
  remove(): void;
}

function partsOf(shape: ShapeSnapshot): Position[][][] {
  if ('parts' in shape) return shape.parts;
  return 'box' in shape ? [[cornersOfBox(shape.box)]] : [];
}

const isDrawable = (position?: Position): boolean => !!position && Number.isFinite(position[0] + position[1]);

export function feedback(port: MapPort): Feedback {
  const nothing: Parameters<Feedback['show']> = [[], { parts: [], options: {} }];
  let shown = nothing;
  let isRemoved = false;
  let fading: ReturnType<typeof setTimeout> | undefined;
  const { root, svg, remove } = overlay(port, draw, 'raised');
  const edges = addSvg(svg, 'path', 'edges', {
    fill: 'none',
    stroke: COLOR,
    strokeWidth: 'var(--ringfence-error-width, 4px)',
    strokeLinecap: 'round',
  });
  const marks = addSvg(svg, 'path', 'marks', {
    fill: 'var(--ringfence-mark-fill, #fff)',
    stroke: COLOR,
    strokeWidth: '3px',
  });
  const reason = addHtml(root, 'div', 'reason', {
    display: 'none',
    ...PINNED,
    maxWidth: 'min(22em, 80%)',
    padding: '4px 8px',
    borderRadius: '4px',
    boxShadow: `inset 0 0 0 1px ${COLOR}`,
    font: 'var(--ringfence-reason-font, 500 13px/1.4 system-ui, sans-serif)',
  });
  reason.setAttribute('aria-hidden', 'true');
  // A screen reader hears changes only in a region that was already there, so this one is never hidden.
  const live = addHtml(root, 'div', 'live', { ...PINNED, clipPath: 'inset(50%)' }, { 'aria-live': 'polite' });

  function draw(): void {
    const [all, shape, pointer, isAccepted] = shown;
    const errors = all.filter(isError);
    const problems = errors.length || !all.length ? errors : all;
    const isRefusal = problems === errors && !isAccepted;
    root.style.setProperty('--ringfence-tone', isRefusal ? ERROR_COLOR : WARNING_COLOR);
    // The two colours alone are too alike for many eyes.
    edges.style.strokeDasharray = isRefusal ? '' : '2 8';
    reason.style.background = `var(--ringfence-reason-background, ${isRefusal ? COLOR : '#fff'})`;
    reason.style.color = `var(--ringfence-reason-color, ${isRefusal ? '#fff' : COLOR})`;
    const parts = partsOf(shape);
    const segments = shape.options.edges === port.painting().edges ? 1 : CURVE_SEGMENTS;
    const lines = problems.flatMap((problem) =>
      problem.edges.map(({ part, ring, edge }) => {
        const points = parts[part]?.[ring] ?? [];
        const [a, b] = [points[edge], points[(edge + 1) % points.length]];
        if (!isDrawable(a) || !isDrawable(b)) return '';
        return `M${projectLine(port, sampleEdge(a, b, shape.options, segments)).join('L')}`;
      }),
    );
    const places = problems.map(({ position }) => position).filter(isDrawable);
    const circles = places.map((position) => circlePath(port.project(position), MARK_RADIUS));
    edges.setAttribute('d', [...new Set(lines)].join(''));
    marks.setAttribute('d', circles.join(''));

    const message = problems[0]?.message ?? '';
    if (live.textContent !== message) live.textContent = reason.textContent = message;
    reason.style.display = message ? '' : 'none';
    if (message) placeReason(pointer ?? places[0]);
  }

  function placeReason(anchor?: Position): void {
    const [x, y] = anchor ? port.project(anchor) : [0, 0];
    const [width, height] = port.size();
    const { offsetWidth, offsetHeight } = reason;
    const fitsBelow = y + REASON_OFFSET + offsetHeight + MARGIN <= height;
    const left = clamp(x + REASON_OFFSET / 2, MARGIN, width - offsetWidth - MARGIN);
    const level = fitsBelow ? y + REASON_OFFSET : y - REASON_OFFSET - offsetHeight;
    const top = clamp(level, MARGIN, height - offsetHeight - MARGIN);
    reason.style.transform = translation([left, top]);
  }

  function show(...next: typeof shown): void {
    if (isRemoved) return;
    clearTimeout(fading);
    [shown, fading] = [next, undefined];
    draw();
  }

  return {
    show,
    fade() {
      if (shown[0].length) fading ??= setTimeout(() => show(...nothing), FADE_MS);
    },
    clear: () => void (fading || show(...nothing)),
    remove() {
      show(...nothing);
      isRemoved = true;
      remove();
    },
  };
}
