import { addHtml, addSvg, dress, uniqueId } from '../../dom/elements';
import type { Overlay } from '../../dom/overlay';
import { isShown, type Entry } from './entry';
import type { Trace, Tracer } from './trace';
import type { Scene } from './view';

interface Highlight {
  svg: SVGElement;
  picture?: SVGElement;
  area: SVGElement;
  /** Its hole in the dimming. */
  hole: SVGElement;
  trace?: Trace;
  look?: string;
}

/** Room for the stroke, in pixels. */
const PAD = 4;

/** Paints the few regions that are lit. All the others have no element here, or share one. */
export function highlights({ root, svg: canvas }: Overlay, scene: Scene, traces: Tracer) {
  const lit = new Map<Entry, Highlight>();
  const whole = { width: '100%', height: '100%' };
  const mask = addSvg(canvas, 'mask', 'mask', {}, { id: uniqueId() });
  addSvg(mask, 'rect', 'lit', { fill: '#fff' }, whole);
  const dimming = addSvg(canvas, 'rect', 'dim', { display: 'none' }, { ...whole, mask: `url(#${mask.id})` });
  const outlines = addSvg(canvas, 'path', 'outlines');
  // Composited apart, so that a hover does not have the map beneath it painted again.
  const composited = { position: 'absolute', ...whole, willChange: 'transform' };
  const layer = addHtml(root, 'div', 'highlights', composited, { 'aria-hidden': true });

  function create({ region, native, className = '' }: Entry): Highlight {
    // An SVG of its own is a CSS box, which every browser can filter, mask and scale about its middle.
    const box = { position: 'absolute', overflow: 'visible', maxWidth: 'none' };
    const svg = addSvg(layer, 'svg', `region ${className}`, box, { 'data-id': region.id });
    return {
      svg,
      picture: native.paint && addSvg(svg, 'g', 'picture'),
      area: addSvg(svg, 'path', 'area', {}, { pathLength: 1 }),
      hole: addSvg(mask, 'path', 'hole', { fill: '#000' }),
    };
  }

  function place({ native }: Entry, { svg, picture, area, hole }: Highlight, { path, box, fillRule }: Trace): void {
    const [left, top, right, bottom] = box!;
    const frame = [left - PAD, top - PAD, right - left + 2 * PAD, bottom - top + 2 * PAD];
    const [x, y, width, height] = frame.map((length) => `${length}px`);
    dress(svg, { left: x, top: y, width, height }, { viewBox: frame.join(' ') });
    if (picture) native.paint!(picture, path);
    for (const each of [area, hole]) dress(each, {}, { d: native.isCutOut ? '' : path, 'fill-rule': fillRule });
  }

  /** Why a region is lit, and how. */
  function lookOf(entry: Entry) {
    const { options, selected, hovered, focused } = scene;
    const lockedEffect = selected.has(entry) ? (entry.selectEffect ?? options.selectEffect) : undefined;
    return {
      'data-effect': lockedEffect ?? entry.effect ?? options.effect ?? 'subtle',
      'data-hovered': entry === hovered ? '' : null,
      'data-selected': selected.has(entry) ? '' : null,
      'data-focused': entry === focused ? '' : null,
    };
  }

  return {
    /** Touches only the elements of regions whose place or look has changed. */
    paint(): void {
      const { options, selected, hovered, focused } = scene;
      const wanted = new Set([...selected, hovered!, focused!].filter((entry) => entry && isShown(entry)));
      for (const [entry, { svg, hole }] of lit) {
        if (wanted.has(entry) && traces.of(entry).box) continue;
        svg.remove();
        hole.remove();
        lit.delete(entry);
      }
      for (const entry of wanted) {
        const trace = traces.of(entry);
        if (!trace.box) continue;
        const [highlight, look] = [lit.get(entry) ?? create(entry), lookOf(entry)];
        lit.set(entry, highlight);
        if (highlight.trace !== trace) place(entry, highlight, (highlight.trace = trace));
        if (highlight.look === (highlight.look = JSON.stringify(look))) continue;
        dress(highlight.svg, { zIndex: entry === hovered || entry === focused ? 1 : 0 }, look);
      }
      const display = options.dim && wanted.size ? '' : 'none';
      if (dimming.style.display !== display) dimming.style.display = display;
    },
    outline: (entries: Entry[]) => outlines.setAttribute('d', entries.map((entry) => traces.of(entry).path).join('')),
  };
}
