// The editor and a watched marker, on the examples' town. Screenshots have no pointer, so one is drawn.
import L from 'leaflet';
import { editor } from 'ringfence/leaflet';
import { addTown, at } from '../../examples/delivery.town';

const map = L.map('map', { zoomControl: false, attributionControl: false, zoomSnap: 0 }).setView(at(0, 0), 12.45);
const { deliveryArea, neighbours } = addTown(map);
for (const neighbour of neighbours) neighbour.unbindTooltip();
const zones = editor(map, { within: deliveryArea, avoid: neighbours, toolbar: ['polygon', 'circle'] });

const icon = L.divIcon({ className: 'van', html: 'Van', iconSize: [44, 28] });
const van = L.marker(at(-5.2, -0.6), { icon }).addTo(map);

function watch() {
  zones.select(null);
  const fences = van.watchFences(zones.getShapes());
  for (const type of ['enter', 'exit']) {
    fences.on(type, () => {
      van.getElement().classList.toggle('inside', type === 'enter');
      van.unbindTooltip().bindTooltip(type, { permanent: true, direction: 'top', offset: [0, -14], opacity: 1 });
    });
  }
}

addEventListener(
  'pointermove',
  ({ clientX, clientY }) =>
    Object.assign(document.querySelector('#cursor').style, { left: `${clientX}px`, top: `${clientY}px` }),
  true,
);

window.scene = { map, zones, van, at, watch };
