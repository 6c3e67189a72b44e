import type { PointerPort } from '../../../core/src/adapter';
import { toLatLng } from '../points';
import { mapPort } from './map';

export function pointerPort(map: google.maps.Map): PointerPort<google.maps.LatLng> {
  return {
    ...mapPort(map),
    toPoint: (position) => toLatLng(position),
    // Until Google has a projection, the port answers from the camera.
    hasView: () => true,
    isControl: (element) => map.controls.some((corner) => corner?.getArray().includes(element as HTMLElement)),
    disable(gesture) {
      const [option, off] = gesture === 'panning' ? ['gestureHandling', 'none'] : ['disableDoubleClickZoom', true];
      const setting = map.get(option);
      map.setOptions({ [option]: off });
      // The application may have set it meanwhile.
      return () => void (map.get(option) === off && map.set(option, setting));
    },
  };
}
