// The figures and tables around the map.
import { showChart } from './chart.js';
import { pointsOf } from './courses.js';
import { edgesWithIds, isLeftOut, sum, where } from './data.js';
import { byId, capitalised, format, formatAmount, formatMetres, refill, say } from './dom.js';
import { isExposed } from './layers.js';
import { addRow, showFigures, showList } from './tables.js';

/**
 * @import { Network, Results, Search } from './data.js'
 * @import { Picture } from './picture.js'
 */

/** @param {Network} data */
export function showName(data) {
  /** @type {Record<string, string>} */
  const meanings = {
    kct: `a tree of ${data.k} edges`,
    kst: `a tree with ${data.k} terminals`,
    kpcst: `a prize-collecting tree with ${data.k} terminals`,
    stp: 'a tree with all customers',
    pcst: 'a prize-collecting tree',
    nwst: 'a tree with all customers, where nodes cost too',
    mwcs: 'a connected subgraph of the greatest weight',
    '2econ': 'important customers survive the loss of any edge',
    '2rsn': 'important customers reach the root after the loss of any other node',
    '2ncon': 'important customers survive the loss of any node or edge',
    '2pcecon': 'prize-collecting; important customers survive the loss of any edge',
    '2rpcsn': 'prize-collecting; important customers reach the root after the loss of any other node',
    '2pcncon': 'prize-collecting; important customers survive the loss of any node or edge',
  };
  document.title = `${data.name} - Ramify`;
  byId('name').textContent = data.name;
  byId('problem').textContent = `${data.problem}: ${meanings[data.problem]}`;
}

/**
 * Gives the reason for the first customer. The others are in a list, and on the map.
 * @type {(why: { message: string, customers: number[] }) => string}
 */
function whyInfeasible({ message, customers }) {
  const others = customers.length > 1 ? ` In all, ${format(customers.length)} customers cannot be served.` : '';
  return `No solution exists: ${others ? message.split('; customer ')[0] : message}.${others}`;
}

/** @type {(data: Results, search: Search | null) => void} */
export function showSearch(data, search) {
  const shown = (/** @type {string} */ value) =>
    data.isMap && value !== '-' ? formatAmount(Number(value)) : format(value);
  const reason =
    search?.stopReason.toLowerCase().replace('_', ' ') || (search?.waiting ? 'waiting for cores' : 'searching');
  const figures = search && [
    ['Status', search.status],
    ['Objective', shown(search.objective)],
    ['Lower bound', shown(search.bound)],
    ['Gap', search.gap],
    [capitalised(reason), `${search.seconds.toFixed(search.stopReason ? 2 : 0)} s`],
  ];
  showFigures('figures', figures?.filter(([, value]) => value !== '-') ?? []);
  const infeasible = data.infeasibility ? [whyInfeasible(data.infeasibility)] : [];
  say('alert', [...infeasible, ...(search?.warnings ?? [])].join('\n'));
  showChart(search);
}

/** @type {(data: Results, picture: Picture) => void} */
export function showPlan(data, picture) {
  showTotals(data);
  showCosts(data);
  showCounts(data);
  showLists(data, picture);
}

/**
 * Shows what a planner asks first, if the input tells lengths.
 * @param {Results} data
 */
function showTotals({ solved, isMap, nodes, has, roots, quantities: { cost, served, customers, roles } }) {
  const lengths = roles.flatMap(({ title, edges, metres }) =>
    metres !== null && (edges || isMap) ? [[title, formatMetres(metres)]] : [],
  );
  const important = where(nodes.name, (v) => nodes.requirement[v] === 2 && !roots.includes(v));
  const connected = important.filter((v) => has[v]);
  const totals = [
    ['Cost to build', formatAmount(cost)],
    ...(served
      ? [
          ['Sites served', `${format(served)} of ${format(customers)}`],
          ['Cost for each site', formatAmount(cost / served)],
        ]
      : []),
    ...lengths,
    ...(important.length
      ? [['Important sites served', `${format(connected.length)} of ${format(important.length)}`]]
      : []),
  ];
  showFigures('totals', solved && lengths.length ? totals : []);
}

