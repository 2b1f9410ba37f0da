// Tiles below the network, if the operator has named a server and the planner ticks the box.
import { add, byId, say } from '../view/dom.js';
import { listen, state } from './state.js';

/** @type {(leaflet: L.Map, tiles: { url: string, credit: string }) => void} */
export function offerBaseMap(leaflet, { url, credit }) {
  const world = L.latLngBounds([-256, 0], [0, 256]);
  const layer = L.tileLayer(url, {
    bounds: world,
    minZoom: -60,
    maxZoom: 60,
    minNativeZoom: 0,
    maxNativeZoom: 19,
    opacity: 0.6,
  });
  const label = Object.assign(add(byId('tools'), 'label'), { id: 'base-map' });
  const box = Object.assign(add(label, 'input'), { type: 'checkbox' });
  label.append('Base map');
  add(byId('viewport'), 'p').id = 'credit';

  function update() {
    const possible = !!state.shown?.ground.frame.mercator;
    label.hidden = !possible;
    say('credit', possible && box.checked ? credit : '');
    if (possible && box.checked) layer.addTo(leaflet);
    else layer.remove();
  }
  box.addEventListener('change', update);
  listen('draft', update);
  update();
}
