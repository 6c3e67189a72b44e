import { clamp, LatLng, LatLngBounds, mercator, type Place, Point } from './coordinates.js';
import { event } from './events.js';
import type { Facts } from './facts.js';
import { Lens } from './lens.js';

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
  /** The div's first child, which holds the map and its Street View. */
  readonly frame: HTMLElement;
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
    this.frame = element(div, { position: 'absolute', left: '0', top: '0', width: '100%', height: '100%' });
    this.root = element(this.frame, {
      position: 'absolute',
      inset: '0',
      overflow: 'hidden',
      background: '#e8e6ef',
      zIndex: '0',
    });
    this.root.className = 'gm-style';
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
    }).observe(this.frame);
  }

  // jsdom has no layout, so there the size is the one in the style.
  get width() {
    return (
      this.frame.clientWidth || this.div.clientWidth || (this.#hasLayout ? 0 : parseFloat(this.div.style.width) || 0)
    );
  }
  get height() {
    return (
      this.frame.clientHeight || this.div.clientHeight || (this.#hasLayout ? 0 : parseFloat(this.div.style.height) || 0)
    );
  }
  get #hasLayout() {
    return document.documentElement.clientWidth > 0;
  }
  get scale() {
    return 2 ** (this.zoom ?? 0);
  }
  get isVector() {
    return this.map.get('renderingType') === 'VECTOR';
  }
  get fractional(): boolean {
    return this.map.get('isFractionalZoomEnabled') ?? this.isVector;
  }
  /** A raster map keeps the heading and tilt that it is given, and shows neither. */
  get tilt() {
    return this.isVector ? clamp(this.map.get('tilt') ?? 0, 0, 67.5) : 0;
  }
  get lens() {
    const heading = this.isVector ? (this.map.get('heading') ?? 0) : 0;
    return new Lens(heading, this.tilt, this.height, this.facts.fieldOfView);
  }

  /** The pixels east and south from the centre to a place, on the nearest copy of the world unless told otherwise. */
  toGround(place: Place, nearest = true) {
    const [point, middle] = [place, this.center!].map(mercator.fromLatLngToPoint);
    const x = point.x - middle.x;
    return new Point((nearest ? x - 256 * Math.round(x / 256) : x) * this.scale, (point.y - middle.y) * this.scale);
  }
  fromGround(x: number, y: number, noWrap?: boolean) {
    const middle = mercator.fromLatLngToPoint(this.center!);
    return mercator.fromPointToLatLng({ x: middle.x + x / this.scale, y: middle.y + y / this.scale }, noWrap);
  }
  /** The div pixel of a place. */
  toPixel(place: Place, nearest = true) {
    return this.lens.toScreen(this.toGround(place, nearest));
  }
  toPlace(x: number, y: number, noWrap?: boolean) {
    const ground = this.lens.toGround(new Point(x, y));
    return this.fromGround(ground.x, ground.y, noWrap);
  }
  /** The ground at the four corners of the screen. */
  corners() {
    const { lens, width, height } = this;
    return [-0.5, 0.5].flatMap((x) => [-0.5, 0.5].map((y) => lens.toGround(new Point(x * width, y * height))));
  }
  pixelOf({ clientX, clientY }: MouseEvent) {
    const { left, top, width, height } = this.root.getBoundingClientRect();
    return new Point(
      (clientX - left) * (this.width / width || 1) - this.width / 2,
      (clientY - top) * (this.height / height || 1) - this.height / 2,
    );
  }
  bounds() {
    const [xs, ys] = (['x', 'y'] as const).map((axis) => this.corners().map((corner) => corner[axis]));
    return new LatLngBounds(
      this.fromGround(Math.min(...xs), Math.max(...ys), true),
      this.fromGround(Math.max(...xs), Math.min(...ys), true),
    );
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
  zoomAround(pixel: Point, zoom: number) {
    const { x, y } = this.lens.toGround(pixel);
    const share = 1 - this.scale / 2 ** this.allowedZoom(zoom);
    if (share) this.move(this.fromGround(x * share, y * share, true), zoom);
  }
  /** The heading or the tilt has changed. */
  turn() {
    if (this.ready && this.isVector) this.#announce('bounds_changed');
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
