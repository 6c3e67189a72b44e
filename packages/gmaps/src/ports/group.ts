import { all, noteChange, type GroupPort, type Listing } from '../../../core/src/adapter';
import { api, listen, unproxied } from '../api';
import { areasIn, featuresOf, type Area } from '../shapes/kinds';
import { hook, onStale } from '../shapes/path-changes';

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

function dataPort(data: google.maps.Data): GroupPort<Area> {
  return {
    list: () => ({ members: featuresOf(data), holders: [data] }),
    follow() {
      const changed = (): void => noteChange(data);
      hook(data, changed);
      listen(data, 'addfeature removefeature', changed);
      return true;
    },
    admit,
  };
}

/** A list tells nobody who comes and goes, so it is compared before each question. */
function listOfAreas(list: unknown): Listing<Area> {
  const members = areasIn(list)!;
  const isStale = (): boolean => {
    const now = itemsOf(list)!;
    return now.length !== members.length || members.some((member, i) => member !== unproxied(now[i]));
  };
  return { members, holders: [], isStale };
}

/** For a Data layer, an array, an MVCArray or a set. */
export function groupPort(given: unknown): GroupPort<Area> | undefined {
  const group = unproxied(given);
  if (group instanceof api().Data) return dataPort(group);
  if (itemsOf(group)) return { list: () => listOfAreas(group), follow: () => true, admit };
}
