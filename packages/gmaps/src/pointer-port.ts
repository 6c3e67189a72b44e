import type { PointerPort } from '../../core/src/ui/pointer-port';
import { googlePort } from './map-port';

export function pointerPort(map: google.maps.Map): PointerPort {
  return {
    ...googlePort(map),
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
