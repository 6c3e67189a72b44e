import { type Box, LatLngBounds, type Place, RAD, toLatLng } from './coordinates.js';
import { changed, event, MVCArray, MVCObject, watch } from './events.js';
import type { Facts } from './facts.js';
import { type Drawing, Figure, type Handle, pathHandles, type Shift } from './figure.js';
import { angle, travel } from './sphere.js';
import { painter, type View } from './view.js';

type Ring = google.maps.MVCArray<google.maps.LatLng>;
type Outline = Omit<Drawing, 'style' | 'emit'>;
const STYLE = [
  'clickable',
  'draggable',
  'editable',
  'fillColor',
  'fillOpacity',
  'geodesic',
  'strokeColor',
  'strokeOpacity',
  'strokeWeight',
  'visible',
  'zIndex',
];

/** A path turns the literals that are put into it into LatLngs. */
class Path extends MVCArray<google.maps.LatLng> {
  override setAt(i: number, place: Place) {
    super.setAt(i, toLatLng(place));
  }
  override insertAt(i: number, place: Place) {
    super.insertAt(i, toLatLng(place));
  }
}
const toRing = (path: Ring | Place[]): Ring => (Array.isArray(path) ? new Path(path.map(toLatLng)) : path);
const isList = (value: unknown) => Array.isArray(value) || value instanceof MVCArray;
function refill<T>(array: google.maps.MVCArray<T>, items: T[]) {
  [...items].forEach((item, i) => array.setAt(i, item));
  for (let spare = array.getLength() - items.length; spare > 0; spare--) array.pop();
}

abstract class Shape<Options extends object> extends MVCObject {
  #figure?: Figure;
  protected repaint = painter(
    () => this.getMap(),
    (view) =>
      (this.#figure ??= new Figure()).paint(view, {
        ...this.outline(view),
        style: Object.fromEntries(STYLE.map((key) => [key, this.get(key)])),
        emit: (name, mouse) => event.trigger(this, name, mouse),
      }),
    () => this.#figure?.erase(),
  );
  constructor() {
    super();
    this.set('visible', true);
    watch(this, this.repaint);
  }
  protected abstract outline(view: View): Outline;
  getMap(): google.maps.Map | null {
    return this.get('map') ?? null;
  }
  setMap(map: google.maps.Map | null) {
    this.set('map', map);
  }
  getDraggable() {
    return !!this.get('draggable');
  }
  setDraggable(draggable: boolean) {
    this.set('draggable', draggable);
  }
  getEditable() {
    return !!this.get('editable');
  }
  setEditable(editable: boolean) {
    this.set('editable', editable);
  }
  getVisible() {
    return this.get('visible') !== false;
  }
  setVisible(visible: boolean) {
    this.set('visible', visible);
  }
  setOptions(options: Options | null) {
    this.setValues(options);
  }
}

function pathOutline(paths: google.maps.MVCArray<Ring>, closed: boolean, view: View, repaint: () => void): Outline {
  for (const array of [paths, ...paths.getArray()]) watch(array, repaint);
  const rings = paths.getArray().map((ring) => [...ring.getArray()]);
  return {
    rings,
    closed,
    handles: () =>
      rings.flatMap((ring, path) =>
        pathHandles(
          ring,
          closed,
          path,
          (i, to, insert) => paths.getAt(path)[insert ? 'insertAt' : 'setAt'](i, to),
          view,
        ),
      ),
    grab: () => (shift) =>
      rings.forEach((start, path) => {
        const ring = paths.getAt(path);
        if (view.facts.dragFiresPerVertex) return start.forEach((place, i) => ring.setAt(i, shift(place)));
        const previous = ring.getArray().splice(0, Infinity, ...start.map(shift));
        changed(ring);
        event.trigger(ring, 'set_at', 0, previous[0]);
      }),
  };
}

const NOTHING: Outline = { rings: [], closed: true, handles: () => [], grab: () => () => {} };

