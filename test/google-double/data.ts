import type { GeoJSON } from 'geojson';
import type { Place } from './coordinates.js';
import * as geometries from './data-geometry.js';
import { moved, outlines } from './data-paint.js';
import { changed, event, MVCObject, watch } from './events.js';
import { Figure } from './figure.js';
import { type Mouse, targets } from './gestures.js';
import { element, painter, type View } from './view.js';

type Geometry = google.maps.Data.Geometry;
type Style = google.maps.Data.StyleOptions;
type AnyFeature = google.maps.Data.Feature;
const { fromJson, toJson, ...classes } = geometries;

export function defineData() {
  const layers = new WeakMap<AnyFeature, Set<object>>();
  function announce(feature: AnyFeature, name: string, detail: object) {
    for (const target of [feature, ...(layers.get(feature) ?? [])]) {
      changed(target);
      event.trigger(target, name, { feature, ...detail });
    }
  }

  class Feature implements AnyFeature {
    #id?: string | number;
    #geometry: Geometry | null = null;
    #properties: Map<string, unknown>;
    constructor(options?: google.maps.Data.FeatureOptions | null) {
      this.#id = options?.id ?? undefined;
      this.#properties = new Map(Object.entries(options?.properties ?? {}));
      this.setGeometry(options?.geometry ?? null);
    }
    getId() {
      return this.#id;
    }
    getGeometry() {
      return this.#geometry;
    }
    setGeometry(next: Geometry | Place | null) {
      const oldGeometry = this.#geometry;
      this.#geometry = !next || 'getType' in next ? next : new classes.Point(next);
      announce(this, 'setgeometry', { oldGeometry, newGeometry: this.#geometry });
    }
    getProperty(name: string) {
      return this.#properties.get(name);
    }
    setProperty(name: string, newValue: unknown) {
      const oldValue = this.getProperty(name);
      this.#properties.set(name, newValue);
      announce(this, 'setproperty', { name, oldValue, newValue });
    }
    removeProperty(name: string) {
      const oldValue = this.getProperty(name);
      if (this.#properties.delete(name)) announce(this, 'removeproperty', { name, oldValue });
    }
    forEachProperty(visit: (value: unknown, name: string) => void) {
      this.#properties.forEach((value, name) => visit(value, name));
    }
    toGeoJson(done: (json: object) => void) {
      done({
        type: 'Feature',
        geometry: this.#geometry && toJson(this.#geometry),
        properties: Object.fromEntries(this.#properties),
        ...(this.#id !== undefined && { id: this.#id }),
      });
    }
  }

  class Data extends MVCObject implements Omit<google.maps.Data, 'loadGeoJson'> {
    static Feature = Feature;
    #features = new Set<AnyFeature>();
    #overrides = new WeakMap<AnyFeature, Style>();
    #figures: Figure[] = [];
    #sheet?: HTMLElement;
    #draft: Place[] = [];

    constructor(options?: google.maps.Data.DataOptions | null) {
      super();
      watch(
        this,
        painter(
          () => this.getMap(),
          (view) => this.#paint(view),
          () => {
            for (const figure of this.#figures.splice(0)) figure.erase();
            this.#sheet?.remove();
          },
        ),
      );
      this.setValues(options);
    }
    add(given?: AnyFeature | google.maps.Data.FeatureOptions | null) {
      const feature = given && 'getId' in given ? given : new Feature(given);
      if (this.contains(feature)) return feature;
      const id = feature.getId();
      const namesake = id !== undefined && this.getFeatureById(id);
      if (namesake) this.remove(namesake);
      this.#features.add(feature);
      layers.set(feature, (layers.get(feature) ?? new Set()).add(this));
      changed(this);
      event.trigger(this, 'addfeature', { feature });
      return feature;
    }
    remove(feature: AnyFeature) {
      if (!this.#features.delete(feature)) return;
      layers.get(feature)!.delete(this);
      changed(this);
      event.trigger(this, 'removefeature', { feature });
    }
    addGeoJson(geoJson: object, options?: google.maps.Data.GeoJsonOptions | null) {
      const json = geoJson as GeoJSON;
      if (json.type !== 'Feature' && json.type !== 'FeatureCollection')
        throw new TypeError('not a Feature or FeatureCollection');
      return (json.type === 'Feature' ? [json] : json.features)
        .map(
          ({ id, geometry, properties }) =>
            new Feature({
              id: (options?.idPropertyName && properties?.[options.idPropertyName]) ?? id,
              geometry: geometry && fromJson(geometry),
              properties,
            }),
        )
        .map((feature) => this.add(feature));
    }
    toGeoJson(done: (json: object) => void) {
      const features: object[] = [];
      this.forEach((feature) => feature.toGeoJson((json) => features.push(json)));
      done({ type: 'FeatureCollection', features });
    }
    contains(feature: AnyFeature) {
      return this.#features.has(feature);
    }
    forEach(visit: (feature: AnyFeature) => void) {
      for (const feature of [...this.#features]) visit(feature);
    }
    getFeatureById(id: number | string) {
      return [...this.#features].find((feature) => feature.getId() !== undefined && `${feature.getId()}` === `${id}`);
    }
    overrideStyle(feature: AnyFeature, style: Style) {
      this.#overrides.set(feature, { ...this.#overrides.get(feature), ...style });
      changed(this);
    }
    revertStyle(feature?: AnyFeature | null) {
      for (const each of feature ? [feature] : this.#features) this.#overrides.delete(each);
      changed(this);
    }
    getMap(): google.maps.Map | null {
      return this.get('map') ?? null;
    }
    setMap(map: google.maps.Map | null) {
      this.set('map', map);
    }
    getStyle(): google.maps.Data.StylingFunction | Style | null {
      return this.get('style') ?? null;
    }
    setStyle(style: google.maps.Data.StylingFunction | Style | null) {
      this.set('style', style);
    }
    getControls(): string[] | null {
      return this.get('controls') ?? null;
    }
    setControls(controls: string[] | null) {
      this.set('controls', controls);
    }
    getControlPosition(): google.maps.ControlPosition | null {
      return this.get('controlPosition') ?? null;
    }
    setControlPosition(position: google.maps.ControlPosition | null) {
      this.set('controlPosition', position);
    }
    getDrawingMode(): string | null {
      return this.get('drawingMode') ?? null;
    }
    setDrawingMode(mode: string | null) {
      this.#draft = [];
      this.set('drawingMode', mode);
    }

    #paint(view: View) {
      let used = 0;
      const next = () => (this.#figures[used++] ??= new Figure());
      const layerStyle = this.getStyle();
      for (const feature of this.#features) {
        const geometry = feature.getGeometry();
        if (!geometry) continue;
        const style = {
          ...(typeof layerStyle === 'function' ? layerStyle(feature) : layerStyle),
          ...this.#overrides.get(feature),
        };
        for (const outline of outlines(geometry, view, (edited) => feature.setGeometry(edited))) {
          next().paint(view, {
            ...outline,
            style,
            grab: () => (shift) => feature.setGeometry(moved(geometry, shift)),
            emit: (name, mouse) =>
              void (name.startsWith('drag') || event.trigger(this, name, Object.assign(mouse, { feature }))),
          });
        }
      }
      if (this.getDrawingMode()) {
        next().paint(view, {
          rings: [this.#draft],
          closed: false,
          style: { clickable: false },
          handles: () => [],
          grab: () => () => {},
          emit() {},
        });
        this.#sheet ??= element(null, { position: 'absolute', inset: '0', zIndex: '200', cursor: 'crosshair' });
        if (!this.#sheet.parentNode) view.surface.append(this.#sheet);
        targets.set(this.#sheet, { emit: (name, mouse) => this.#draw(view, name, mouse) });
      } else this.#sheet?.remove();
      for (const spare of this.#figures.splice(used)) spare.erase();
    }
    /** Clicks add vertices. A click on the last one, or on a polygon's first, finishes. */
    #draw(view: View, name: string, mouse: Mouse) {
      mouse.stop();
      if (name !== 'click' || ((mouse.domEvent as MouseEvent).detail > 1 && !this.#draft.length)) return;
      const [mode, draft, at] = [this.getDrawingMode(), this.#draft, view.toPixel(mouse.latLng!)];
      const hits = (place?: Place) =>
        !!place && Math.hypot(view.toPixel(place).x - at.x, view.toPixel(place).y - at.y) < 6;
      let geometry: Geometry | undefined;
      if (mode === 'Point') geometry = new classes.Point(mouse.latLng!);
      else if (!hits(draft.at(-1)) && !(mode === 'Polygon' && hits(draft[0]))) draft.push(mouse.latLng!);
      else if (mode === 'Polygon' && draft.length > 2) geometry = new classes.Polygon([draft]);
      else if (mode === 'LineString' && draft.length > 1) geometry = new classes.LineString(draft);
      changed(this);
      if (!geometry) return;
      this.#draft = [];
      this.add(this.get('featureFactory')?.(geometry) ?? { geometry });
    }
  }

  return Object.assign(Data, classes);
}
