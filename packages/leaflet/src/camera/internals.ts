import type { LatLng, Map as LeafletMap } from 'leaflet';

/** The private members of Leaflet's map that a flight needs. Its own `flyTo` is made of the same ones. */
interface MapInternals {
  /** Whether the map has a view: `getCenter` throws until then, and `getZoom` may be set without one. */
  _loaded?: boolean;
  /** Stops a pan or `flyTo` where it is. The public `stop` also snaps the zoom, which is a jump. */
  _stop(): void;
  /** Ends a CSS zoom, if one is running, which would otherwise put its own view back afterwards. */
  _onZoomTransitionEnd(): void;
  /** Shows one frame. The public `setView` snaps the zoom, drops every tile and fires `moveend` each time. */
  _move(center: LatLng, zoom: number, eventData?: object): void;
}

export const internalsOf = (map: LeafletMap): MapInternals => map as unknown as MapInternals;
