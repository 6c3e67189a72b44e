import { MVCObject, watch } from './events.js';
import { element } from './view.js';

/** A panorama that fills its element while it is visible. A map's own lies over that map. */
export class StreetViewPanorama
  extends MVCObject
  implements Pick<google.maps.StreetViewPanorama, 'getVisible' | 'setVisible'>
{
  constructor(holder: HTMLElement, options?: google.maps.StreetViewPanoramaOptions | null) {
    super();
    let scene: HTMLElement | undefined;
    watch(this, () => {
      if (this.getVisible() && !scene) {
        scene = element(holder, { position: 'absolute', inset: '0', zIndex: '1', background: '#9bc' });
        scene.className = 'gm-style';
      }
      if (scene) scene.hidden = !this.getVisible();
    });
    this.setValues({ visible: true, ...options });
  }
  getVisible(): boolean {
    return this.get('visible');
  }
  setVisible(visible: boolean) {
    this.set('visible', visible);
  }
}
