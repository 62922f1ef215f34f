// Runs the WASI module that the first argument names. Only a worker can be given a large stack.

/** @param {string} path */
function run(path) {
  const { WASI } = require("node:wasi");
  const wasi = new WASI({ version: "preview1", args: [path], env: process.env, returnOnExit: true });
  /** @type {(status: number) => never} */
  const exit = (status) => process.exit(status);
  const imports = { wasi_snapshot_preview1: { ...wasi.wasiImport, proc_exit: exit } };
  const instance = new WebAssembly.Instance(new WebAssembly.Module(require("node:fs").readFileSync(path)), imports);
  try {
    wasi.start(instance);
  } catch (error) {
    // Either the host's stack has run out, or the one at the start of the module's memory.
    if (!(error instanceof RangeError || /out of bounds/.test(error.message))) throw error;
    instance.exports.front_stack_overflow();
  }
}

const { Worker } = require("node:worker_threads");
// If Node were to pass the worker's streams on, it would make our own non-blocking.
const options = { eval: true, stdout: true, stderr: true, resourceLimits: { stackSizeMb: 256 } };
new Worker(`(${run})(${JSON.stringify(process.argv[1])})`, options).on("exit", (status) => process.exit(status));
