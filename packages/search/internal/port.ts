/** The two ends of a worker thread, on hosts with web workers and on Node. */

/** One end. */
export interface Port {
  post(message: unknown): void;
}

interface NodePort {
  on(event: string, listener: (value: unknown) => void): void;
  postMessage(message: unknown): void;
  terminate(): void;
}

const host = globalThis as unknown as {
  navigator?: { hardwareConcurrency?: number };
  process?: { getBuiltinModule?(name: string): unknown };
  postMessage?(message: unknown): void;
  onmessage?(event: MessageEvent): void;
};

/** Node's modules are asked for by name, so that a bundler for browsers sees no import of them. */
function nodeThreads() {
  return host.process?.getBuiltinModule?.("node:worker_threads") as {
    Worker: new (url: URL) => NodePort;
    parentPort: NodePort;
  };
}

export function coreCount(): number {
  if (host.navigator?.hardwareConcurrency) return host.navigator.hardwareConcurrency;
  const os = host.process?.getBuiltinModule?.("node:os") as { availableParallelism(): number };
  return os?.availableParallelism() ?? 1;
}

/** Starts a worker. It throws if the host has none, or does not allow them. */
export function spawn(
  url: URL,
  onMessage: (message: unknown) => void,
  onError: () => void,
): Port & { terminate(): void } {
  if (typeof Worker === "undefined") {
    const worker = new (nodeThreads().Worker)(url);
    worker.on("message", onMessage);
    worker.on("error", onError);
    return { post: (message) => worker.postMessage(message), terminate: () => worker.terminate() };
  }
  const worker = new Worker(url, { type: "module" });
  worker.onmessage = ({ data }) => onMessage(data);
  worker.onerror = (event) => {
    event.preventDefault();
    onError();
  };
  return { post: (message) => worker.postMessage(message), terminate: () => worker.terminate() };
}

/** Within a worker, the way back to the thread that started it. */
export function parentPort(onMessage: (message: unknown) => void): Port {
  if (host.postMessage === undefined) {
    const port = nodeThreads().parentPort;
    port.on("message", onMessage);
    return { post: (message) => port.postMessage(message) };
  }
  host.onmessage = ({ data }) => onMessage(data);
  return { post: (message) => host.postMessage?.(message) };
}
