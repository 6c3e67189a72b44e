export type Place = google.maps.LatLng | google.maps.LatLngLiteral;
export type Box = google.maps.LatLngBounds | google.maps.LatLngBoundsLiteral;

export const RAD = Math.PI / 180;
export const clamp = (value: number, min: number, max: number) => Math.min(max, Math.max(min, value));
export const wrap = (lng: number) => (Math.abs(lng) <= 180 ? lng : lng - 360 * Math.floor((lng + 180) / 360));
const eastward = (from: number, to: number) => (to >= from ? to - from : to - from + 360);

export function literal(place: Place): google.maps.LatLngLiteral {
  const [lat, lng] = [place?.lat, place?.lng].map((part) => (typeof part === 'function' ? part.call(place) : part));
  if (typeof lat !== 'number' || typeof lng !== 'number') throw new TypeError('not a LatLng or LatLngLiteral');
  return { lat, lng };
}
export const toLatLng = (place: Place): google.maps.LatLng => (place instanceof LatLng ? place : new LatLng(place));

export class LatLng implements google.maps.LatLng {
  lat: () => number;
  lng: () => number;
  constructor(first: number | Place, second?: number | boolean | null, noClampNoWrap?: boolean) {
    const { lat, lng } = typeof first === 'object' ? literal(first) : { lat: first, lng: Number(second) };
    const raw = noClampNoWrap || second === true;
    this.lat = () => (raw ? lat : clamp(lat, -90, 90));
    this.lng = () => (raw ? lng : wrap(lng));
  }
  equals(other?: Place | null) {
    return !!other && literal(other).lat === this.lat() && literal(other).lng === this.lng();
  }
  toJSON() {
    return { lat: this.lat(), lng: this.lng() };
  }
  toString() {
    return `(${this.lat()}, ${this.lng()})`;
  }
  toUrlValue(precision = 6) {
    return `${+this.lat().toFixed(precision)},${+this.lng().toFixed(precision)}`;
  }
}

export class LatLngAltitude implements google.maps.LatLngAltitude {
  #value: google.maps.LatLngAltitudeLiteral;
  constructor(value: Place | google.maps.LatLngAltitudeLiteral, noClampNoWrap?: boolean) {
    this.#value = { ...new LatLng(value, noClampNoWrap).toJSON(), altitude: 'altitude' in value ? value.altitude : 0 };
  }
  get lat() {
    return this.#value.lat;
  }
  get lng() {
    return this.#value.lng;
  }
  get altitude() {
    return this.#value.altitude;
  }
  equals(other: google.maps.LatLngAltitudeLiteral | null) {
    return other?.lat === this.lat && other.lng === this.lng && other.altitude === this.altitude;
  }
  toJSON() {
    return { ...this.#value };
  }
}

export class LatLngBounds implements google.maps.LatLngBounds {
  #box = { south: 1, west: 180, north: -1, east: -180 };
  constructor(first?: Place | Box | null, northEast?: Place | null) {
    if (!first) return;
    if ('getNorthEast' in first) this.#box = first.toJSON();
    else if ('north' in first) {
      const whole = first.east - first.west >= 360;
      this.#box = {
        south: clamp(first.south, -90, 90),
        west: whole ? -180 : wrap(first.west),
        north: clamp(first.north, -90, 90),
        east: whole ? 180 : wrap(first.east),
      };
    } else {
      const [sw, ne] = [literal(first), literal(northEast ?? first)];
      this.#box = new LatLngBounds({ south: sw.lat, west: sw.lng, north: ne.lat, east: ne.lng }).toJSON();
    }
  }
  #spans(lng: number) {
    return eastward(this.#box.west, lng) <= eastward(this.#box.west, this.#box.east);
  }
  contains(place: Place) {
    const { lat, lng } = new LatLng(place).toJSON();
    return lat >= this.#box.south && lat <= this.#box.north && this.#spans(lng);
  }
  equals(other: Box | null) {
    return !!other && String(new LatLngBounds(other)) === String(this);
  }
  extend(place: Place) {
    const { lat, lng } = new LatLng(place).toJSON();
    const box = this.#box;
    if (this.isEmpty()) this.#box = { south: lat, west: lng, north: lat, east: lng };
    else {
      box.south = Math.min(box.south, lat);
      box.north = Math.max(box.north, lat);
      if (!this.#spans(lng)) box[eastward(lng, box.west) < eastward(box.east, lng) ? 'west' : 'east'] = lng;
    }
    return this;
  }
  union(other: Box) {
    const bounds = new LatLngBounds(other);
    if (bounds.isEmpty()) return this;
    const { south, west, north } = bounds.#box;
    for (const share of [0, 1 / 3, 2 / 3]) this.extend({ lat: south, lng: west + share * bounds.toSpan().lng() });
    return this.extend({ lat: north, lng: bounds.#box.east });
  }
  intersects(other: Box) {
    const bounds = new LatLngBounds(other);
    const [a, b] = [this.#box, bounds.#box];
    return Math.max(a.south, b.south) <= Math.min(a.north, b.north) && (this.#spans(b.west) || bounds.#spans(a.west));
  }
  getCenter() {
    return new LatLng((this.#box.south + this.#box.north) / 2, this.#box.west + this.toSpan().lng() / 2);
  }
  getNorthEast() {
    return new LatLng(this.#box.north, this.#box.east);
  }
  getSouthWest() {
    return new LatLng(this.#box.south, this.#box.west);
  }
  isEmpty() {
    return this.#box.south > this.#box.north;
  }
  toJSON() {
    return { ...this.#box };
  }
  toSpan() {
    return new LatLng(Math.max(0, this.#box.north - this.#box.south), eastward(this.#box.west, this.#box.east), true);
  }
  toString() {
    return `(${this.getSouthWest()}, ${this.getNorthEast()})`;
  }
  toUrlValue(precision?: number) {
    return `${this.getSouthWest().toUrlValue(precision)},${this.getNorthEast().toUrlValue(precision)}`;
  }
}

export class Point implements google.maps.Point {
  constructor(
    public x: number,
    public y: number,
  ) {}
  equals(other: google.maps.Point | null) {
    return other?.x === this.x && other.y === this.y;
  }
  toString() {
    return `(${this.x}, ${this.y})`;
  }
}

export class Size implements google.maps.Size {
  constructor(
    public width: number,
    public height: number,
  ) {}
  equals(other: google.maps.Size | null) {
    return other?.width === this.width && other.height === this.height;
  }
  toString() {
    return `(${this.width}, ${this.height})`;
  }
}

/** Web Mercator, on a world 256 units wide. */
export const mercator = {
  fromLatLngToPoint(place: Place) {
    const { lat, lng } = literal(place);
    return new Point(
      128 + (lng * 256) / 360,
      128 - (Math.atanh(clamp(Math.sin(lat * RAD), -1 + 1e-15, 1 - 1e-15)) * 128) / Math.PI,
    );
  },
  fromPointToLatLng: ({ x, y }: { x: number; y: number }, noClampNoWrap?: boolean) =>
    new LatLng(Math.atan(Math.sinh(((128 - y) * Math.PI) / 128)) / RAD, ((x - 128) * 360) / 256, noClampNoWrap),
} satisfies google.maps.Projection;
