export interface Place {
  lat: number;
  lng: number;
}
export type Ring = Place[];
export interface Box {
  west: number;
  south: number;
  east: number;
  north: number;
}
export interface View {
  center: Place;
  zoom: number;
  /** The world's width in pixels at zoom 0, if not 256. */
  worldSize?: number;
}

/** An object of the map's SDK. Checks only hand it on, to the driver or the adapter. */
export type Native = any;

/** An adapter's functions by name. Each takes the map's own object first. */
export type Adapter = Record<string, (target: Native, ...rest: any[]) => any>;

/** What the checks need of a map SDK. A driver translates, and never asks the adapter for an answer. */
export interface Driver {
  sdk: 'leaflet' | 'google' | 'maplibre';
  functions: Adapter;
  /** The radius of the SDK's earth, in metres. */
  earthRadius: number;

  /** The driver's one map, showing this view. */
  map(view: View): Promise<Native>;
  container(map: Native): HTMLElement;
  camera(map: Native): View;
  /** Moves the camera at once, as an application would. */
  jump(map: Native, view: View): void;
  /** The settings that a flight must leave as it found them. */
  settings(map: Native): unknown;
  /** On a map that is turned, tilted or a globe, only the SDK knows where things are. */
  perspective?: { pixelOf(place: Place): [number, number]; placeAt(pixel: [number, number]): Place };

  /** A point in the SDK's own type. */
  point(place: Place): Native;
  /** Throws unless the value is of that type. */
  readPoint(point: Native): Place;
  marker(place: Place, map?: Native): Native;
  placeOf(marker: Native): Place;
  moveMarker(marker: Native, place: Place): void;

  polygon(rings: Ring[]): Native;
  rectangle(box: Box): Native;
  circle(center: Place, radius: number): Native;
  polyline(places: Place[]): Native;
  /** Shows a polygon for a moment, and finds out from the map itself whether it is filled at a place. */
  paints(map: Native, polygon: Native, place: Place): Promise<boolean>;
  /** Every documented way to make a polygon of one ring into another, by name. */
  ringEdits: Record<string, (polygon: Native, ring: Ring) => void>;
  addRing(polygon: Native, ring: Ring): void;
  setLine(polyline: Native, places: Place[]): void;
  setBox(rectangle: Native, box: Box): void;
  setCenter(circle: Native, center: Place): void;
  setRadius(circle: Native, radius: number): void;

  /** An empty layer group or Data layer. */
  group(map?: Native): Native;
  /** Has `clear` take off the map a group that the adapter put there. Gives the group. */
  adopt(group: Native): Native;
  /** Adds a polygon on top, and gives the new member. */
  addMember(group: Native, ring: Ring): Native;
  /** Adds a polygon that stands for a GeoJSON Feature with this id. */
  addFeature(group: Native, ring: Ring, id: string | number): Native;
  editMember(member: Native, ring: Ring): void;
  removeMember(group: Native, member: Native): void;

  /** Takes off the map whatever a check put there. */
  clear(): void;
}
