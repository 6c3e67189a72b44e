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
  /** One for each world copy, as an effect scales about the middle of its own. */
  const lit = new Map<RegionRecord, Highlight[]>();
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
    const [left, top, right, bottom] = box;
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

  function light(record: RegionRecord, highlight: Highlight, path: RegionPath): void {
    if (highlight.path !== path) {
      highlight.path = path;
      place(record, highlight, path);
    }
    const look = lookOf(record);
    const lookKey = JSON.stringify(look);
    if (highlight.look === lookKey) return;
    highlight.look = lookKey;
    updateElement(highlight.svg, { zIndex: record === scene.hovered || record === scene.focused ? 1 : 0 }, look);
  }

  return {
    /** Touches only the elements of regions whose place or look has changed. */
    paint(): void {
      const { options, selected, hovered, focused } = scene;
      const wanted = new Set([...selected, hovered!, focused!].filter((record) => record && isShown(record)));
      for (const record of new Set([...lit.keys(), ...wanted])) {
        const [copies, own] = [wanted.has(record) ? paths.of(record) : [], lit.get(record) ?? []];
        for (const { svg, hole } of own.splice(copies.length)) {
          svg.remove();
          hole.remove();
        }
        copies.forEach((path, i) => light(record, (own[i] ??= create(record)), path));
        if (own.length) lit.set(record, own);
        else lit.delete(record);
      }
      const display = options.dim && wanted.size ? '' : 'none';
      if (dimming.style.display !== display) dimming.style.display = display;
    },
    strokeAll: (records: RegionRecord[]) =>
      outlines.setAttribute(
        'd',
        records.flatMap((record) => record.native.outlinePath?.() ?? paths.of(record).map(({ path }) => path)).join(''),
      ),
  };
}
