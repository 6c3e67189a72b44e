import type { Driver } from '../contract/driver';
import { feature, line, polygon, ring } from './samples';

const PICTURE = `data:image/svg+xml,<svg xmlns="http://www.w3.org/2000/svg" width="80" height="40"/>`;
const HOUR = 3_600_000;
const center = { lat: 40.005, lng: 4.005 };
const places = ring().map(([lng, lat]) => ({ lat, lng }));

/** Keeps the timers and frame requests that are pending. */
function watchTimers(): Set<string> {
  const pending = new Set<string>();
  const page = window as any;
  for (const [start, cancel] of [
    ['setTimeout', 'clearTimeout'],
    ['setInterval', 'clearInterval'],
    ['requestAnimationFrame', 'cancelAnimationFrame'],
  ]) {
    const [realStart, realCancel] = [page[start], page[cancel]];
    page[start] = (callback: (time: number) => void, delay: number) => {
      const id = realStart((time: number) => {
        if (start !== 'setInterval') pending.delete(start + id);
        callback(time);
      }, delay);
      pending.add(start + id);
      return id;
    };
    page[cancel] = (id: number) => (pending.delete(start + id), realCancel(id));
  }
  return pending;
}

/** Starts every tool, and leaves each in the middle of its work. `lasting` is a shape that outlives the map. */
async function useEveryTool(driver: Driver, map: unknown, lasting: unknown): Promise<{ remove(): void }[]> {
  const api = driver.functions;
  const marker = () => driver.marker(center, map);
  const card = () => document.createElement('p');
  const flights = [
    api.fitMarkers(map, [marker(), places[0]], { durationMs: HOUR, follow: true }),
    api.animateTo(marker(), places[0], { durationMs: HOUR }),
  ];
  const shapes = [{ id: 'a', shape: lasting }, { marker: marker(), outline: ring(9) }, { shape: polygon() }];
  const editor = api.editor(map, { shapes: feature(), within: lasting });
  editor.select('a');
  editor.draw();
  const handles = [
    ...flights.map((flight) => ({ remove: () => flight.stop() })),
    editor,
    api.validateDrawing(map, { within: lasting, ...(driver.sdk === 'google' && { shapes: [lasting] }) }),
    api.regions(map, shapes, { selected: ['a'], effect: 'shimmer', dim: true, card, hoverLeaveDelay: HOUR }),
    api.tracePath(map, line()),
    api.tracePath(map, line(), { marker: marker() }),
    api.recordStroke(map),
    api.watchFences(marker(), lasting, { dwellMs: HOUR }),
    api.keepInside(marker(), lasting),
    api.keepOnPath(marker(), driver.polyline(places)),
  ];
  api.containsLatLng(lasting, center);
  const container = driver.container(map);
  const { x, y } = container.getBoundingClientRect();
  for (const type of ['pointermove', 'pointerdown']) {
    const init = { bubbles: true, isPrimary: true, pointerId: 1, pointerType: 'mouse', buttons: 1 };
    document
      .elementFromPoint(x + 300, y + 200)!
      .dispatchEvent(new PointerEvent(type, { ...init, clientX: x + 300, clientY: y + 200 }));
  }
  return handles;
}

export function leakProbe(newDriver: () => Driver, useTools = useEveryTool) {
  const timers = watchTimers();
  const maps: WeakRef<object>[] = [];
  let lasting: unknown;

  /** `ending` says what the application removes. `plant` adds a leak, to show that it is noticed. */
  async function cycle(ending: 'handles' | 'map', plant?: (container: HTMLElement, map: unknown) => void) {
    const driver = newDriver();
    const map = await driver.map({ center, zoom: 14 });
    const container = driver.container(map);
    const handles = await useTools(driver, map, (lasting ??= driver.polygon([places])));
    const host = document.body.appendChild(document.createElement('div'));
    const areas = [{ id: 'a', box: [0, 0, 9, 9], cutout: PICTURE, highlight: PICTURE }];
    const picture = driver.functions.imageMap?.(host, { image: PICTURE, areas, selected: ['a'], zoomable: true });
    await picture?.ready;
    plant?.(container, map);
    if (ending === 'handles') for (const handle of [...handles, picture]) handle?.remove();
    else picture.map.remove();
    // A Google map cannot be removed, only dropped.
    map.remove?.();
    // The double itself listens to the window until the button comes up.
    if (driver.sdk === 'google') dispatchEvent(new PointerEvent('pointercancel', { pointerId: 1 }));
    // On Google, the container is a child of the page's own element.
    (map.getDiv?.() ?? container).remove();
    host.remove();
    maps.push(new WeakRef(map), ...(picture ? [new WeakRef(picture.map)] : []));
  }

  return {
    async repeat(times: number, ...options: Parameters<typeof cycle>) {
      for (let i = 0; i < times; i++) await cycle(...options);
    },
    count: () => ({
      timers: timers.size,
      maps: maps.filter((map) => map.deref()).length,
      mapsListeners: (window as any).countListeners?.() ?? 0,
    }),
  };
}
