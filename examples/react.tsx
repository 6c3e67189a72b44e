import type { Feature } from 'geojson';
import type * as L from 'leaflet';
import { StrictMode, useEffect, useRef, useState, type RefObject } from 'react';
import { createRoot } from 'react-dom/client';
import { FeatureGroup, MapContainer, Marker, Polygon, Tooltip, useMap, ZoomControl } from 'react-leaflet';
import { containsLatLng, editor, type Editor } from 'ringfence/leaflet';
import { addTown, at } from './delivery.town';
import source from './react.tsx?raw';
import { codePanel } from './shared/code-panel';
import { fenceStyle, pin } from './shared/map';
import { clearOfControls } from './shared/page';

const place = at as (east: number, north: number) => L.LatLngTuple;
const VIEW = [place(-4.6, -3.8), place(4.6, 3.8)];
const OLD_TOWN = [place(-1.2, -1), place(0.3, -1.4), place(0.9, 0), place(0, 0.9), place(-1.1, 0.5)];
const COURIERS = [place(-0.2, -0.7), place(2.2, -1), place(-1.6, -1.9)].map((position, index) => ({
  position: position as L.LatLngExpression,
  label: 'ABC'[index],
  icon: pin('ABC'[index]),
}));

const COLORS = ['#2563eb', '#c2410c', '#7c3aed', '#0f766e'];

interface ZoneProps {
  zones: Feature[];
  onChange(zones: Feature[]): void;
}

// #region Editor
// A controlled component: the zones live in React's state, and the editor shows them.
function ZoneEditor({ within, zones, onChange }: ZoneProps & { within: L.Polygon }) {
  const map = useMap();
  const handle = useRef<Editor>(null);
  useEffect(() => {
    const made = editor(map, { sharedBorders: true, toolbar: ['polygon', 'rectangle', 'circle'] });
    handle.current = made;
    return made.remove;
  }, [map]);
  useEffect(() => handle.current!.setOptions({ within }), [map, within]);
  // setShapes fires no update, so this cannot loop. Undo and a drawing in progress are kept.
  useEffect(() => handle.current!.setShapes(zones, { keepHistory: true }), [map, zones]);
  useEffect(() => handle.current!.on('update', ({ shapes }) => onChange(shapes.features.map(named))), [map, onChange]);
  return null;
}

function named(zone: Feature, index: number): Feature {
  const defaults = { label: `Zone ${index + 1}`, color: COLORS[index % COLORS.length] };
  return { ...zone, properties: { ...defaults, ...zone.properties } };
}
// #endregion

// #region List
// The list knows nothing of the editor: it only changes the state.
function ZoneList({ zones, onChange }: ZoneProps) {
  const set = (id: Feature['id'], changes: object) =>
    onChange(
      zones.map((zone) => (zone.id === id ? { ...zone, properties: { ...zone.properties, ...changes } } : zone)),
    );
  return (
    <ul id="names" className="rows">
      {zones.map(({ id, properties }) => (
        <li key={id}>
          <input
            type="color"
            aria-label={`Colour of ${properties!.label}`}
            value={properties!.color}
            onChange={({ target }) => set(id, { color: target.value })}
          />
          <input
            type="text"
            aria-label="Name"
            value={properties!.label}
            onChange={({ target }) => set(id, { label: target.value })}
          />
        </li>
      ))}
      {!zones.length && <li>Draw a zone to name it here.</li>}
    </ul>
  );
}
// #endregion

// #region Containment
// oldTown is the Leaflet layer from <Polygon ref={setOldTown} />, and zones are the editor's GeoJSON.
function zonesAt(position: L.LatLngExpression, oldTown: L.Polygon | null, zones: Feature[]): string[] {
  const names = zones.filter((zone) => containsLatLng(zone, position)).map(({ properties }) => properties!.label);
  return oldTown?.containsLatLng(position) ? ['Old town', ...names] : names;
}
// #endregion

/** On a phone the status stands higher than 70 px. */
const padding = () => ({ top: 70, right: 70, bottom: innerWidth < 900 ? clearOfControls(0).bottom : 70, left: 70 });

// #region Camera
// map comes from <MapContainer ref={setMap}>, and group from <FeatureGroup ref={group}>.
function FitButton({ map, group }: { map: L.Map | null; group: RefObject<L.FeatureGroup | null> }) {
  return (
    <button id="fit" className="primary" onClick={() => map?.fitMarkers(group.current!, { padding: padding() })}>
      Fit the couriers
    </button>
  );
}
// #endregion

/** Stands in for a tile layer, and gives the dashed delivery area. */
function addBackdrop(map: L.Map): L.Polygon {
  const { deliveryArea, neighbours } = addTown(map);
  for (const neighbour of neighbours) neighbour.remove();
  return deliveryArea;
}

function CourierRow({ label, names }: { label: string; names: string[] }) {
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
  const [map, setMap] = useState<L.Map | null>(null);
  const [limit, setLimit] = useState<L.Polygon>();
  const [oldTown, setOldTown] = useState<L.Polygon | null>(null);
  const [couriers, setCouriers] = useState(COURIERS);
  const [zones, setZones] = useState<Feature[]>([]);
  const [hasEditor, setHasEditor] = useState(true);
  const group = useRef<L.FeatureGroup>(null);

  const move = (index: number, position: L.LatLng) =>
    setCouriers((all) => all.map((courier, i) => (i === index ? { ...courier, position } : courier)));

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
          whenReady={(event?: L.LeafletEvent) => setLimit(addBackdrop(event!.target))}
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
          {hasEditor && limit && <ZoneEditor within={limit} zones={zones} onChange={setZones} />}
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
        <section>
          <h2>Zones</h2>
          <ZoneList zones={zones} onChange={setZones} />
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
createRoot(document.querySelector('#app')!).render(
  <StrictMode>
    <App />
  </StrictMode>,
);
