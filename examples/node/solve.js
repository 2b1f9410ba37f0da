// Designs a redundant network on a street grid, and stops the search at a chosen gap.
// Usage: node solve.js [HOST:PORT] [GAP]
import { fileURLToPath } from 'node:url';
import { promisify } from 'node:util';
import grpc from '@grpc/grpc-js';
import protoLoader from '@grpc/proto-loader';

const proto = fileURLToPath(new URL('../../proto/src/main/proto/ramify/v1/ramify.proto', import.meta.url));
const definition = protoLoader.loadSync(proto, { enums: String, arrays: true, oneofs: true });
const { RamifyService } = grpc.loadPackageDefinition(definition).ramify.v1;

/** A grid on which every seventh crossing is a customer, and every third of those important. */
function streetGrid(side) {
  const nodes = [...Array(side * side).keys()];
  const streets = [
    ...nodes.filter((v) => (v + 1) % side).map((v) => [v, v + 1]),
    ...nodes.slice(0, -side).map((v) => [v, v + side]),
  ];
  let seed = 1;
  return {
    nodeCount: nodes.length,
    nodeNames: nodes.map((v) => `r${Math.floor(v / side)}c${v % side}`),
    nodeRequirements: nodes.map((v) => (v % 21 === 0 ? 2 : v % 7 === 0 ? 1 : 0)),
    edgeSources: streets.map(([source]) => source),
    edgeTargets: streets.map(([, target]) => target),
    edgeCosts: streets.map(() => 10 + ((seed = (seed * 48271) % 2147483647) % 90)),
  };
}

/** Prints each step, interrupts once the gap is small enough, and returns the result. */
async function solve(client, graph, gap) {
  const interrupt = promisify(client.interrupt.bind(client));
  let interrupted = false;
  for await (const event of client.solve({ instance: { problem: 'PROBLEM_2NCON', graph } })) {
    if (event.kind === 'result') return event.result;
    if (event.kind !== 'incumbent' && event.kind !== 'bound') continue;
    const { progress, source } = event[event.kind];
    const value = event.kind === 'incumbent' ? progress.objective : progress.lowerBound;
    console.log(`${progress.seconds.toFixed(2).padStart(6)} s  ${event.kind} ${value} by ${source}`);
    // Options.relativeGap does this too; Interrupt serves any rule of your own.
    if (progress.gap !== undefined && progress.gap <= gap && !interrupted) {
      await interrupt({ jobId: event.jobId });
      interrupted = true;
    }
  }
  throw new Error('the stream ended without a result');
}

const [target = 'localhost:7411', gap = '0.05'] = process.argv.slice(2);
const graph = streetGrid(30);
// Large networks exceed gRPC's default limit of 4 MiB a message.
const client = new RamifyService(target, grpc.credentials.createInsecure(), { 'grpc.max_receive_message_length': -1 });
try {
  const { network, progress, stopReason } = await solve(client, graph, Number(gap));
  const { nodeNames, edgeSources, edgeTargets, edgeCosts } = graph;
  for (const edge of network.edges) {
    console.log(`${nodeNames[edgeSources[edge]]} - ${nodeNames[edgeTargets[edge]]}  ${edgeCosts[edge]}`);
  }
  console.log(`${stopReason}: cost ${progress.objective}, gap ${(100 * progress.gap).toFixed(2)}%`);
} catch (error) {
  console.error(`${target}: ${error.message}`);
  process.exitCode = 1;
} finally {
  client.close();
}
