// leaflet-draw and Geoman behind one interface. Neither knows the rules.
import L from 'leaflet';
import 'leaflet-draw';
import 'leaflet-draw/dist/leaflet.draw.css';
import '@geoman-io/leaflet-geoman-free';
import '@geoman-io/leaflet-geoman-free/dist/leaflet-geoman.css';
import { fenceStyle, polygonsIn } from './shared/map';

export type Corners = L.LatLngExpression[] | L.LatLngExpression[][];

export interface ZoneRules {
  within?: L.Polygon;
  avoid?: L.Polygon[];
  minArea?: number;
  maxArea?: number;
  maxVertices?: number;
}

/** What the page gives each tool. */
export interface ToolContext {
  map: L.Map;
  zones: L.FeatureGroup;
  onDrawn(corners: Corners): void;
  onEdited(): void;
  currentOptions(): ZoneRules & { mode: 'warn' | 'block' };
}

/** `draw` and `edit` start the tool, and return what stops it. */
export interface Tool {
  draw(): () => void;
  edit(): () => void;
  hints?: { draw?: string; edit?: string };
}

const cornersOf = (layer: L.Layer) => (layer as L.Polygon).getLatLngs() as Corners;

export function leafletDraw({ map, zones, onDrawn }: ToolContext): Tool {
  map.on('draw:created', ({ layer }) => onDrawn(cornersOf(layer)));
  return {
    draw() {
      const pen = new L.Draw.Polygon(map as L.DrawMap, { shapeOptions: fenceStyle });
      pen.enable();
      return () => pen.disable();
    },
    edit() {
      const editor = new L.EditToolbar.Edit(map as L.DrawMap, { featureGroup: zones });
      editor.enable();
      return () => {
        editor.save();
        editor.disable();
      };
    },
  };
}

export function geoman({ map, zones, onDrawn }: ToolContext): Tool {
  map.on('pm:create', ({ layer }) => onDrawn(cornersOf(layer.remove())));
  return {
    draw() {
      const hintlineStyle = { ...fenceStyle, dashArray: '5 5' };
      map.pm.enableDraw('Polygon', { tooltips: false, templineStyle: fenceStyle, hintlineStyle });
      return () => map.pm.disableDraw();
    },
    edit() {
      polygonsIn(zones).forEach((zone) => zone.pm.enable());
      return () => polygonsIn(zones).forEach((zone) => zone.pm.disable());
    },
  };
}
