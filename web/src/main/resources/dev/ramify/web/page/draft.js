// Makes a reading of a project ready to be drawn, as yet without a plan.
import { prepare, withPlan } from '../view/data.js';
import { numberingOf } from './state.js';

/** @import { Before, Draft, Project, Shown } from './state.js' */

/** @type {(draft: Draft, project: Project, before: Before | null) => Shown} */
export function placed(draft, project, before) {
  const { streets } = project;
  const nameOf = (/** @type {number} */ feature) => streets.find((edit) => edit.features.includes(feature))?.name ?? '';
  draft.network.edges.feature = draft.network.edges.id.map((id) => draft.features[id]);
  const ground = prepare(
    draft.network,
    draft.forbidden.map((line) => ({ ...line, name: nameOf(line.feature) })),
  );
  const sites = {
    node: draft.sites,
    outcome: draft.sites.map((v) => (v < ground.nodeCount ? '' : 'unreachable')),
    share: [],
    unprotected: [],
  };
  const quantities = { cost: 0, customers: 0, served: 0, roles: [] };
  const nothing = {
    solved: false,
    chosen: [],
    built: [],
    roles: [],
    prizeCollected: 0,
    prizeLeftOut: 0,
    sites,
    quantities,
    risks: [],
  };
  return { draft, numbering: numberingOf(project), ground, results: withPlan(ground, nothing), before };
}
