// Measures, through documented API alone, each behaviour that the test double has to assume.
import { FACTS, type Facts } from '../google-double/facts';
import { frames, skip, until } from './check';
import { clickMiddle, dragMiddle, isFilledAt, lookAt } from './google-pointer';
import { at, offsetIn, RADIANS, square } from './places';

export interface Finding {
  name: keyof Facts;
  assumed: Facts[keyof Facts];
  /** Missing if it could not be measured, and then `reason` says why. */
  found?: Facts[keyof Facts];
  reason?: string;
}

interface Bench {
  map: google.maps.Map;
  /** Puts something on the map until the measurement ends. */
  show<T extends { setMap(map: google.maps.Map | null): void }>(overlay: T): T;
  onEnd(cleanup: () => void): void;
}

const ORIGIN = at(0, 0);
const NESTED = [square(-8, -8, 16), square(-3, -3, 6)];
const NO_DRAG = 'The map ignores a scripted drag.';

const polygon = (paths: google.maps.PolygonOptions['paths'], options?: google.maps.PolygonOptions) =>
  new google.maps.Polygon({ paths, zIndex: 1e6, ...options });

function counter(target: object, ...names: string[]): () => number {
  let count = 0;
  for (const name of names) google.maps.event.addListener(target, name, () => count++);
  return () => count;
}

const geometry = async () => ((await google.maps.importLibrary('geometry')) as google.maps.GeometryLibrary).poly;

const contains = async (place: google.maps.LatLngLiteral, shape: google.maps.Polygon): Promise<boolean> =>
  (await geometry()).containsLocation(new google.maps.LatLng(place), shape);

