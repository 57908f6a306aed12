/// <reference lib="dom" />

/** The form that searches for compositions. A worker does the work, so the page stays free. */

import { Library } from "@handstroke/method";
import * as Either from "effect/Either";
import { element, holding, valueOf } from "./elements.ts";
import type { Reply, Request, Result } from "./messages.ts";

const NAMED_LENGTHS = ["quarter peal", "half peal", "peal"] as const;

let worker: Worker | undefined;

function lengthOf(text: string): Request["length"] | undefined {
  const words = text.trim().toLowerCase();
  const [, min, max = min] = /^(\d+)(?:\s*(?:to|-)\s*(\d+))?$/.exec(words) ?? [];
  return min === undefined
    ? NAMED_LENGTHS.find((name) => name === words)
    : { min: Number(min), max: Number(max) };
}

function showState(text: string, isRunning: boolean): void {
  element("search-state").textContent = text;
  element("start").disabled = isRunning;
  element("stop").disabled = !isRunning;
}

/** Ends the search. What it has found stays. */
function stop(reason: string): void {
  worker?.terminate();
  worker = undefined;
  showState(reason, false);
}

function itemOf({ score, table }: Result, open: (table: string) => void): HTMLLIElement {
  const item = holding("li", "");
  const button = holding("button", "Prove and draw");
  button.addEventListener("click", () => open(table));
  item.append(holding("p", `Score ${Number(score.toFixed(2))}`), holding("pre", table), button);
  return item;
}

function take(reply: Reply, open: (table: string) => void): void {
  const list = element("found");
  if (reply.kind === "error") return stop(reply.message);
  if (reply.kind === "best") {
    return list.replaceChildren(...reply.results.map((result) => itemOf(result, open)));
  }
  const endings = list.childElementCount > 0
    ? ["The time is up. These are the best that were found", "No composition is better than these"]
    : ["The time is up, and nothing was found", "There is no such composition"];
  stop([endings[Number(reply.isComplete)], ...reply.notices].join(". "));
}

/** Starts the search that the form asks for. `open` takes a table that the user picks. */
export function startSearch(library: Library, open: (table: string) => void): void {
  element("found").replaceChildren();
  const method = Library.find(library, valueOf("search-title"));
  const length = lengthOf(valueOf("search-length"));
  if (Either.isLeft(method)) return stop(method.left.message);
  if (length === undefined) {
    return stop(
      `The length is a number, a range such as 200 to 300, or ${NAMED_LENGTHS.join(", ")}`,
    );
  }
  const request: Request = {
    method: method.right.toJSON(),
    length,
    seconds: Number(valueOf("search-seconds")),
  };
  worker?.terminate();
  worker = new Worker(new URL("worker.js", import.meta.url), { type: "module" });
  worker.addEventListener("message", ({ data }) => take(data, open));
  worker.addEventListener("error", ({ message }) => stop(message ?? "The search could not start"));
  worker.postMessage(request);
  showState("Searching…", true);
}

/** Stops the search at the user's wish. */
export function stopSearch(): void {
  stop("Stopped");
}
