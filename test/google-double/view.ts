import { clamp, LatLng, LatLngBounds, mercator, type Place, Point } from './coordinates.js';
import { event } from './events.js';
import type { Facts } from './facts.js';

export function element(parent: Element | null, style: Partial<CSSStyleDeclaration>, tag = 'div') {
  const made = document.createElement(tag);
  Object.assign(made.style, style);
  parent?.append(made);
  return made;
}

export const views = new WeakMap<object, View>();

/** A map's camera and elements, which users of the API never see. */
export class View {
  center?: LatLng;
  zoom?: number;
  ready = false;
  held = false;
  readonly painters = new Set<() => void>();
  readonly root: HTMLElement;
  readonly surface: HTMLElement;
  readonly panes: google.maps.MapPanes;
  #pending = new Set<string>();
  #idle?: ReturnType<typeof setTimeout>;

  constructor(
    readonly map: google.maps.MVCObject,
    readonly div: HTMLElement,
    readonly facts: Facts,
  ) {
    views.set(map, this);
    if (!['absolute', 'fixed'].includes(getComputedStyle(div).position)) div.style.position = 'relative';
    this.root = element(div, {
      position: 'absolute',
      inset: '0',
      overflow: 'hidden',
      background: '#e8e6ef',
      zIndex: '0',
    });
    element(this.root, { position: 'absolute', left: '8px', bottom: '6px', font: '13px sans-serif' }).textContent =
      'Test double: not a Google map';
    this.surface = element(this.root, {
      position: 'absolute',
      inset: '0',
      zIndex: '0',
      touchAction: 'none',
      userSelect: 'none',
    });
    this.surface.tabIndex = 0;
    // Panes start at the middle of the map, so that div pixels differ from container pixels.
    const pane = (zIndex: number) =>
      element(this.surface, { position: 'absolute', left: '50%', top: '50%', width: '100%', zIndex: `${zIndex}` });
    this.panes = {
      mapPane: pane(100),
      overlayLayer: pane(101),
      markerLayer: pane(103),
      overlayMouseTarget: pane(106),
      floatPane: pane(107),
    };
    let size = `${this.width} ${this.height}`;
    if (typeof ResizeObserver === 'undefined') return;
    new ResizeObserver(() => {
      if (size !== (size = `${this.width} ${this.height}`) && this.ready) this.#announce('bounds_changed');
    }).observe(div);
  }

