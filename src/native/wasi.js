// Runs a WASI module, and gives it the signals of a native program. The arguments are the module's path,
// the names of the signals to ignore with commas between them, and then the program's own.
// The module runs in a worker, since only that can have a large stack.

/**
 * The worker.
 * @param {string} path
 * @param {string[]} programArguments
 * @param {Int32Array} isWaiting Its one element is 1 while the program waits for input or sleeps.
 */
function run(path, programArguments, isWaiting) {
  const { WASI } = require("node:wasi");
  const argv = [path, ...programArguments];
  // The program sees the files that a native one would. WASI has no working folder, so that goes in `PWD`.
  const env = { ...process.env };
  try {
    env.PWD = process.cwd();
  } catch {
    // The folder has been removed, which matters only to a program that uses files.
    delete env.PWD;
  }
  const wasi = new WASI({ version: "preview1", args: argv, env, preopens: { "/": "/" }, returnOnExit: true });
  let mustStop = false;

  /** Tells the main thread that all output is written, and waits to be killed. */
  const halt = () => {
    require("node:worker_threads").parentPort.postMessage("halted");
    Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0);
  };
  // The main thread calls this in the middle of whatever the program is doing.
  globalThis.flushAndHalt = () => {
    // A flush that is under way is left to finish its write.
    if (instance.exports.front_flush_unless_busy()) halt();
    mustStop = true;
  };
  /** @type {(...args: number[]) => number} */
  const write = (...args) => {
    const error = wasi.wasiImport.fd_write(...args);
    if (mustStop) halt();
    return error;
  };
  /** @type {(call: (...args: number[]) => number) => (...args: number[]) => number} */
  const waiting = (call) => (...args) => {
    Atomics.store(isWaiting, 0, 1);
    const error = call(...args);
    Atomics.store(isWaiting, 0, 0);
    return error;
  };
  /** @type {(status: number) => never} */
  const exit = (status) => process.exit(status);

  const calls = {
    ...wasi.wasiImport,
    fd_write: write,
    fd_read: waiting(wasi.wasiImport.fd_read),
    poll_oneoff: waiting(wasi.wasiImport.poll_oneoff),
    proc_exit: exit,
  };
  const module = new WebAssembly.Module(require("node:fs").readFileSync(path));
  const instance = new WebAssembly.Instance(module, { wasi_snapshot_preview1: calls });
  try {
    wasi.start(instance);
  } catch (error) {
    // Either the host's stack has run out, or the one at the start of the module's memory.
    if (!(error instanceof RangeError || /out of bounds/.test(error.message))) throw error;
    instance.exports.front_stack_overflow();
  }
}

/**
 * Has the program write what it has printed, and then dies of the signal.
 * @param {NodeJS.Signals} signal
 */
function stop(signal) {
  const die = () => process.removeAllListeners(signal).kill(process.pid, signal);
  // The runtime flushes before it waits.
  if (Atomics.load(isWaiting, 0) || !process.features.inspector) return die();
  worker.on("message", die);
  // The output may be a pipe that nobody reads.
  setTimeout(die, 2000);
  // A busy worker reads no messages. Only a debugger's session, here within the process, can interrupt it.
  const session = new (require("node:inspector").Session)();
  const message = JSON.stringify({ id: 1, method: "Runtime.evaluate", params: { expression: "flushAndHalt()" } });
  session.connect();
  session.on("NodeWorker.attachedToWorker", ({ params: { sessionId } }) => {
    session.post("NodeWorker.sendMessageToWorker", { sessionId, message });
  });
  session.post("NodeWorker.enable", { waitForDebuggerOnStart: false });
}

const [path, ignoredList, ...programArguments] = process.argv.slice(1);
const ignored = ignoredList.split(",").filter((name) => name !== "");
const ignore = () => {};
// Node ignores SIGPIPE. When the last listener goes, a signal gets its usual effect back.
process.on("SIGPIPE", ignore).off("SIGPIPE", ignore);
for (const signal of ["SIGINT", "SIGTERM", "SIGHUP"]) {
  if (!ignored.includes(signal)) process.on(signal, stop);
}
for (const signal of ignored) process.on(signal, ignore);

const { Worker } = require("node:worker_threads");
const isWaiting = new Int32Array(new SharedArrayBuffer(4));
// If Node were to pass the worker's streams on, it would make our own non-blocking.
const options = { eval: true, stdout: true, stderr: true, resourceLimits: { stackSizeMb: 256 } };
const code = `(${run})(...require("node:worker_threads").workerData)`;
const worker = new Worker(code, { ...options, workerData: [path, programArguments, isWaiting] });
worker.on("exit", (status) => process.exit(status));
