import L from 'leaflet';
import 'leaflet/dist/leaflet.css';

export const { Map, Marker, DivIcon, Polygon, Polyline, Rectangle, LatLngBounds } = L;
export const SimpleCRS = L.SimpleCRS ?? L.CRS.Simple;
export const MercatorCRS = L.EPSG3857 ?? L.CRS.EPSG3857;
