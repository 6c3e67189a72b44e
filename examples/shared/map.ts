import L from 'leaflet';
import 'leaflet/dist/leaflet.css';
import { element } from './page';

export const fenceStyle = { color: '#0b7a6b', weight: 2.5, opacity: 1, fillColor: '#14b8a0', fillOpacity: 0.22 };

/** A Leaflet map in the examples' look. It fetches nothing until the visitor turns street tiles on. */
export function createMap(container: string | HTMLElement, options: L.MapOptions = {}): L.Map {
  const map = L.map(container, { zoomControl: false, zoomSnap: 0, minZoom: 0.5, maxZoom: 19, ...options });
  L.control.zoom({ position: 'topright' }).addTo(map);

  const streets = L.tileLayer('https://tile.openstreetmap.org/{z}/{x}/{y}.png', {
    maxZoom: 19,
    attribution: '© <a href="https://www.openstreetmap.org/copyright">OpenStreetMap</a> contributors',
  });
  streets.on('add remove', ({ type }) => map.getContainer().classList.toggle('streets', type === 'add'));
  L.control.layers({}, { 'Street tiles': streets }, { collapsed: false, position: 'bottomleft' }).addTo(map);
  return map;
}

/** A round marker icon with a short label. */
export function pin(label: string | number): L.DivIcon {
  return L.divIcon({ className: 'pin', html: element('span', '', label), iconSize: [26, 26], tooltipAnchor: [11, 0] });
}

/** The polygons of a group of any depth. */
export const polygonsIn = (layer: L.Layer): L.Polygon[] =>
  layer instanceof L.LayerGroup ? layer.getLayers().flatMap(polygonsIn) : [layer as L.Polygon];
