// The names and colours of the zones, and the list in which they are changed.
import type { Feature, FeatureCollection } from 'geojson';
import { area, type Shape } from 'ringfence';
import type { Editor, ReshapeTool } from 'ringfence/leaflet';
import { element } from './shared/page';

type Id = string | number;

// prettier-ignore
const COLORS = ['#0b7a6b', '#b45309', '#2563eb', '#be185d', '#6d28d9', '#4d7c0f', '#0891b2', '#78350f', '#475569', '#ea580c'];

function* colors(): Generator<string> {
  yield* COLORS;
  // Then dark colours, scattered by a large odd step.
  for (let i = 1; ; i++) yield `#${((i * 0x3d5b27) & 0x9f9f9f).toString(16).padStart(6, '0')}`;
}

function* labels(): Generator<string> {
  for (let i = 1; ; i++) yield `Zone ${i}`;
}

/** The editor shows `label`, and other programs look for `name`. */
const asProperties = (key: string, value: string) =>
  key === 'label' ? { label: value, name: value } : { [key]: value };

/** Gives each new zone a label and a colour that no other has. The pieces of a split come with their parent's. */
export function withOwnNames(all: FeatureCollection, created: Id[]): FeatureCollection {
  const newIds = new Set(created);
  const isNew = ({ id }: Feature) => newIds.has(id!);
  const text = ({ properties }: Feature) => JSON.stringify(properties);
  const older = new Set(all.features.filter((each) => !isNew(each)).map(text));
  const pieces = new Set(all.features.filter((each) => isNew(each) && older.has(text(each))));
  for (const [key, supply] of [
    ['label', labels()],
    ['color', colors()],
  ] as const) {
    const taken = new Set(all.features.map(({ properties }) => properties?.[key]));
    for (const feature of all.features.filter(isNew)) {
      if (feature.properties?.[key] !== undefined && !pieces.has(feature)) continue;
      let value: string;
      do value = supply.next().value;
      while (taken.has(value));
      feature.properties = { ...feature.properties, ...asProperties(key, value) };
    }
  }
  return all;
}

function rowFor(zones: Editor<ReshapeTool>, id: Id) {
  const input = (type: string, key: string, ariaLabel: string): HTMLInputElement => {
    const field = Object.assign(document.createElement('input'), { type, ariaLabel });
    field.onfocus = () => zones.select(id);
    field.onchange = () => zones.updateShape(id, { properties: asProperties(key, field.value) });
    return field;
  };
  const [color, label, size] = [input('color', 'color', 'Colour'), input('text', 'label', 'Name'), element('small')];
  const item: HTMLElement = element('li', '', color, label, size);
  item.onclick = () => zones.select(id);
  item.onpointerenter = () => zones.highlight(id);
  item.onpointerleave = () => item.isConnected && zones.highlight(null);
  return { item, color, label, size };
}

/** Returns what brings the list up to date. Its rows are kept, so that a field keeps the focus. */
export function zoneList(zones: Editor<ReshapeTool>, list: HTMLElement): () => void {
  const rows = new Map<Id, ReturnType<typeof rowFor>>();

  function showState(): void {
    const { selected, readOnly } = zones.getState();
    for (const [id, { item, color, label }] of rows) {
      item.ariaCurrent = String(id === selected);
      color.disabled = label.readOnly = readOnly;
    }
  }
  zones.on('state', showState);

  return () => {
    // Only areas are the editor's to change.
    const features = zones.getShapes().features.filter((feature) => 'ringfence' in feature);
    const ids = new Set(features.map(({ id }) => id));
    for (const [id, { item }] of rows) if (!ids.has(id) && rows.delete(id)) item.remove();
    features.forEach((feature, place) => {
      const row = rows.get(feature.id!) ?? rowFor(zones, feature.id!);
      rows.set(feature.id!, row);
      row.label.value = feature.properties?.label ?? '';
      row.color.value = feature.properties?.color ?? COLORS[0];
      row.size.textContent = `${(area(feature as Shape) / 1e6).toFixed(2)} km²`;
      if (list.children[place] !== row.item) list.insertBefore(row.item, list.children[place] ?? null);
    });
    showState();
  };
}
