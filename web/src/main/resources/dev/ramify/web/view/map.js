// A Leaflet map whose coordinates are the page's world, with a scene on one canvas. Leaflet moves and stretches that
// canvas, and it is painted again once the map rests: off the screen, and in slices that leave the page responsive.
import { metresAt } from './data.js';
import { byId, format, say } from './dom.js';
import { paint, penOf } from './paint.js';

/**
 * @import { Box, Point } from './courses.js'
 * @import { Scene } from './layers.js'
 */

/** The canvas reaches this share of the map's size beyond each side. */
const OVERHANG = 0.2;
const SLICE_MILLIS = 10;
const LONGEST_SCALE_BAR = 120;

/** @type {(point: Point) => L.LatLng} */
export const toLeaflet = ([x, y]) => L.latLng(-y, x);

/** @type {(place: L.LatLng) => Point} */
export const fromLeaflet = ({ lat, lng }) => [lng, -lat];

export function createMap() {
  const animated = !matchMedia('(prefers-reduced-motion: reduce)').matches;
  const leaflet = L.map('map', {
    crs: L.CRS.Simple,
    center: [0, 0],
    zoom: 0,
    minZoom: -60,
    maxZoom: 60,
    zoomSnap: 0,
    zoomDelta: 0.75,
    keyboardPanDelta: 40,
    zoomControl: false,
    attributionControl: false,
    trackResize: false,
    zoomAnimation: animated,
    fadeAnimation: animated,
    inertia: animated,
  });
  const canvas = document.createElement('canvas');
  const offScreen = document.createElement('canvas');
  // This overlay takes any element.
  const overlay = L.svgOverlay(/** @type {SVGElement} */ (/** @type {unknown} */ (canvas)), leaflet.getBounds()).addTo(
    leaflet,
  );
  const slices = new MessageChannel();
  const scale = () => 2 ** leaflet.getZoom();

  /** @type {Scene | null} */
  let scene = null;
  /** @type {{ steps: Generator<void>, scene: Scene, bounds: L.LatLngBounds } | null} */
  let painting = null;
  let sliceIsDue = false;

  function startPainting() {
    const size = leaflet.getSize();
    if (!scene || !size.x || !size.y) return;
    const overhang = size.multiplyBy(OVERHANG).round();
    const corner = leaflet.containerPointToLayerPoint([0, 0]).add(leaflet.getPixelOrigin()).subtract(overhang);
    const whole = size.add(overhang).add(overhang);
    offScreen.width = whole.x * devicePixelRatio;
    offScreen.height = whole.y * devicePixelRatio;
    const pen = penOf(offScreen);
    pen.scale(devicePixelRatio, devicePixelRatio);
    const view = { scale: scale(), left: -corner.x, top: -corner.y, width: whole.x, height: whole.y };
    const bounds = L.latLngBounds(leaflet.unproject(corner), leaflet.unproject(corner.add(whole)));
    painting = { steps: paint(pen, scene, view), scene, bounds };
    byId('map').ariaBusy = 'true';
    showScale();
    requestSlice();
  }

  function requestSlice() {
    if (!sliceIsDue) slices.port2.postMessage(null);
    sliceIsDue = true;
  }

  slices.port1.onmessage = () => {
    sliceIsDue = false;
    const began = performance.now();
    while (painting && performance.now() - began < SLICE_MILLIS) {
      if (painting.steps.next().done) return finishPainting(painting.scene, painting.bounds);
      // A canvas only notes its orders until somebody looks at it.
      penOf(offScreen).getImageData(0, 0, 1, 1);
    }
    if (painting) requestSlice();
  };

  /** @type {(painted: Scene, bounds: L.LatLngBounds) => void} */
  function finishPainting(painted, bounds) {
    painting = null;
    canvas.width = offScreen.width;
    canvas.height = offScreen.height;
    canvas.getContext('2d')?.drawImage(offScreen, 0, 0);
    overlay.setBounds(bounds);
    if (painted === scene) byId('map').ariaBusy = 'false';
    else startPainting();
  }

  /** Shows the longest round length that fits. */
  function showScale() {
    const perUnit = scene && metresAt(scene.data.frame, fromLeaflet(leaflet.getCenter())[1]);
    if (!perUnit) return say('scale', '');
    const most = (LONGEST_SCALE_BAR * perUnit) / scale();
    const power = 10 ** Math.floor(Math.log10(most));
    const metres = power * ([5, 2].find((factor) => factor * power <= most) ?? 1);
    say('scale', metres >= 1000 ? `${format(metres / 1000)} km` : `${format(metres)} m`);
    byId('scale').style.width = `${(metres / perUnit) * scale()}px`;
  }

  leaflet.on('zoomstart', () => {
    painting = null;
  });
  leaflet.on('moveend', startPainting);

  /**
   * Returns the scale at which a box fills the map, which is infinite for a point.
   * @param {Box} box
   */
  function scaleFor({ x1, y1, x2, y2 }) {
    const { x: width, y: height } = leaflet.getSize();
    return Math.min((0.88 * Math.max(1, width)) / (x2 - x1), Math.max(1, height - 90) / (y2 - y1));
  }

  return {
    leaflet,
    scale,
    scaleFor,

    /**
     * Shows a scene. One that is being painted is finished first, so that a stream of them still shows some.
     * @param {Scene} next
     */
    draw(next) {
      scene = next;
      if (!painting) startPainting();
    },

    /** @type {(box: Box, mostScale: number) => void} */
    moveTo(box, mostScale) {
      const centre = toLeaflet([(box.x1 + box.x2) / 2, (box.y1 + box.y2) / 2]);
      leaflet.setView(centre, Math.log2(Math.min(scaleFor(box), mostScale)), { animate: false });
    },
  };
}
