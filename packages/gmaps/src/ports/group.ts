import { all, LARGE_GROUP, MemberIndex, noteChange, type Listing } from '../../../core/src/adapter';
import { api, listen } from '../api';
import type { Area } from '../shapes/kinds';
import { paintPiece } from '../shapes/painted';
import { hook, onStale } from '../shapes/path-changes';

const indexes = new WeakMap<object, MemberIndex<Area>>();
const watched = new WeakSet<Area>();

/** Has a shape's next change noted. The listeners know only the shape, so they keep no group alive. */
function admit(shape: Area): boolean {
  const { Polygon, Data } = api();
  // Rectangles and circles change by events alone, which an application's listener may hear before ours.
  if (!(shape instanceof Polygon || shape instanceof Data.Feature)) return false;
  if (watched.has(shape)) return true;
  watched.add(shape);
  const changed = (): void => {
    stop();
    watched.delete(shape);
    noteChange(shape);
  };
  const stop =
    shape instanceof Polygon
      ? all(onStale(shape, changed), listen(shape, 'geodesic_changed', changed))
      : all(hook(shape, changed), listen(shape, 'setgeometry', changed));
  return true;
}

function itemsOf(group: unknown): unknown[] | undefined {
  if (group instanceof api().MVCArray) return group.getArray();
  return Array.isArray(group) ? group : group instanceof Set ? [...group] : undefined;
}

/** The index of a large Data layer, array, MVCArray or set, whose members `read` gives. */
export function groupIndex(group: unknown, read: () => Area[]): MemberIndex<Area> | undefined {
  const holder = group as object;
  if (indexes.has(holder)) return indexes.get(holder);
  const isData = group instanceof api().Data;
  if (!isData && !itemsOf(group)) return;
  function list(): Listing<Area> {
    const members = read();
    const isStale = (): boolean => {
      const now = itemsOf(group)!;
      return now.length !== members.length || members.some((member, i) => member !== now[i]);
    };
    return isData ? { members, holders: [holder] } : { members, holders: [], isStale };
  }
  const listing = list();
  if (listing.members.length < LARGE_GROUP) return;
  if (isData) {
    const changed = (): void => noteChange(holder);
    hook(holder, changed);
    listen(holder, 'addfeature removefeature', changed);
  }
  const index = new MemberIndex<Area>({ planar: false, list, figureOf: paintPiece, admit }, listing);
  indexes.set(holder, index);
  return index;
}