export function defineShapes(facts: Facts) {
  class Polygon extends Shape<google.maps.PolygonOptions> implements google.maps.Polygon {
    #paths: google.maps.MVCArray<Ring> = new MVCArray([toRing([])]);
    constructor(options?: google.maps.PolygonOptions | null) {
      super();
      this.setValues(options);
    }
    getPaths() {
      return this.#paths;
    }
    getPath() {
      return this.#paths.getAt(0);
    }
    setPath(path: Ring | Place[]) {
      if (facts.setPathReplacesRing || !Array.isArray(path) || !this.getPath()) this.#paths.setAt(0, toRing(path));
      else refill(this.getPath(), path.map(toLatLng));
    }
    setPaths(paths: google.maps.MVCArray<Ring> | Ring | Place[][] | Place[]) {
      const items: unknown[] = Array.isArray(paths) ? paths : paths.getArray();
      const nested = isList(items[0]);
      const rings = ((nested ? items : [paths]) as (Ring | Place[])[]).map(toRing);
      if (nested && !Array.isArray(paths) && items.every((item) => item instanceof MVCArray))
        this.#paths = paths as google.maps.MVCArray<Ring>;
      else if (facts.setPathsIsSilent) this.#paths = new MVCArray(rings);
      else refill(this.#paths, rings);
      this.repaint();
    }
    protected outline(view: View) {
      return pathOutline(this.#paths, true, view, this.repaint);
    }
  }

  class Polyline extends Shape<google.maps.PolylineOptions> implements google.maps.Polyline {
    #paths = new MVCArray([toRing([])]);
    constructor(options?: google.maps.PolylineOptions | null) {
      super();
      this.setValues(options);
    }
    getPath() {
      return this.#paths.getAt(0);
    }
    setPath(path: Ring | Place[]) {
      if (facts.setPathReplacesRing || !Array.isArray(path)) this.#paths.setAt(0, toRing(path));
      else refill(this.getPath(), path.map(toLatLng));
    }
    protected outline(view: View) {
      return pathOutline(this.#paths, false, view, this.repaint);
    }
  }

  class Rectangle extends Shape<google.maps.RectangleOptions> implements google.maps.Rectangle {
    constructor(options?: google.maps.RectangleOptions | null) {
      super();
      this.setValues(options);
    }
    getBounds(): google.maps.LatLngBounds | null {
      return this.get('bounds') ?? null;
    }
    setBounds(bounds: Box | null) {
      this.set('bounds', bounds && new LatLngBounds(bounds));
    }
    protected outline(): Outline {
      const bounds = this.getBounds();
      if (!bounds) return NOTHING;
      const box = bounds.toJSON();
      const middle = bounds.getCenter();
      const row = (lat: number) => [box.west, middle.lng(), box.east].map((lng) => ({ lat, lng }));
      const handle = (side?: 'north' | 'south', end?: 'west' | 'east'): Handle => ({
        at: { lat: side ? box[side] : middle.lat(), lng: end ? box[end] : middle.lng() },
        move: (to) => {
          const next = { ...box, ...(side && { [side]: to.lat() }), ...(end && { [end]: to.lng() }) };
          this.setBounds({ ...next, south: Math.min(next.south, next.north), north: Math.max(next.south, next.north) });
        },
      });
      return {
        rings: [[...row(box.south), ...row(box.north).reverse()]],
        closed: true,
        handles: () =>
          (['north', 'south', undefined] as const).flatMap((side) =>
            (['west', 'east', undefined] as const).filter((end) => side || end).map((end) => handle(side, end)),
          ),
        grab: () => (shift: Shift) =>
          this.setBounds(new LatLngBounds(shift(bounds.getSouthWest()), shift(bounds.getNorthEast()))),
      };
    }
  }

  class Circle extends Shape<google.maps.CircleOptions> implements google.maps.Circle {
    constructor(options?: google.maps.Circle | google.maps.CircleOptions | null) {
      super();
      this.setValues(
        options && 'getRadius' in options ? { center: options.getCenter(), radius: options.getRadius() } : options,
      );
    }
    getCenter(): google.maps.LatLng | null {
      return this.get('center') ?? null;
    }
    setCenter(center: Place | null) {
      this.set('center', center && toLatLng(center));
    }
    getRadius(): number {
      return this.get('radius');
    }
    setRadius(radius: number) {
      this.set('radius', radius);
    }
    getBounds() {
      const [center, arc] = [this.getCenter(), this.getRadius() / facts.earthRadius];
      if (!center || !(arc >= 0)) return null;
      const { lat, lng } = center.toJSON();
      const half = Math.abs(lat) + arc / RAD >= 90 ? 360 : Math.asin(Math.sin(arc) / Math.cos(lat * RAD)) / RAD;
      return new LatLngBounds({ south: lat - arc / RAD, north: lat + arc / RAD, west: lng - half, east: lng + half });
    }
    protected outline(): Outline {
      const [center, arc] = [this.getCenter(), this.getRadius() / facts.earthRadius];
      if (!center || !(arc >= 0)) return NOTHING;
      const rim = (count: number) =>
        Array.from({ length: count }, (_, i) => travel(center, arc, (2 * Math.PI * i) / count));
      return {
        rings: [rim(360)],
        closed: true,
        handles: () => [
          { at: center, move: (to) => this.setCenter(to) },
          ...rim(4).map((at): Handle => ({ at, move: (to) => this.setRadius(angle(center, to) * facts.earthRadius) })),
        ],
        grab: () => (shift) => this.setCenter(shift(center)),
      };
    }
  }

  return { Polygon, Polyline, Rectangle, Circle };
}
