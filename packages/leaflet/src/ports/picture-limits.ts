import type { Map as LeafletMap } from 'leaflet';
import { IdentityMap, type Bounds } from '../../../core/src/adapter';

/** The box of the picture that a map shows. The editor looks here, so that neither tool imports the other. */
export const limits = /* @__PURE__ */ new IdentityMap<LeafletMap, Bounds>();
