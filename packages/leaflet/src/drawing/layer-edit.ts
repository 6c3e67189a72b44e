import { Circle, LatLng, type LatLngExpression } from 'leaflet';
import type { DrawingChecks } from '../../../core/src/ui/drawing';
import type { AreaLayer } from '../layer-figure';
import { positionOf, sketchOf } from '../sketch';

/** One edit of a polygon, rectangle or circle, by any tool. Once it has ended, its methods do nothing. */
export interface LayerEdit {
  /** The tool has changed the layer in mid-drag. */
  preview(pointer?: LatLng): void;
  /**
   * Ends the edit and gives whether it stands. If not, the layer is back as it was, with new lists of new `LatLng`s:
   * the tool must then make its handles anew, and tell nobody of an edit.
   */
  end(): boolean;
  /** Ends the edit without a verdict, and leaves the layer as it is. */
  cancel(): void;
}

/** By value, since the tools change lists and `LatLng`s in place. */
function copy(value: unknown): unknown {
  if (Array.isArray(value)) return value.map(copy);
  return value instanceof LatLng ? value.clone() : value;
}

/** Gives the function that puts the layer back as it is now. */
function snapshot(layer: AreaLayer): () => unknown {
  if (layer instanceof Circle) {
    const [center, radius] = [layer.getLatLng().clone(), layer.getRadius()];
    return () => layer.setLatLng(center).setRadius(radius);
  }
  const latlngs = copy(layer.getLatLngs()) as LatLngExpression[];
  return () => layer.setLatLngs(latlngs);
}

/** Call this before the tool changes the layer. */
export function beginEdit(layer: AreaLayer, checks: DrawingChecks): LayerEdit {
  const restore = snapshot(layer);
  const session = checks.edit(sketchOf(layer), layer);
  let isOpen = true;
  return {
    preview(pointer) {
      if (isOpen) session.preview(sketchOf(layer), pointer && positionOf(pointer));
    },
    end() {
      if (!isOpen) return true;
      isOpen = false;
      const stands = session.mayKeep(sketchOf(layer));
      if (!stands) restore();
      return stands;
    },
    cancel() {
      if (isOpen) session.cancel();
      isOpen = false;
    },
  };
}
