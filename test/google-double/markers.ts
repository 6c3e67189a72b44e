import { type LatLng, LatLngAltitude, type Place, toLatLng } from './coordinates.js';
import { event, MVCObject, watch } from './events.js';
import { shifted, svg } from './figure.js';
import { type Drag, type Mouse, targets } from './gestures.js';
import { element, painter, type View } from './view.js';

const pin = () =>
  element(null, { width: '26px', height: '37px', background: '#7a5cc7', borderRadius: '13px 13px 50% 50%' });

function place(view: View, node: HTMLElement, at: Place, zIndex?: number | null) {
  const { x, y } = view.toPixel(at);
  Object.assign(node.style, { position: 'absolute', left: `${x}px`, top: `${y}px`, zIndex: `${zIndex ?? 0}` });
  if (node.parentNode !== view.panes.overlayMouseTarget) view.panes.overlayMouseTarget.append(node);
}

function markerDrag(
  view: View,
  from: Place,
  write: (to: LatLng) => void,
  emit: (name: string, mouse: Mouse) => void,
): Drag {
  return (phase, moved, mouse) => {
    const latLng = phase === 'dragstart' ? toLatLng(from) : shifted(view, from, moved);
    if (phase === 'drag') write(latLng);
    emit(phase, { ...mouse, latLng });
    if (phase === 'drag' && !view.facts.midDragPositionHolds) write(latLng);
  };
}

function iconElement(icon: google.maps.MarkerOptions['icon']) {
  if (typeof icon === 'string') icon = { url: icon };
  if (icon && 'path' in icon) {
    const holder = element(null, {});
    const path = svg(svg(holder, 'svg'), 'path');
    path.setAttribute(
      'd',
      typeof icon.path === 'string' ? icon.path : icon.path ? 'M0 0L2 5H-2Z' : 'M-1 0a1 1 0 0 0 2 0a1 1 0 0 0-2 0',
    );
    path.setAttribute(
      'transform',
      `scale(${icon.scale ?? 1}) translate(${-(icon.anchor?.x ?? 0)} ${-(icon.anchor?.y ?? 0)})`,
    );
    Object.assign(path.style, {
      fill: icon.fillColor ?? 'black',
      fillOpacity: icon.fillOpacity ?? 0,
      stroke: icon.strokeColor ?? 'black',
      strokeWidth: icon.strokeWeight ?? icon.scale ?? 1,
      vectorEffect: 'non-scaling-stroke',
      pointerEvents: 'inherit',
    });
    (path.parentNode as SVGElement).style.pointerEvents = 'inherit';
    return holder;
  }
  const image = icon ? Object.assign(new Image(), { src: icon.url, draggable: false }) : pin();
  const size = icon?.scaledSize ?? icon?.size;
  if (size) Object.assign(image.style, { width: `${size.width}px`, height: `${size.height}px` });
  image.style.position = 'absolute';
  image.style.transform = icon?.anchor
    ? `translate(${-icon.anchor.x}px, ${-icon.anchor.y}px)`
    : 'translate(-50%, -100%)';
  return image;
}

type Property = 'Clickable' | 'Draggable' | 'Icon' | 'Label' | 'Map' | 'Position' | 'Title' | 'Visible' | 'ZIndex';

