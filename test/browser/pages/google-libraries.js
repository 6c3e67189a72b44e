export { MarkerClusterer } from '@googlemaps/markerclusterer';
export { AdvancedMarker, APIProvider, Map, useMap } from '@vis.gl/react-google-maps';
export { createElement, StrictMode, useEffect, useState } from 'react';
export { createRoot } from 'react-dom/client';
