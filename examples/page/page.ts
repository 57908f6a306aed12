/// <reference lib="dom" />

/** The script of the page: it draws again whenever the form changes. */

import { Diagram } from "@handstroke/diagram";
import { Library } from "@handstroke/method";
import * as Either from "effect/Either";
import { draw } from "./draw.ts";

function element<E extends HTMLElement = HTMLInputElement>(id: string): E {
  return document.getElementById(id) as E;
}

const valueOf = (id: string) => element(id).value;
const verdict = element<HTMLOutputElement>("verdict");
const picture = element<HTMLDivElement>("picture");
let pause = 0;
let pendingPicture: ReturnType<typeof setTimeout> | undefined;

/** Hides or disables each control that would do nothing. */
function arrangeForm(): void {
  for (const field of document.querySelectorAll<HTMLElement>("[data-source]")) {
    field.hidden = field.dataset.source !== valueOf("source");
  }
  for (const id of ["form", "calling", "music"]) element(id).disabled = valueOf("view") !== "line";
  for (const id of ["bell", "numbers"]) element(id).disabled = valueOf("view") === "grid";
  const [form] = element<HTMLSelectElement>("form").selectedOptions;
  element("calling").placeholder = `such as ${form.dataset.example}`;
}

function update(): void {
  arrangeForm();
  const drawing = draw({
    source: valueOf("source"),
    title: valueOf("title"),
    notation: valueOf("notation"),
    stage: valueOf("stage"),
    form: valueOf("form"),
    calling: valueOf("calling"),
    view: valueOf("view"),
    bell: valueOf("bell"),
    numbers: element("numbers").checked,
    music: element("music").checked,
  });
  verdict.textContent = Either.isLeft(drawing) ? drawing.left.message : drawing.right.verdict;
  verdict.classList.toggle("fault", Either.isLeft(drawing) || drawing.right.isFaulty);

  // A browser is slow to lay out a whole peal, so the picture waits for a pause in the typing
  // as long as the last one took.
  clearTimeout(pendingPicture);
  picture.ariaBusy = "true";
  pendingPicture = setTimeout(() => {
    const started = performance.now();
    const width = Math.max(1, picture.clientWidth);
    picture.innerHTML = drawing.pipe(
      Either.flatMap(({ diagram }) => Diagram.toSvg(diagram, { width })),
      Either.getOrElse(() => ""),
    );
    picture.ariaBusy = "false";
    picture.getBoundingClientRect();
    pause = Math.min(performance.now() - started, 1000);
  }, pause);
}

element("titles").append(...Library.titles(Library.standard()).map((title) => new Option(title)));
document.forms[0].addEventListener("input", update);
document.forms[0].addEventListener("submit", (event) => event.preventDefault());
addEventListener("resize", update);
update();
