// A client that knows only protos/ and the Google files that they import: node client.js HOST:PORT API_KEY
// It flashes, submits a fit and watches it, and prints what it saw as JSON.
const path = require("node:path");
const { promisify } = require("node:util");
const grpc = require("@grpc/grpc-js");
const loader = require("@grpc/proto-loader");

const root = path.join(__dirname, "../..");
const includeDirs = [path.join(root, "protos"), path.dirname(require("google-proto-files").getProtoPath())];
const files = ["thermo/v1/equilibrium_service.proto", "thermo/v1/job_service.proto"];
const { v1 } = grpc.loadPackageDefinition(loader.loadSync(files, { includeDirs, enums: String })).thermo;

async function main(address, apiKey) {
  const connect = (Service) => new Service(address, grpc.credentials.createInsecure(), { "grpc.enable_http_proxy": 0 });
  const [equilibrium, jobs] = [connect(v1.EquilibriumService), connect(v1.JobService)];
  const key = new grpc.Metadata();
  key.set("x-api-key", apiKey);
  const flash = promisify(equilibrium.flash).bind(equilibrium);

  const refusal = await flash(require(path.join(root, "examples/flash.json"))).catch((error) => error);
  const { phases } = await flash(require(path.join(root, "examples/flash.json")), key);
  let job = await promisify(jobs.submitJob).bind(jobs)(require(path.join(root, "examples/job-binary-fit.json")), key);
  for await (job of jobs.watchJob({ id: job.id }, key));

  const kinds = phases.map((phase) => phase.kind);
  console.log(JSON.stringify({ refusal: grpc.status[refusal.code], kinds, state: job.state, kij: job.result.binaryFit.parameters[0].value }));
}

main(...process.argv.slice(2));
