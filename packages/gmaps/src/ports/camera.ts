import {
  all,
  isSameCamera,
  onResize,
  webMercator,
  widthOf,
  type Bounds,
  type CameraPort,
  type Unsubscribe,
} from '../../../core/src/adapter';
import { api, listen } from '../api';
import { toLatLng } from '../points';
import { cameraOf, mapPort } from './map';
import { anglesOf } from './perspective';

const FRACTIONAL = 'isFractionalZoomEnabled';
/** For a map type that names no limit. */
const MAX_ZOOM = 22;

function restrictionOf(map: google.maps.Map): Bounds | undefined {
  const restriction: google.maps.MapRestriction | undefined = map.get('restriction');
  if (!restriction) return undefined;
  const { west, south, east, north } = new (api().LatLngBounds)(restriction.latLngBounds).toJSON();
  const width = widthOf([west, south, east, north]);
  // The whole way round restricts only latitudes.
  return width >= 360 ? [-Infinity, south, Infinity, north] : [west, south, west + width, north];
}

export function cameraPort(map: google.maps.Map): CameraPort {
  const port = mapPort(map);
  /** Set while fractional zoom is turned on for a flight: the map's own setting. */
  let lent: { setting: unknown; stop: Unsubscribe } | undefined;
  let isWriting = false;
  const now = () => ({ camera: cameraOf(map), angles: anglesOf(map).join() });
  let written = now();
  const isAsWritten = ({ camera, angles } = now()): boolean =>
    angles === written.angles && isSameCamera(written.camera, camera);

  const isVector = (): boolean => map.getRenderingType?.() === 'VECTOR';
  const isFractional = (): boolean => !lent && (map.get(FRACTIONAL) ?? isVector());
  function write(change: () => void): void {
    const wasWriting = isWriting;
    isWriting = true;
    try {
      change();
    } finally {
      isWriting = wasWriting;
      written = now();
    }
  }
  const moveTo: CameraPort['moveTo'] = (center, zoom) =>
    write(() => map.moveCamera({ center: toLatLng(center), zoom }));

  return {
    ...port,
    viewport() {
      const type: google.maps.MapType | undefined = map.mapTypes?.get(map.getMapTypeId() ?? 'roadmap');
      const [width, height] = port.size();
      return {
        plane: webMercator,
        width,
        height,
        minZoom: map.get('minZoom') ?? type?.minZoom ?? 0,
        maxZoom: map.get('maxZoom') ?? type?.maxZoom ?? MAX_ZOOM,
        zoomSnap: isFractional() ? 0 : 1,
        maxBounds: restrictionOf(map),
        lens: port.perspective!()?.lens,
      };
    },
    getCamera: () => cameraOf(map),
    setFirstCamera: moveTo,
    beginMove() {
      if (isFractional()) return;
      // What the application sets in mid-flight is the setting to come back to.
      const stop = listen(map, 'isfractionalzoomenabled_changed', () => {
        if (lent && !isLending) lent.setting = map.get(FRACTIONAL);
      });
      let isLending = true;
      lent = { setting: map.get(FRACTIONAL), stop };
      write(() => map.setOptions({ [FRACTIONAL]: true }));
      isLending = false;
    },
    moveTo,
    endMove() {
      if (!lent) return;
      // A vector map that was still starting has had no chance to set its default.
      const setting = lent.setting ?? (isVector() ? true : undefined);
      lent.stop();
      lent = undefined;
      write(() => {
        const zoom = map.getZoom()!;
        if (!setting && !Number.isInteger(zoom)) map.moveCamera({ zoom: Math.round(zoom) });
        map.set(FRACTIONAL, setting);
      });
    },
    onOtherMove(listener) {
      written = now();
      return all(
        listen(map, 'dragstart', () => listener(false)),
        // Camera events do not say who caused them, and may come late.
        listen(
          map,
          'center_changed zoom_changed heading_changed tilt_changed',
          () => isWriting || isAsWritten() || listener(true),
        ),
      );
    },
    onRemove(listener) {
      const { container } = port;
      let wasInPage = container.isConnected;
      return onResize(container, () => {
        if (wasInPage && !container.isConnected) {
          this.endMove();
          listener();
        }
        wasInPage = container.isConnected;
      });
    },
  };
}