export function defineMarker() {
  return class Marker
    extends MVCObject
    implements Pick<google.maps.Marker, `${'get' | 'set'}${Property}` | 'setOptions'>
  {
    static readonly MAX_ZINDEX = 1_000_000;
    #node?: HTMLElement;
    #icon: unknown;
    constructor(options?: google.maps.MarkerOptions) {
      super();
      watch(
        this,
        painter(
          () => this.getMap(),
          (view) => this.#paint(view),
          () => this.#node?.remove(),
        ),
      );
      this.setValues(options);
    }
    #paint(view: View) {
      const at = this.getPosition();
      if (!at || !this.getVisible()) return this.#node?.remove();
      const node = (this.#node ??= element(null, { cursor: 'pointer' }));
      if (!node.firstChild || this.#icon !== this.getIcon())
        node.replaceChildren(iconElement((this.#icon = this.getIcon())));
      node.title = this.getTitle() ?? '';
      node.style.pointerEvents = this.getClickable() || this.getDraggable() ? 'all' : 'none';
      place(view, node, at, this.getZIndex());
      const emit = (name: string, mouse: Mouse) => event.trigger(this, name, mouse);
      const write = (to: LatLng) => to.equals(this.getPosition()) || this.setPosition(to);
      targets.set(node, {
        emit: (name, mouse) => emit(name, Object.assign(mouse, { latLng: at })),
        grab: () => (this.getDraggable() ? markerDrag(view, at, write, emit) : undefined),
      });
    }
    setOptions(options: google.maps.MarkerOptions | null) {
      this.setValues(options);
    }
    getPosition(): google.maps.LatLng | null | undefined {
      return this.get('position');
    }
    setPosition(position?: Place | null) {
      this.set('position', position && toLatLng(position));
    }
    getMap(): google.maps.Map | null {
      return this.get('map') ?? null;
    }
    setMap(map: google.maps.Map | google.maps.StreetViewPanorama | null) {
      this.set('map', map);
    }
    getClickable() {
      return this.get('clickable') !== false;
    }
    setClickable(clickable: boolean) {
      this.set('clickable', clickable);
    }
    getDraggable() {
      return !!this.get('draggable');
    }
    setDraggable(draggable: boolean | null) {
      this.set('draggable', draggable);
    }
    getVisible() {
      return this.get('visible') !== false;
    }
    setVisible(visible: boolean) {
      this.set('visible', visible);
    }
    getIcon(): google.maps.MarkerOptions['icon'] {
      return this.get('icon');
    }
    setIcon(icon?: google.maps.MarkerOptions['icon']) {
      this.set('icon', icon);
    }
    getLabel(): google.maps.MarkerOptions['label'] {
      return this.get('label');
    }
    setLabel(label?: google.maps.MarkerOptions['label']) {
      this.set('label', label);
    }
    getTitle(): string | undefined {
      return this.get('title');
    }
    setTitle(title?: string | null) {
      this.set('title', title);
    }
    getZIndex(): number | undefined {
      return this.get('zIndex');
    }
    setZIndex(zIndex?: number | null) {
      this.set('zIndex', zIndex);
    }
  };
}

type Advanced = google.maps.marker.AdvancedMarkerElement;
const REACTIVE = [
  'map',
  'position',
  'content',
  'anchorLeft',
  'anchorTop',
  'gmpDraggable',
  'gmpClickable',
  'zIndex',
] as const;

export function defineAdvancedMarker() {
  // Node has no elements: there a marker keeps its properties and listeners, and is never painted.
  const Base = (globalThis.HTMLElement ?? EventTarget) as typeof HTMLElement;

  class AdvancedMarkerElement
    extends Base
    implements Pick<Advanced, (typeof REACTIVE)[number] | 'element' | 'addListener'>
  {
    declare map: Advanced['map'];
    declare position: Advanced['position'];
    declare content: Advanced['content'];
    declare anchorLeft: Advanced['anchorLeft'];
    declare anchorTop: Advanced['anchorTop'];
    declare gmpDraggable: Advanced['gmpDraggable'];
    declare gmpClickable: Advanced['gmpClickable'];
    declare zIndex: Advanced['zIndex'];
    #values: Record<string, unknown> = {};
    #repaint = painter(
      () => this.map,
      (view) => this.#paint(view),
      () => this.remove(),
    );

    static {
      for (const key of REACTIVE) {
        Object.defineProperty(this.prototype, key, {
          get(this: AdvancedMarkerElement) {
            return this.#values[key] ?? null;
          },
          set(this: AdvancedMarkerElement, value: unknown) {
            this.#values[key] = value;
            this.#repaint();
          },
        });
      }
    }
    constructor(options?: google.maps.marker.AdvancedMarkerElementOptions) {
      super();
      Object.assign(this, options);
    }
    get element(): HTMLElement {
      return this;
    }
    addListener(name: string, handler: Parameters<Advanced['addListener']>[1]) {
      return event.addListener(this, name, handler);
    }

    #paint(view: View) {
      const at = this.position;
      if (!at) return this.remove();
      const content = (this.#values.content ??= this.firstChild ?? pin()) as Node;
      if (content.parentNode !== this) this.replaceChildren(content);
      Object.assign(this.style, {
        width: 'max-content',
        transform: `translate(${this.anchorLeft ?? '-50%'}, ${this.anchorTop ?? '-100%'})`,
      });
      place(view, this, at, this.zIndex);
      const emit = (name: string, mouse: Mouse) => {
        event.trigger(this, name, mouse);
        if (name.startsWith('drag') ? view.facts.markersFireGmpDrag : name === 'click' && this.gmpClickable)
          this.dispatchEvent(new Event(`gmp-${name}`));
      };
      const write = (to: LatLng) => (this.position = new LatLngAltitude(to));
      targets.set(this, { emit, grab: () => (this.gmpDraggable ? markerDrag(view, at, write, emit) : undefined) });
    }
  }

  if (typeof customElements !== 'undefined') {
    // A name can be defined once, and a page may hold several doubles.
    let name = 'gmp-advanced-marker';
    for (let copy = 2; customElements.get(name); copy++) name = `gmp-advanced-marker-${copy}`;
    customElements.define(name, AdvancedMarkerElement);
  }
  return AdvancedMarkerElement;
}
