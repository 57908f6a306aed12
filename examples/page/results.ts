/// <reference lib="dom" />

/** The lower half of the page: the verdict, the table, the music and the picture. */

import { Diagram } from "@handstroke/diagram";
import * as Either from "effect/Either";
import { element, holding } from "./elements.ts";
import type { Outcome } from "./outcome.ts";

const picture = element<HTMLDivElement>("picture");
let pause = 0;
let pendingPicture: ReturnType<typeof setTimeout> | undefined;

/**
 * A browser is slow to lay out a whole peal, so the picture waits for a pause in the typing as
 * long as the last one took.
 */
function showPicture(diagram: Outcome["diagram"]): void {
  clearTimeout(pendingPicture);
  picture.ariaBusy = "true";
  pendingPicture = setTimeout(() => {
    const started = performance.now();
    const width = Math.max(1, picture.clientWidth);
    Either.match(Either.flatMap(diagram, (diagram) => Diagram.toSvg(diagram, { width })), {
      onRight: (svg) => void (picture.innerHTML = svg),
      onLeft: ({ message }) => picture.replaceChildren(holding("p", message)),
    });
    picture.ariaBusy = "false";
    picture.getBoundingClientRect();
    pause = Math.min(performance.now() - started, 1000);
  }, pause);
}

/** Dims the results, which are of something else now, and says why if there is a reason. */
export function showError(message: string): void {
  element("error").textContent = message;
  element("results").classList.add("stale");
}

export function showOutcome(outcome: Outcome): void {
  element("error").textContent = "";
  element("results").classList.remove("stale");
  element("verdict").classList.toggle("fault", !outcome.isSuccess);
  for (const id of ["verdict", "table", "details", "music"] as const) {
    element(id).textContent = outcome[id];
  }
  element("notices").replaceChildren(...outcome.notices.map((text) => holding("li", text)));
  showPicture(outcome.diagram);
}
