import { LatLng, LatLngAltitude, LatLngBounds, Point, Size } from './coordinates.js';
import { defineData } from './data.js';
import { event, MVCArray, MVCObject } from './events.js';
import { FACTS, type Facts } from './facts.js';
import { ControlPosition, defineMap } from './map.js';
import { defineAdvancedMarker, defineMarker } from './markers.js';
import { OverlayView } from './overlay.js';
import { definePoly } from './poly.js';
import { defineShapes } from './shapes.js';
import { StreetViewPanorama } from './street-view.js';

export { countListeners } from './events.js';
export { FACTS, type Facts, LIKELY, OPPOSITE } from './facts.js';

type Real = typeof google.maps;
type Whole =
  | 'LatLng'
  | 'LatLngAltitude'
  | 'Point'
  | 'Size'
  | 'MVCObject'
  | 'MVCArray'
  | 'OverlayView'
  | 'Polygon'
  | 'Polyline'
  | 'Rectangle'
  | 'Circle';
type Partly =
  | 'event'
  | 'LatLngBounds'
  | 'Map'
  | 'Marker'
  | 'Data'
  | 'SymbolPath'
  | 'RenderingType'
  | 'ControlPosition'
  | 'StreetViewPanorama'
  | 'Settings'
  | 'version'
  | 'importLibrary';
export type GoogleMapsDouble = Pick<Real, Whole | Partly> & {
  marker: Pick<Real['marker'], 'AdvancedMarkerElement'>;
  geometry: Pick<Real['geometry'], 'poly'>;
  drawing: Pick<Real['drawing'], 'DrawingManager'>;
};

/** A working stand-in for `google.maps`. Each has its own map, shape, marker and Data classes to register methods on. */
export function createGoogleMaps(
  overrides: Partial<Facts> = {},
  mapDefaults: google.maps.MapOptions = {},
): GoogleMapsDouble {
  const facts = { ...FACTS, ...overrides };
  const whole = {
    LatLng,
    LatLngAltitude,
    Point,
    Size,
    MVCObject,
    MVCArray,
    OverlayView,
    ...defineShapes(facts),
  } satisfies Pick<Real, Whole>;
  const Data = defineData();
  const Marker = defineMarker();
  const marker = { AdvancedMarkerElement: defineAdvancedMarker() };
  const geometry = { poly: definePoly(facts) satisfies Real['geometry']['poly'] };
  const drawing = {
    DrawingManager: class extends MVCObject {
      constructor() {
        super();
        if (facts.drawingManagerThrows) throw new Error('DrawingManager is no longer available.');
      }
    },
  };
  const SymbolPath = {
    CIRCLE: 0,
    FORWARD_CLOSED_ARROW: 1,
    FORWARD_OPEN_ARROW: 2,
    BACKWARD_CLOSED_ARROW: 3,
    BACKWARD_OPEN_ARROW: 4,
  } satisfies Record<keyof Real['SymbolPath'], google.maps.SymbolPath>;
  const RenderingType = { RASTER: 'RASTER', VECTOR: 'VECTOR', UNINITIALIZED: 'UNINITIALIZED' } satisfies {
    [Name in keyof Real['RenderingType']]: Name;
  };
  const { Polygon, Polyline, Rectangle, Circle } = whole;
  const settings = {};
  const version = facts.markersFireGmpDrag ? '3.67.0' : '3.61.0';
  const core = {
    Settings: { getInstance: () => settings },
    event,
    LatLng,
    LatLngAltitude,
    LatLngBounds,
    Point,
    Size,
    MVCObject,
    MVCArray,
    SymbolPath,
    ControlPosition,
  };
  const maps = {
    Map: defineMap(facts, mapDefaults, Data as unknown as Real['Data']),
    Data,
    OverlayView,
    Polygon,
    Polyline,
    Rectangle,
    Circle,
    RenderingType,
  };
  const libraries: Record<string, object> = { core, maps, marker: { ...marker, Marker }, geometry, drawing };

  async function importLibrary(name: string) {
    if (!Object.hasOwn(libraries, name)) throw new Error(`The test double has no "${name}" library.`);
    return libraries[name];
  }
  // Each class is checked where it is written; the cast covers the members that the double leaves out.
  const others = { Marker, StreetViewPanorama, marker, geometry, drawing, importLibrary, version };
  return { ...core, ...maps, ...others } as unknown as GoogleMapsDouble;
}