const MEASUREMENTS: { [Name in keyof Facts]: (bench: Bench) => Facts[Name] | Promise<Facts[Name]> } = {
  setPathsIsSilent() {
    const shape = polygon([square(0, 0, 1)]);
    const events = counter(shape.getPaths(), 'insert_at', 'remove_at', 'set_at');
    shape.setPaths([square(5, 5, 1)]);
    return !events();
  },

  setPathReplacesRing() {
    const shape = polygon([square(0, 0, 1)]);
    const ring = shape.getPath();
    shape.setPath(square(5, 5, 1));
    return shape.getPath() !== ring;
  },

  async handlesFireOnRelease({ map, show }) {
    const edits = counter(show(polygon(square(0, 0, 6), { editable: true })).getPath(), 'set_at');
    await lookAt(map, ORIGIN);
    const beforeRelease = await dragMiddle(map, edits);
    return edits() ? !beforeRelease : skip(NO_DRAG);
  },

  async dragFiresPerVertex({ map, show }) {
    const shape = show(polygon(square(-3, -3, 6), { draggable: true }));
    const moved = new Set<number>();
    shape.getPath().addListener('set_at', (index: number) => moved.add(index));
    const steps = counter(shape, 'drag');
    await lookAt(map, ORIGIN);
    await dragMiddle(map, steps);
    return steps() ? moved.size === 4 : skip(NO_DRAG);
  },

  async midDragPositionHolds({ map, show }) {
    const icon = { path: google.maps.SymbolPath.CIRCLE, scale: 20, fillOpacity: 1 };
    const marker = show(new google.maps.Marker({ position: ORIGIN, icon, draggable: true }));
    const steps = counter(marker, 'drag');
    const held = new google.maps.LatLng(1, 0);
    marker.addListener('drag', () => marker.setPosition(held));
    await lookAt(map, ORIGIN);
    const isHeld = await dragMiddle(map, () => held.equals(marker.getPosition()!));
    return steps() ? isHeld : skip(NO_DRAG);
  },

  holesNeedOppositeWinding: ({ map }) => isFilledAt(map, polygon(NESTED), ORIGIN),
  edgesTakeShortWay: ({ map }) =>
    isFilledAt(map, polygon([at(0, 170), at(0, -170), at(10, -170), at(10, 170)]), at(5, 175)),
  containsIsEvenOdd: async () => !(await contains(ORIGIN, polygon(NESTED))),

  async containsCountsBoundary() {
    // A ray test without a rule for the boundary counts some sides and not others.
    const sides = [at(0, 5), at(5, 10), at(10, 5), at(5, 0)];
    return (await Promise.all(sides.map((place) => contains(place, polygon(square(0, 0, 10)))))).every(Boolean);
  },

  southPoleIsOutside: async () =>
    !(await contains(at(-80, 30), polygon([at(-10, 0), at(-10, 120), at(-10, -120)], { geodesic: true }))),

  earthRadius() {
    const { north } = new google.maps.Circle({ center: ORIGIN, radius: 1e6 }).getBounds()!.toJSON();
    return Math.round(1e6 / (north * RADIANS));
  },

  async drawingManagerThrows() {
    const { DrawingManager } = (await google.maps.importLibrary('drawing')) as google.maps.DrawingLibrary;
    try {
      new DrawingManager();
      return false;
    } catch {
      return true;
    }
  },

  async cameraEventsAreSynchronous({ map }) {
    await lookAt(map, ORIGIN);
    let hasFired = false;
    const listener = map.addListener('center_changed', () => (hasFired = true));
    map.moveCamera({ center: at(1, 1) });
    listener.remove();
    return hasFired;
  },

  async fullscreenTakesFirstChild({ map, onEnd }) {
    const [div, fullscreenControl] = [map.getDiv(), map.get('fullscreenControl')];
    onEnd(() => map.setOptions({ fullscreenControl }));
    map.setOptions({ fullscreenControl: true });
    const findButton = () => div.querySelector<HTMLElement>('.gm-fullscreen-control, button[title*="fullscreen" i]');
    await until(findButton).catch(() => skip('The map shows no fullscreen button.'));
    // A script may not enter fullscreen, so the request is only noted.
    const asked: Element[] = [];
    const { requestFullscreen } = Element.prototype;
    onEnd(() => (Element.prototype.requestFullscreen = requestFullscreen));
    Element.prototype.requestFullscreen = async function () {
      asked.push(this);
    };
    findButton()!.click();
    await frames(2);
    if (asked[0] === div.firstChild) return true;
    return asked[0] === div ? false : skip('The button enlarges neither the div nor its first child.');
  },

  async clickPrecedesDomClick({ map, onEnd }) {
    let hasFired = false;
    const listener = map.addListener('click', () => (hasFired = true));
    onEnd(() => listener.remove());
    await lookAt(map, ORIGIN);
    const isEarly = await clickMiddle(map, () => hasFired);
    return hasFired ? isEarly : skip('The map ignores a scripted click.');
  },

  async markersFireGmpDrag({ map, onEnd }) {
    const content = Object.assign(document.createElement('div'), { style: 'width: 40px; height: 40px' });
    const marker = new google.maps.marker.AdvancedMarkerElement({ map, position: ORIGIN, content, gmpDraggable: true });
    onEnd(() => (marker.map = null));
    const steps = counter(marker, 'drag');
    let hasFired = false;
    marker.addEventListener('gmp-drag', () => (hasFired = true));
    // It stands on its place, so its body is a little to the north.
    await lookAt(map, at(0.5, 0));
    await dragMiddle(map, steps);
    return hasFired || (steps() ? false : skip(NO_DRAG));
  },

  async edgeToleranceIsPerAxis() {
    const line = new google.maps.Polyline({ path: [at(-1, -1), ORIGIN] });
    return (await geometry()).isLocationOnEdge(new google.maps.LatLng(0.008, 0.008), line, 0.01);
  },

  async fieldOfView({ map, show, onEnd }) {
    if (map.getRenderingType() !== 'VECTOR') skip('Only a vector map tilts.');
    const overlay = show(Object.assign(new google.maps.OverlayView(), { onAdd() {}, draw() {}, onRemove() {} }));
    onEnd(() => map.moveCamera({ tilt: 0 }));
    const view = { center: ORIGIN, zoom: 17 };
    await lookAt(map, ORIGIN, { ...view, heading: 0, tilt: 45 });
    const tilt = (map.getTilt() || skip('The map does not tilt.')) * RADIANS;
    const ahead = at(0.003, 0);
    const rowOf = (place: typeof ahead) => overlay.getProjection().fromLatLngToContainerPixel(place)!.y;
    // Ground at `flat` pixels ahead shows at flat × cos(tilt) × distance / (distance + flat × sin(tilt)).
    const [flat, shown] = [-offsetIn(view, ahead)[1], rowOf(ORIGIN) - rowOf(ahead)];
    const distance = (shown * flat * Math.sin(tilt)) / (flat * Math.cos(tilt) - shown);
    return Math.round((2 * Math.atan(map.getDiv().clientHeight / 2 / distance)) / RADIANS);
  },
};

/** Finds which way each fact falls on this map, which it moves. */
export async function measureFacts(map: google.maps.Map): Promise<Finding[]> {
  const findings: Finding[] = [];
  for (const name of Object.keys(FACTS) as (keyof Facts)[]) {
    const cleanups: (() => void)[] = [];
    const onEnd: Bench['onEnd'] = (cleanup) => void cleanups.push(cleanup);
    const show: Bench['show'] = (overlay) => {
      overlay.setMap(map);
      onEnd(() => overlay.setMap(null));
      return overlay;
    };
    try {
      findings.push({ name, assumed: FACTS[name], found: await MEASUREMENTS[name]({ map, show, onEnd }) });
    } catch (error) {
      findings.push({ name, assumed: FACTS[name], reason: (error as Error).message });
    } finally {
      for (const cleanup of cleanups) cleanup();
    }
  }
  return findings;
}
