// Puts the zones of a file into an editor.
import type { Feature, FeatureCollection } from 'geojson';
import type { Editor } from 'ringfence/leaflet';
import type { Opening } from './files';
import { cornersOf } from './files.corners';
import { plural } from './page';

/** An editor takes its shapes in one go. Beyond these, the page would stand still for seconds. */
const COMFORTABLE = { zones: 1000, corners: 100_000 };

/** Replaces the editor's shapes, as one step of undo. Files that are picked together add up. */
export async function loadZones(
  editor: Pick<Editor, 'getShapes' | 'setShapes'>,
  zones: FeatureCollection,
  opening: Opening,
): Promise<string> {
  const count = zones.features.length;
  const corners = zones.features.reduce((sum, { geometry }) => sum + cornersOf(geometry), 0);
  if (count > COMFORTABLE.zones || corners > COMFORTABLE.corners) {
    const size = `${plural(count, 'zone')} with ${plural(corners, 'corner')}`;
    await opening.confirm(`It has ${size}. The page will pause while the editor takes them in.`, 'Open anyway');
  }

  const kept = opening.isFirst ? [] : editor.getShapes().features;
  const ids = new Set(kept.map(({ id }) => id));
  let repeats = 0;
  const added = zones.features.map(({ id, ...zone }, i): Feature => {
    const label = zone.properties?.label ?? zone.properties?.name ?? `${opening.stem} ${i + 1}`;
    const isRepeat = id != null && ids.has(id);
    if (isRepeat) repeats++;
    ids.add(id);
    return { ...zone, ...(id != null && !isRepeat && { id }), properties: { ...zone.properties, label } };
  });
  editor.setShapes({ ...zones, features: [...kept, ...added] }, { undoable: true });
  if (repeats) opening.note(`${plural(repeats, 'zone')} had the id of another, and got a new one.`);
  return `Opened ${plural(count, 'zone')}`;
}
