// Shows the results that the report holds.
import { prepare, withPlan } from '../view/data.js';
import { byId } from '../view/dom.js';
import { createPicture } from '../view/picture.js';
import { showName, showPlan, showSearch } from '../view/summary.js';

/** @import { Network, Plan, Search } from '../view/data.js' */

/** @type {{ network: Network, plan: Plan, search: Search }} */
const held = JSON.parse(byId('data').textContent ?? '');
const results = withPlan(prepare(held.network), held.plan);
const reportPicture = createPicture(() => {});
showName(results);
showPlan(results, reportPicture);
showSearch(results, held.search);
reportPicture.show(results);
