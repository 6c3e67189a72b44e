// Each tool's `draw` and `edit` start it and return what stops it. None of them knows the rules.
import L from 'leaflet';
import 'leaflet-draw';
import 'leaflet-draw/dist/leaflet.draw.css';
import '@geoman-io/leaflet-geoman-free';
import '@geoman-io/leaflet-geoman-free/dist/leaflet-geoman.css';
import { fenceStyle } from './shared/map';

export function leafletDraw({ map, zones, onDrawn }) {
  map.on('draw:created', ({ layer }) => onDrawn(layer.getLatLngs()));
  return {
    draw() {
      const pen = new L.Draw.Polygon(map, { shapeOptions: fenceStyle });
      pen.enable();
      return () => pen.disable();
    },
    edit() {
      const editor = new L.EditToolbar.Edit(map, { featureGroup: zones });
      editor.enable();
      return () => {
        editor.save();
        editor.disable();
      };
    },
  };
}

export function geoman({ map, zones, onDrawn }) {
  map.on('pm:create', ({ layer }) => onDrawn(layer.remove().getLatLngs()));
  return {
    draw() {
      const hintlineStyle = { ...fenceStyle, dashArray: '5 5' };
      map.pm.enableDraw('Polygon', { tooltips: false, templineStyle: fenceStyle, hintlineStyle });
      return () => map.pm.disableDraw();
    },
    edit() {
      zones.eachLayer((zone) => zone.pm.enable());
      return () => zones.eachLayer((zone) => zone.pm.disable());
    },
  };
}
