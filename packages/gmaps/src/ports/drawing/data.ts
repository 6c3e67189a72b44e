import { all, EditWatch, type Unsubscribe } from '../../../../core/src/adapter';
import { listen } from '../../api';
import { polygonsIn } from '../../shapes/kinds';
import { snapshotOf } from '../../shapes/snapshot';

export function guardData(data: google.maps.Data, watch: EditWatch): Unsubscribe {
  return all(
    listen<google.maps.Data.SetGeometryEvent>(data, 'setgeometry', ({ feature, oldGeometry }) => {
      if (!oldGeometry || !polygonsIn(oldGeometry).length) return;
      const before = () => ({ snapshot: snapshotOf(oldGeometry), restore: () => feature.setGeometry(oldGeometry) });
      watch.changed(feature, before, () => snapshotOf(feature));
    }),
    // Features that the application loads are not the user's work.
    listen<google.maps.Data.AddFeatureEvent>(data, 'addfeature', ({ feature }) => {
      if (data.getDrawingMode() !== 'Polygon' || !polygonsIn(feature.getGeometry()).length) return;
      watch.created(feature, snapshotOf(feature), () => data.remove(feature));
    }),
  );
}