/** @param {Results} data */
function showCosts({ nodes, has, solved, isMap, quantities, prizeCollected, prizeLeftOut }) {
  const shown = isMap ? formatAmount : format;
  byId('breakdown').hidden = !solved;
  refill('costs', (table) => {
    for (const { title, edges, cost, metres } of quantities.roles.filter((role) => role.edges)) {
      addRow(table, [`${title}s`, metres === null ? `edges: ${format(edges)}` : formatMetres(metres), shown(cost)]);
    }
    const weights = sum(nodes.weight.filter((_, v) => has[v]));
    if (weights) addRow(table, ['Node weights', '', shown(weights)]);
    if (nodes.prize.length) addRow(table, ['Prizes left out', '', shown(prizeLeftOut)]);
    addRow(table, ['Objective', '', shown(quantities.cost + prizeLeftOut)]).className = 'total';
    if (nodes.prize.length) {
      addRow(table, ['Prizes collected', '', shown(prizeCollected)]);
      addRow(table, ['Profit', '', shown(prizeCollected - quantities.cost)]);
    }
  });
}

/** @param {Results} data */
function showCounts({ solved, isMap, nodes, has, built, edgeCount }) {
  byId('sizes').hidden = isMap && solved;
  /** @type {(part: number, whole: number) => string} */
  const share = (part, whole) => (solved ? `${format(part)} of ${format(whole)}` : format(whole));
  refill('counts', (table) => {
    ['Important customers', 'Customers', 'Other nodes'].forEach((label, i) => {
      const all = where(has, (v) => nodes.requirement[v] === 2 - i);
      if (all.length) addRow(table, [label, share(all.filter((v) => has[v]).length, all.length)]);
    });
    addRow(table, ['Edges', share(built.length, edgeCount)]);
  });
}

/**
 * Lists the sites and stretches that need a second look.
 * @type {(data: Results, picture: Picture) => void}
 */
function showLists(data, picture) {
  const { nodes, sites } = data;
  const visitNode = (/** @type {number} */ node) => picture.visit({ node });
  const visitSite = (/** @type {number} */ s) => visitNode(sites.node[s]);
  const prize = (/** @type {number} */ v) => nodes.prize[v] ?? 0;
  const withReason = (/** @type {number} */ v) => [
    nodes.name[v],
    v >= data.nodeCount ? 'unreachable' : prize(v) ? `prize ${format(prize(v))}` : '',
  ];
  const leftOut = where(nodes.name, (v) => isLeftOut(data, v)).sort((u, v) => prize(v) - prize(u));
  showList('trapped', data.infeasibility?.customers ?? [], (v) => [nodes.name[v]], visitNode);
  showList(
    'important-left-out',
    leftOut.filter((v) => nodes.requirement[v] === 2),
    withReason,
    visitNode,
  );
  showList(
    'left-out',
    leftOut.filter((v) => nodes.requirement[v] < 2),
    withReason,
    visitNode,
  );
  showList(
    'risks',
    data.risks,
    (risk) => [capitalised(risk.message)],
    (risk) => picture.zoomTo(pointsOf(data.courses, edgesWithIds(data, risk.edges))),
  );

  const exposure = (/** @type {number} */ s) => sites.unprotected[s] ?? 0;
  const exposed = where(sites.node, (s) => exposure(s) > 0 || isExposed(sites.outcome[s]));
  exposed.sort((s, t) => exposure(t) - exposure(s));
  const withLength = (/** @type {number} */ s) => [
    nodes.name[sites.node[s]] + (sites.outcome[s] === 'partly protected' ? '' : ` (${sites.outcome[s]})`),
    sites.unprotected[s] === null ? '' : `${formatMetres(exposure(s))} on one path`,
  ];
  showList('exposed', exposed, withLength, visitSite);

  const share = (/** @type {number} */ s) => sites.share[s] ?? 0;
  const dearest = where(sites.node, (s) => data.isMap && share(s) > 0).sort((s, t) => share(t) - share(s));
  showList('dearest', dearest.slice(0, 10), (s) => [nodes.name[sites.node[s]], formatAmount(share(s))], visitSite);
}
