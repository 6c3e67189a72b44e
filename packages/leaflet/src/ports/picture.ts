import {
  CRS,
  LatLng,
  Map as LeafletMap,
  Point,
  Transformation,
  version,
  type MapOptions,
  type ZoomPanOptions,
} from 'leaflet';
import type { Bounds, PicturePort } from '../../../core/src/adapter';
import { limits } from './picture-limits';
import { regionsPort } from './regions';

/** Leaflet's simple CRS with y pointing down, so that a position is a pixel of the picture. Its name differs by version. */
const pictureCrs = (): CRS =>
  Object.assign(Object.create(CRS as object), {
    projection: {
      project: ({ lng, lat }: LatLng) => new Point(lng, lat),
      unproject: ({ x, y }: Point) => new LatLng(y, x),
    },
    transformation: new Transformation(1, 0, 1, 0),
    scale: (zoom: number) => 2 ** zoom,
    zoom: Math.log2,
    distance: (a: LatLng, b: LatLng) => Math.hypot(a.lng - b.lng, a.lat - b.lat),
    infinite: true,
  });

const GESTURES = 'dragging scrollWheelZoom doubleClickZoom boxZoom keyboard';

/** A map in a frame. It sets the few styles of leaflet.css that it needs. */
export function picturePort(frame: HTMLElement, zoomable: boolean): PicturePort<LeafletMap> {
  const crs = pictureCrs();
  /** How much more CSS has scaled the picture down than across. */
  let stretch = 1;
  const map = new LeafletMap(frame, {
    ...(Object.fromEntries(GESTURES.split(' ').map((name) => [name, zoomable])) as MapOptions),
    [version.startsWith('1.') ? 'touchZoom' : 'pinchZoom']: zoomable,
    crs,
    center: [0, 0],
    zoom: 0,
    zoomSnap: 0,
    // That animation is in leaflet.css.
    zoomAnimation: false,
    zoomControl: false,
    attributionControl: false,
    trackResize: false,
    bounceAtZoomLimits: false,
  });
  // Leaflet leaves a `tabindex` that is already there.
  if (zoomable) frame.tabIndex = 0;
  let isGone = false;
  map.on('unload', () => (isGone = true));
  const limit: Bounds = [0, 0, Infinity, Infinity];
  limits.set(map, limit);
  frame.style.touchAction = zoomable ? 'none' : 'auto';
  for (const { style } of Object.values(map.getPanes()))
    Object.assign(style, { position: 'absolute', left: 0, top: 0 });
  const sheet = map.getPane('tilePane')!.appendChild(frame.ownerDocument.createElement('div'));
  map.on('zoom viewreset', () => {
    const { x, y } = map.getPixelOrigin();
    const [width, height] = [limit[2], limit[3] * stretch].map((side) => `${side * 2 ** map.getZoom()}px`);
    Object.assign(sheet.style, { position: 'absolute', left: `${-x}px`, top: `${-y}px`, width, height });
  });

  return {
    map,
    port: regionsPort(map),
    sheet,
    redraw: () => void map.fire('viewreset'),
    remove: () => void (isGone || map.remove()),
    fit([width, height], [left, top, across, down]) {
      const isWhole = !zoomable || limit[2] === Infinity || map.getZoom() <= map.getMinZoom();
      const middle = new LatLng(
        ((frame.clientHeight / 2 - top) * height) / down,
        ((frame.clientWidth / 2 - left) * width) / across,
      );
      const center = isWhole ? middle : map.getCenter();
      const minZoom = Math.log2(across / width);
      stretch = down / height / (across / width);
      Object.assign(crs, { transformation: new Transformation(1, 0, stretch, 0) });
      const zoom = minZoom + (isWhole ? 0 : map.getZoom() - map.getMinZoom());
      limit.splice(2, 2, width, height);
      Object.assign(map.options, { minZoom, maxZoom: zoomable ? Math.max(minZoom, 0) + 3 : minZoom });
      // Leaflet would pan back into the bounds, with an animation, while the view is half set.
      map.setMaxBounds(undefined);
      map.invalidateSize({ pan: false }).setView(center, zoom, { reset: true } as ZoomPanOptions);
      // prettier-ignore
      if (zoomable) map.setMaxBounds([[0, 0], [height, width]]);
    },
  };
}
