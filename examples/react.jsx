import { StrictMode, useEffect, useRef, useState } from 'react';
import { createRoot } from 'react-dom/client';
import { FeatureGroup, MapContainer, Marker, Polygon, Tooltip, useMap, ZoomControl } from 'react-leaflet';
import { containsLatLng, editor } from 'ringfence/leaflet';
import { addTown, at } from './delivery.town.js';
import source from './react.jsx?raw';
import { codePanel } from './shared/code-panel.js';
import { fenceStyle, pin } from './shared/map.js';

const VIEW = [at(-4.6, -3.8), at(4.6, 3.8)];
const OLD_TOWN = [at(-1.2, -1), at(0.3, -1.4), at(0.9, 0), at(0, 0.9), at(-1.1, 0.5)];
const COURIERS = [at(-0.2, -0.7), at(2.2, -1), at(-1.6, -1.9)].map((position, index) => ({
  position,
  label: 'ABC'[index],
  icon: pin('ABC'[index]),
}));

// #region Editor
// StrictMode runs an effect twice. remove() leaves nothing behind, so one editor remains.
function ZoneEditor({ within, onChange }) {
  const map = useMap();
  useEffect(() => {
    const zones = editor(map, { within, toolbar: ['polygon', 'rectangle', 'circle'] });
    const report = () => onChange(zones.getShapes().features);
    for (const name of ['create', 'change', 'delete']) zones.on(name, report);
    return () => {
      zones.remove();
      onChange([]);
    };
  }, [map, within, onChange]);
  return null;
}
// #endregion

// #region Containment
// oldTown is the Leaflet layer from <Polygon ref={setOldTown} />, and zones are the editor's GeoJSON.
function zonesAt(position, oldTown, zones) {
  const drawn = zones.filter((zone) => containsLatLng(zone, position));
  const names = drawn.map(({ id }) => id.replace('shape-', 'Zone '));
  return oldTown?.containsLatLng(position) ? ['Old town', ...names] : names;
}
// #endregion

// #region Camera
// map comes from <MapContainer ref={setMap}>, and group from <FeatureGroup ref={group}>.
function FitButton({ map, group }) {
  return (
    <button id="fit" className="primary" onClick={() => map.fitMarkers(group.current, { padding: 70 })}>
      Fit the couriers
    </button>
  );
}
// #endregion

/** Stands in for a tile layer, and gives the dashed delivery area. */
function addBackdrop(map) {
  const { deliveryArea, neighbours } = addTown(map);
  for (const neighbour of neighbours) neighbour.remove();
  return deliveryArea;
}

function CourierRow({ label, names }) {
  return (
    <li>
      <span className="badge">{label}</span>
      <span className="label">
        <b>{names.join(', ') || 'In no zone'}</b>
      </span>
    </li>
  );
}

function App() {
  const [map, setMap] = useState(null);
  const [limit, setLimit] = useState(null);
  const [oldTown, setOldTown] = useState(null);
  const [couriers, setCouriers] = useState(COURIERS);
  const [zones, setZones] = useState([]);
  const [hasEditor, setHasEditor] = useState(true);
  const group = useRef(null);

  const move = (index, position) => setCouriers((all) => all.with(index, { ...all[index], position }));

  return (
    <>
      <section className="stage">
        <MapContainer
          id="map"
          className="map"
          ref={setMap}
          bounds={VIEW}
          minZoom={11}
          zoomSnap={0}
          zoomControl={false}
          whenReady={({ target }) => setLimit(addBackdrop(target))}
        >
          <ZoomControl position="topright" />
          <Polygon ref={setOldTown} positions={OLD_TOWN} pathOptions={fenceStyle} interactive={false}>
            <Tooltip permanent direction="top" className="place">
              Old town
            </Tooltip>
          </Polygon>
          <FeatureGroup ref={group}>
            {couriers.map(({ label, icon, position }, index) => (
              <Marker
                key={label}
                title={`Courier ${label}`}
                icon={icon}
                position={position}
                draggable
                eventHandlers={{ dragend: ({ target }) => move(index, target.getLatLng()) }}
              />
            ))}
          </FeatureGroup>
          {hasEditor && limit && <ZoneEditor within={limit} onChange={setZones} />}
        </MapContainer>
        <p className="status" role="status">
          {hasEditor ? 'Drag a courier, or draw a zone round one.' : 'Drag a courier.'}
        </p>
      </section>

      <aside className="panel">
        <section>
          <h2>Couriers</h2>
          <ul id="couriers" className="rows">
            {couriers.map(({ label, position }) => (
              <CourierRow key={label} label={label} names={zonesAt(position, oldTown, zones)} />
            ))}
          </ul>
        </section>
        <div className="switches">
          <label>
            Mount the editor
            <input type="checkbox" role="switch" checked={hasEditor} onChange={() => setHasEditor(!hasEditor)} />
          </label>
        </div>
        <FitButton map={map} group={group} />
      </aside>
    </>
  );
}

codePanel(source);
createRoot(document.querySelector('#app')).render(
  <StrictMode>
    <App />
  </StrictMode>,
);
