import { type Box, LatLngBounds, mercator, type Place } from './coordinates.js';
import { MVCArray, MVCObject, watch } from './events.js';
import type { Facts } from './facts.js';
import { listenForGestures } from './gestures.js';
import { StreetViewPanorama } from './street-view.js';
import { element, View } from './view.js';

export const ControlPosition = {
  TOP_LEFT: 1,
  TOP_CENTER: 2,
  TOP_RIGHT: 3,
  LEFT_CENTER: 4,
  LEFT_TOP: 5,
  LEFT_BOTTOM: 6,
  RIGHT_TOP: 7,
  RIGHT_CENTER: 8,
  RIGHT_BOTTOM: 9,
  BOTTOM_LEFT: 10,
  BOTTOM_CENTER: 11,
  BOTTOM_RIGHT: 12,
} satisfies Partial<typeof google.maps.ControlPosition>;

function controlsOf(view: View) {
  const controls = Array.from({ length: 26 }, () => new MVCArray<HTMLElement>());
  for (const [name, position] of Object.entries(ControlPosition)) {
    const side = (start: string, end: string) => {
      const found = [start, end].find((word) => name.includes(word.toUpperCase()));
      return found ? { [found]: '0' } : { [start]: '50%' };
    };
    const corner = element(view.root, { position: 'absolute', ...side('top', 'bottom'), ...side('left', 'right') });
    watch(controls[position], () => corner.replaceChildren(...controls[position].getArray()));
  }
  return controls;
}

function addButton(view: View, title: string, text: string, style: Partial<CSSStyleDeclaration>, act: () => unknown) {
  const size = { position: 'absolute', right: '10px', width: '40px', height: '40px' };
  const button = element(view.root, { ...size, ...style }, 'button');
  button.addEventListener('click', act);
  return Object.assign(button, { type: 'button', textContent: text, title, ariaLabel: title });
}

type Used =
  | 'controls'
  | 'data'
  | 'mapTypes'
  | 'fitBounds'
  | 'moveCamera'
  | 'panBy'
  | 'panTo'
  | 'setOptions'
  | `get${'Bounds' | 'Div' | 'MapCapabilities' | 'Projection' | 'RenderingType'}`
  | `${'get' | 'set'}${'Center' | 'Zoom' | 'Heading' | 'Tilt' | 'MapTypeId'}`;

export function defineMap(
  facts: Facts,
  defaults: google.maps.MapOptions,
  Data: new (options: google.maps.Data.DataOptions) => google.maps.Data,
) {
  return class Map extends MVCObject implements Pick<google.maps.Map, Used> {
    static readonly DEMO_MAP_ID = 'DEMO_MAP_ID';
    controls: google.maps.MVCArray<HTMLElement>[];
    data: google.maps.Data;
    mapTypes = new MVCObject();
    #view: View;

    constructor(div: HTMLElement, options: google.maps.MapOptions = {}) {
      super();
      const view = (this.#view = new View(this, div, facts));
      this.controls = controlsOf(view);
      this.mapTypes.set('roadmap', { minZoom: 0, maxZoom: 22, projection: mercator, radius: facts.earthRadius });
      const zoomIn = addButton(view, 'Zoom in', '+', { bottom: '24px' }, () => {
        if (view.ready) view.move(null, view.zoom! + 1);
      });
      const fullscreen = addButton(view, 'Toggle fullscreen view', '⤢', { top: '10px' }, () =>
        document.fullscreenElement
          ? document.exitFullscreen()
          : (facts.fullscreenTakesFirstChild ? view.frame : div).requestFullscreen(),
      );
      this.setStreetView(new StreetViewPanorama(view.frame, { visible: false }));
      watch(this, () => {
        // Google shows it unasked. Here it would lie in the way of tests that are about something else.
        fullscreen.hidden = !this.get('fullscreenControl');
        view.surface.style.cursor = this.get('draggableCursor') ?? 'grab';
        zoomIn.hidden = !(this.get('zoomControl') ?? !this.get('disableDefaultUI'));
      });
      listenForGestures(view);
      this.setOptions({ mapTypeId: 'roadmap', ...defaults, ...options });
      this.data = new Data({ map: this as unknown as google.maps.Map });
    }
    override get(key: string): any {
      return key === 'center' || key === 'zoom' ? this.#view[key] : super.get(key);
    }
    override set(key: string, value: any) {
      if (key === 'center' || key === 'zoom') return this.moveCamera({ [key]: value });
      super.set(key, value);
      if (key === 'heading' || key === 'tilt') this.#view.turn();
      if (['minZoom', 'maxZoom', 'restriction', 'isFractionalZoomEnabled'].includes(key)) this.#view.move(null);
    }
    setOptions(options: google.maps.MapOptions | null) {
      const { center, zoom, ...rest } = options ?? {};
      this.setValues(rest);
      if (center || zoom != null) this.#view.move(center, zoom);
    }
    getDiv() {
      return this.#view.div;
    }
    getMapCapabilities() {
      return { isAdvancedMarkersAvailable: !!this.get('mapId') };
    }
    getStreetView(): StreetViewPanorama {
      return this.get('streetView');
    }
    setStreetView(panorama: StreetViewPanorama) {
      this.set('streetView', panorama);
    }
    getCenter() {
      return this.#view.center;
    }
    getZoom() {
      return this.#view.zoom;
    }
    getBounds() {
      return this.#view.ready ? this.#view.bounds() : undefined;
    }
    getProjection() {
      return this.#view.ready ? mercator : undefined;
    }
    getRenderingType(): google.maps.RenderingTypeString {
      return this.#view.ready ? (this.get('renderingType') ?? 'RASTER') : 'UNINITIALIZED';
    }
    getMapTypeId(): string {
      return this.get('mapTypeId');
    }
    setMapTypeId(id: string) {
      this.set('mapTypeId', id);
    }
    getHeading(): number {
      return this.get('heading') ?? 0;
    }
    setHeading(heading: number) {
      this.set('heading', heading);
    }
    getTilt(): number {
      return this.#view.tilt;
    }
    setTilt(tilt: number) {
      this.set('tilt', tilt);
    }
    setCenter(center: Place) {
      this.#view.move(center);
    }
    setZoom(zoom: number) {
      this.#view.move(null, zoom);
    }
    panTo(center: Place) {
      this.#view.move(center);
    }
    panBy(x: number, y: number) {
      if (this.#view.center) this.#view.move(this.#view.toPlace(x, y, true));
    }
    moveCamera({ center, zoom, ...angles }: google.maps.CameraOptions) {
      this.setValues(angles);
      this.#view.move(center, zoom);
    }
    fitBounds(box: Box, padding: number | google.maps.Padding = 0) {
      const [view, bounds] = [this.#view, new LatLngBounds(box)];
      const [top, right, bottom, left] = (['top', 'right', 'bottom', 'left'] as const).map((side) =>
        typeof padding === 'number' ? padding : (padding[side] ?? 0),
      );
      const [sw, ne] = [bounds.getSouthWest(), bounds.getNorthEast()].map(mercator.fromLatLngToPoint);
      const width = (bounds.toSpan().lng() * 256) / 360;
      const fit =
        Math.log2(Math.min((view.width - left - right) / width, (view.height - top - bottom) / (sw.y - ne.y))) || 0;
      const zoom = view.allowedZoom(view.fractional ? fit : Math.floor(fit));
      const middle = {
        x: sw.x + (width + (right - left) / 2 ** zoom) / 2,
        y: (sw.y + ne.y + (bottom - top) / 2 ** zoom) / 2,
      };
      view.move(mercator.fromPointToLatLng(middle), zoom);
    }
  };
}
