import { Point } from './coordinates.js';
import { event } from './events.js';
import type { View } from './view.js';

export type Mouse = google.maps.MapMouseEvent;
/** Told of each step of a drag, with the pixels moved since it began. */
export type Drag = (phase: 'dragstart' | 'drag' | 'dragend', moved: Point, mouse: Mouse) => void;
export interface Target {
  emit(name: string, mouse: Mouse): void;
  grab?(): Drag | undefined;
}

/** The painted elements that take input in the map's place. */
export const targets = new WeakMap<EventTarget, Target>();
export const shields = new WeakMap<EventTarget, 'hits' | 'gestures'>();

const ARROWS: Record<string, [number, number]> = {
  ArrowLeft: [-1, 0],
  ArrowRight: [1, 0],
  ArrowUp: [0, -1],
  ArrowDown: [0, 1],
};
const ZOOM_KEYS: Record<string, number> = { '+': 1, '=': 1, '-': -1, _: -1 };

export function listenForGestures(view: View) {
  const { map, surface } = view;
  const pointers = new Map<number, Point>();
  let press: { from: Point; drag?: Drag; last?: Point } | undefined;
  let pinch: { gap: number; zoom: number } | undefined;
  let dragged = false;

  const handling = () => map.get('gestureHandling') ?? (map.get('draggable') === false ? 'none' : 'auto');
  const shielded = (dom: Event, kind?: string) =>
    dom.composedPath().some((node) => shields.has(node) && (!kind || shields.get(node) === kind));
  const free = (dom: Event) => view.ready && handling() !== 'none' && !shielded(dom, 'gestures');
  const targetOf = (dom: Event) =>
    dom
      .composedPath()
      .map((node) => targets.get(node))
      .find(Boolean);
  function mouseOf(domEvent: MouseEvent) {
    const { x, y } = view.pixelOf(domEvent);
    const mouse = { domEvent, latLng: view.toPlace(x, y), stopped: false, stop: () => void (mouse.stopped = true) };
    return mouse;
  }
  function announce(name: string, dom: MouseEvent) {
    if (!view.ready || shielded(dom) || (name === 'click' && dragged)) return;
    const [mouse, target] = [mouseOf(dom), targetOf(dom)];
    for (const each of name === 'contextmenu' ? [name, 'rightclick'] : [name]) {
      if (target) target.emit(each, mouse);
      else event.trigger(map, each, mouse);
    }
    if (name === 'dblclick' && !mouse.stopped && free(dom) && !map.get('disableDoubleClickZoom'))
      view.zoomAround(view.pixelOf(dom), view.zoom! + 1);
  }
  function pan(): Drag {
    let last = new Point(0, 0);
    return (phase, moved) => {
      if (phase === 'drag' && handling() !== 'none') {
        view.move(view.toPlace(last.x - moved.x, last.y - moved.y, true));
        last = moved;
      }
      event.trigger(map, phase);
    };
  }
  function spread() {
    const [a, b] = pointers.values();
    return { gap: Math.hypot(a.x - b.x, a.y - b.y), middle: new Point((a.x + b.x) / 2, (a.y + b.y) / 2) };
  }
  function endPress(dom: PointerEvent) {
    const ended = press;
    press = undefined;
    if (ended?.last) ended.drag?.('dragend', ended.last, mouseOf(dom));
  }
  function move(dom: PointerEvent) {
    if (!pointers.has(dom.pointerId)) return;
    const at = view.pixelOf(dom);
    pointers.set(dom.pointerId, at);
    if (pinch) return view.zoomAround(spread().middle, pinch.zoom + Math.log2(spread().gap / pinch.gap));
    if (!press) return;
    const moved = new Point(at.x - press.from.x, at.y - press.from.y);
    if (!press.last && Math.hypot(moved.x, moved.y) < 3) return;
    if (!press.last) press.drag?.('dragstart', moved, mouseOf(dom));
    dragged = true;
    press.last = moved;
    press.drag?.('drag', moved, mouseOf(dom));
  }
  function release(dom: PointerEvent) {
    if (!pointers.delete(dom.pointerId)) return;
    pinch = undefined;
    endPress(dom);
    if (pointers.size) return;
    window.removeEventListener('pointermove', move);
    window.removeEventListener('pointerup', release, true);
    window.removeEventListener('pointercancel', release, true);
    view.held = false;
    if (dragged) view.settle();
    if (dom.type === 'pointerup' && view.facts.clickPrecedesDomClick) announce('click', dom);
  }

  surface.addEventListener('pointerdown', () => (dragged = false), true);
  surface.addEventListener('pointerdown', (dom) => {
    if (!view.ready || dom.button || shielded(dom, 'gestures')) return;
    pointers.set(dom.pointerId, view.pixelOf(dom));
    view.held = true;
    if (pointers.size === 1) {
      const pans = free(dom) && !(dom.pointerType === 'touch' && handling() === 'cooperative');
      press = { from: view.pixelOf(dom), drag: targetOf(dom)?.grab?.() ?? (pans ? pan() : undefined) };
    } else {
      endPress(dom);
      dragged = true;
      if (free(dom)) pinch = { gap: spread().gap || 1, zoom: view.zoom! };
    }
    window.addEventListener('pointermove', move);
    window.addEventListener('pointerup', release, true);
    window.addEventListener('pointercancel', release, true);
  });

  for (const name of [
    'click',
    'dblclick',
    'contextmenu',
    'mousemove',
    'mousedown',
    'mouseup',
    'mouseover',
    'mouseout',
  ] as const) {
    if (name !== 'click' || !view.facts.clickPrecedesDomClick)
      surface.addEventListener(name, (dom) => announce(name, dom));
  }
  surface.addEventListener(
    'wheel',
    (dom) => {
      if (!free(dom) || map.get('scrollwheel') === false || (handling() === 'cooperative' && !dom.ctrlKey)) return;
      dom.preventDefault();
      view.zoomAround(view.pixelOf(dom), view.zoom! - (view.fractional ? dom.deltaY / 200 : Math.sign(dom.deltaY)));
    },
    { passive: false },
  );
  surface.addEventListener('keydown', (dom) => {
    if (!view.ready || dom.target !== surface || map.get('keyboardShortcuts') === false) return;
    const [arrow, step] = [ARROWS[dom.key], ZOOM_KEYS[dom.key]];
    if (arrow) view.move(view.toPlace(arrow[0] * 80, arrow[1] * 80, true));
    if (step) view.move(null, view.zoom! + step);
    if (arrow || step) dom.preventDefault();
  });
}