  // jsdom has no layout, so there the size is the one in the style.
  get width() {
    return this.div.clientWidth || (this.#hasLayout ? 0 : parseFloat(this.div.style.width) || 0);
  }
  get height() {
    return this.div.clientHeight || (this.#hasLayout ? 0 : parseFloat(this.div.style.height) || 0);
  }
  get #hasLayout() {
    return document.documentElement.clientWidth > 0;
  }
  get scale() {
    return 2 ** (this.zoom ?? 0);
  }
  get fractional(): boolean {
    return this.map.get('isFractionalZoomEnabled') ?? this.map.get('renderingType') === 'VECTOR';
  }

  /** The div pixel of a place, on the nearest copy of the world unless told otherwise. */
  toPixel(place: Place, nearest = true) {
    const [point, middle] = [place, this.center!].map(mercator.fromLatLngToPoint);
    const x = point.x - middle.x;
    return new Point((nearest ? x - 256 * Math.round(x / 256) : x) * this.scale, (point.y - middle.y) * this.scale);
  }
  toPlace(x: number, y: number, noWrap?: boolean) {
    const middle = mercator.fromLatLngToPoint(this.center!);
    return mercator.fromPointToLatLng({ x: middle.x + x / this.scale, y: middle.y + y / this.scale }, noWrap);
  }
  pixelOf({ clientX, clientY }: MouseEvent) {
    const { left, top, width, height } = this.root.getBoundingClientRect();
    return new Point(
      (clientX - left) * (this.width / width || 1) - this.width / 2,
      (clientY - top) * (this.height / height || 1) - this.height / 2,
    );
  }
  bounds() {
    const [x, y] = [this.width / 2, this.height / 2];
    return new LatLngBounds(this.toPlace(-x, y, true), this.toPlace(x, -y, true));
  }
  allowedZoom(zoom: number) {
    return clamp(
      this.fractional ? zoom : Math.round(zoom),
      this.map.get('minZoom') ?? 0,
      this.map.get('maxZoom') ?? 22,
    );
  }

  move(place: Place | null | undefined, zoom?: number | null) {
    let center = place ? new LatLng(place, true) : this.center;
    zoom ??= this.zoom;
    if ([center?.lat(), center?.lng(), zoom].some((part) => part !== undefined && !Number.isFinite(part)))
      throw new TypeError('the camera needs finite numbers');
    if (zoom !== undefined) zoom = this.allowedZoom(zoom);
    if (center && zoom !== undefined && this.map.get('restriction')) [center, zoom] = this.#restrict(center, zoom);
    const names = [
      ...(zoom === this.zoom ? [] : ['zoom_changed']),
      ...(!center || center.equals(this.center) ? [] : ['center_changed']),
    ];
    [this.center, this.zoom] = [center, zoom];
    if (!names.length) return;
    if (this.ready) return this.#announce(...names, 'bounds_changed');
    this.#announce(...names);
    if (!center || zoom === undefined) return;
    setTimeout(() => {
      if (this.ready) return;
      this.ready = true;
      this.#announce('projection_changed', 'bounds_changed', 'tilesloaded');
    });
  }
  /** Zooms while keeping one div pixel over the same place. */
  zoomAround({ x, y }: Point, zoom: number) {
    const share = 1 - this.scale / 2 ** this.allowedZoom(zoom);
    if (share) this.move(this.toPlace(x * share, y * share, true), zoom);
  }
  settle() {
    clearTimeout(this.#idle);
    if (this.ready) this.#idle = setTimeout(() => this.held || event.trigger(this.map, 'idle'), 50);
  }

  #restrict(center: LatLng, zoom: number): [LatLng, number] {
    const { latLngBounds, strictBounds }: google.maps.MapRestriction = this.map.get('restriction');
    const bounds = new LatLngBounds(latLngBounds);
    const [sw, ne, point] = [bounds.getSouthWest(), bounds.getNorthEast(), center].map(mercator.fromLatLngToPoint);
    const [width, height] = [(bounds.toSpan().lng() * 256) / 360, sw.y - ne.y];
    const least = Math.log2((strictBounds ? Math.max : Math.min)(this.width / width, this.height / height));
    zoom = Math.max(zoom, this.fractional ? least : (strictBounds ? Math.ceil : Math.floor)(least));
    const within = (value: number, start: number, span: number, pixels: number) => {
      const half = Math.min(span, pixels / 2 ** zoom) / 2;
      return clamp(value, start + half, start + span - half);
    };
    const west = sw.x + 256 * Math.round((point.x - sw.x - width / 2) / 256);
    const [x, y] = [
      width < 256 ? within(point.x, west, width, this.width) : point.x,
      within(point.y, ne.y, height, this.height),
    ];
    return [x === point.x && y === point.y ? center : mercator.fromPointToLatLng({ x, y }, true), zoom];
  }
  #announce(...names: string[]) {
    if (this.ready) for (const paint of [...this.painters]) if (this.painters.has(paint)) paint();
    this.settle();
    if (this.facts.cameraEventsAreSynchronous) return names.forEach((name) => event.trigger(this.map, name));
    for (const name of names) this.#pending.add(name);
    setTimeout(() => {
      for (const name of [...this.#pending]) if (this.#pending.delete(name)) event.trigger(this.map, name);
    });
  }
}

/** Gives a function that keeps something painted on the map it is on now, once that map is ready. */
export function painter(mapOf: () => object | null | undefined, paint: (view: View) => void, erase: () => void) {
  let view: View | undefined;
  let queued = false;
  const now = () => void (view?.ready && paint(view));
  return () => {
    const map = mapOf();
    const next = map ? views.get(map) : undefined;
    if (next !== view) {
      if (view?.painters.delete(now)) erase();
      view = next;
      view?.painters.add(now);
    }
    if (queued || !view) return;
    queued = true;
    queueMicrotask(() => {
      queued = false;
      now();
    });
  };
}
