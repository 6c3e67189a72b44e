import { addDiv, addSvg, uniqueId, type Overlay } from '../overlay';
import type { Entry } from './entry';
import type { Trace, Tracer } from './trace';

/** Why a region is lit, and how. */
export interface Look {
  hovered: boolean;
  selected: boolean;
  focused: boolean;
  effect: string;
}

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
export function highlights({ root, svg: canvas }: Overlay, traces: Tracer) {
  const lit = new Map<Entry, Highlight>();
  const whole = { width: '100%', height: '100%' };
  const mask = addSvg(canvas, 'mask', 'mask', {});
  mask.id = uniqueId();
  const sheets = [addSvg(mask, 'rect', 'lit', { fill: '#fff' }), addSvg(canvas, 'rect', 'dim', { display: 'none' })];
  for (const sheet of sheets) for (const side in whole) sheet.setAttribute(side, '100%');
  const dimming = sheets[1];
  dimming.setAttribute('mask', `url(#${mask.id})`);
  const outlines = addSvg(canvas, 'path', 'outlines', {});
  // Composited apart, so that a hover does not have the map beneath it painted again.
  const layer = addDiv(root, 'highlights', { position: 'absolute', ...whole, willChange: 'transform' });
  layer.setAttribute('aria-hidden', 'true');

  function create({ region, extras, className }: Entry): Highlight {
    // An SVG of its own is a CSS box, which every browser can filter, mask and scale about its middle.
    const svg = addSvg(layer, 'svg', 'region', { position: 'absolute', overflow: 'visible', maxWidth: 'none' });
    svg.classList.add(...(className?.match(/\S+/g) ?? []));
    svg.dataset.id = `${region.id}`;
    const picture = extras.paint && addSvg(svg, 'g', 'picture', {});
    const area = addSvg(svg, 'path', 'area', {});
    area.setAttribute('pathLength', '1');
    return { svg, picture, area, hole: addSvg(mask, 'path', 'hole', { fill: '#000' }) };
  }

  function place({ extras }: Entry, { svg, picture, area, hole }: Highlight, { path, box, fillRule }: Trace): void {
    const [left, top, width, height] = [
      box![0] - PAD,
      box![1] - PAD,
      ...[0, 1].map((i) => box![i + 2] - box![i] + 2 * PAD),
    ];
    Object.assign(svg.style, { left: `${left}px`, top: `${top}px`, width: `${width}px`, height: `${height}px` });
    svg.setAttribute('viewBox', `${left} ${top} ${width} ${height}`);
    if (picture) extras.paint!(picture, path);
    for (const each of [area, hole]) {
      each.setAttribute('d', extras.isCutOut ? '' : path);
      each.setAttribute('fill-rule', fillRule ?? 'evenodd');
    }
  }

  return {
    /** Touches only the elements of regions whose place or look has changed. */
    paint(looks: Map<Entry, Look>, isDimmed?: boolean): void {
      for (const [entry, { svg, hole }] of lit) {
        if (looks.has(entry) && traces.of(entry).box) continue;
        svg.remove();
        hole.remove();
        lit.delete(entry);
      }
      for (const [entry, { effect, ...states }] of looks) {
        const trace = traces.of(entry);
        if (!trace.box) continue;
        const highlight = lit.get(entry) ?? create(entry);
        const [{ svg }, look] = [highlight, `${effect} ${Object.values(states)}`];
        lit.set(entry, highlight);
        if (highlight.trace !== trace) place(entry, highlight, (highlight.trace = trace));
        if (highlight.look === look) continue;
        highlight.look = look;
        svg.dataset.effect = effect;
        svg.style.zIndex = states.hovered || states.focused ? '1' : '0';
        for (const [state, isOn] of Object.entries(states)) svg.toggleAttribute(`data-${state}`, isOn);
      }
      const display = isDimmed && looks.size ? '' : 'none';
      if (dimming.style.display !== display) dimming.style.display = display;
    },
    outline: (entries: Entry[]) => outlines.setAttribute('d', entries.map((entry) => traces.of(entry).path).join('')),
  };
}
