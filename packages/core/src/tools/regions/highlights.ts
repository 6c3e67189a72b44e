import { addHtml, addSvg, updateElement, uniqueId } from '../../dom/elements';
import type { MapOverlay } from '../../dom/overlay';
import { isShown, type RegionRecord } from './record';
import type { RegionPath, RegionPaths } from './paths';
import type { RegionsScene } from './view';

interface Highlight {
  svg: SVGElement;
  picture?: SVGElement;
  area: SVGElement;
  /** Its hole in the dimming. */
  hole: SVGElement;
  path?: RegionPath;
  look?: string;
}

/** Room for the stroke, in pixels. */
const PAD = 4;

/** Paints the few regions that are lit. All the others have no element here, or share one. */
export function highlights({ root, svg: canvas }: MapOverlay, scene: RegionsScene, paths: RegionPaths) {
  const lit = new Map<RegionRecord, Highlight>();
  const whole = { width: '100%', height: '100%' };
  const mask = addSvg(canvas, 'mask', 'mask', {}, { id: uniqueId() });
  addSvg(mask, 'rect', 'lit', { fill: '#fff' }, whole);
  const dimming = addSvg(canvas, 'rect', 'dim', { display: 'none' }, { ...whole, mask: `url(#${mask.id})` });
  const outlines = addSvg(canvas, 'path', 'outlines');
  // Composited apart, so that a hover does not have the map beneath it painted again.
  const composited = { position: 'absolute', ...whole, willChange: 'transform' };
  const layer = addHtml(root, 'div', 'highlights', composited, { 'aria-hidden': true });

  function create({ region, native, className = '' }: RegionRecord): Highlight {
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

  function place(
    { native }: RegionRecord,
    { svg, picture, area, hole }: Highlight,
    { path, box, fillRule }: RegionPath,
  ): void {
    const [left, top, right, bottom] = box!;
    const padded = [left - PAD, top - PAD, right - left + 2 * PAD, bottom - top + 2 * PAD];
    const [x, y, width, height] = padded.map((length) => `${length}px`);
    updateElement(svg, { left: x, top: y, width, height }, { viewBox: padded.join(' ') });
    if (picture) native.paint!(picture, path);
    for (const each of [area, hole]) updateElement(each, {}, { d: native.isCutOut ? '' : path, 'fill-rule': fillRule });
  }

  /** Why a region is lit, and how. */
  function lookOf(record: RegionRecord) {
    const { options, selected, hovered, focused } = scene;
    const lockedEffect = selected.has(record) ? (record.selectEffect ?? options.selectEffect) : undefined;
    return {
      'data-effect': lockedEffect ?? record.effect ?? options.effect ?? 'subtle',
      'data-hovered': record === hovered ? '' : null,
      'data-selected': selected.has(record) ? '' : null,
      'data-focused': record === focused ? '' : null,
    };
  }

  return {
    /** Touches only the elements of regions whose place or look has changed. */
    paint(): void {
      const { options, selected, hovered, focused } = scene;
      const wanted = new Set([...selected, hovered!, focused!].filter((record) => record && isShown(record)));
      for (const [record, { svg, hole }] of lit) {
        if (wanted.has(record) && paths.of(record).box) continue;
        svg.remove();
        hole.remove();
        lit.delete(record);
      }
      for (const record of wanted) {
        const path = paths.of(record);
        if (!path.box) continue;
        const [highlight, look] = [lit.get(record) ?? create(record), lookOf(record)];
        lit.set(record, highlight);
        if (highlight.path !== path) {
          highlight.path = path;
          place(record, highlight, path);
        }
        const lookKey = JSON.stringify(look);
        if (highlight.look === lookKey) continue;
        highlight.look = lookKey;
        updateElement(highlight.svg, { zIndex: record === hovered || record === focused ? 1 : 0 }, look);
      }
      const display = options.dim && wanted.size ? '' : 'none';
      if (dimming.style.display !== display) dimming.style.display = display;
    },
    strokeAll: (records: RegionRecord[]) =>
      outlines.setAttribute(
        'd',
        records.map((record) => record.native.outlinePath?.() ?? paths.of(record).path).join(''),
      ),
  };
}
