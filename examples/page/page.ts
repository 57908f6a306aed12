/// <reference lib="dom" />

/** The script of the page: it proves and draws again whenever the form changes. */

import { Library } from "@handstroke/method";
import { readLibrary } from "@handstroke/method/read";
import { decodeText } from "@handstroke/parse";
import * as Either from "effect/Either";
import { element, valueOf } from "./elements.ts";
import { outcomeOf } from "./outcome.ts";
import { showError, showOutcome } from "./results.ts";
import { startSearch, stopSearch } from "./searching.ts";

const MAX_MEGABYTES = 8;

let library = Library.standard();
let fileName: string | undefined;

/** Hides or disables each control that would do nothing. */
function arrangeForm(): void {
  const source = valueOf("source");
  for (const field of document.querySelectorAll<HTMLElement>("[data-source]")) {
    field.hidden = !field.dataset.source?.split(" ").includes(source);
  }
  const view = source === "text" ? "line" : valueOf("view");
  for (const id of ["form", "calling", "marks"]) element(id).disabled = view !== "line";
  for (const id of ["bell", "numbers"]) element(id).disabled = view === "grid";
  const [form] = element<HTMLSelectElement>("form").selectedOptions;
  element("calling").placeholder = `such as ${form.dataset.example}`;
}

function update(): void {
  arrangeForm();
  const source = valueOf("source");
  if (source === "text" && valueOf("text").trim() === "") return showError("");
  const outcome = outcomeOf({
    source,
    text: valueOf("text"),
    name: fileName,
    missingTitle: valueOf("missing-title"),
    jumps: element("jumps").checked,
    title: valueOf("title"),
    notation: valueOf("notation"),
    stage: valueOf(source === "text" ? "bells" : "stage"),
    form: valueOf("form"),
    calling: valueOf("calling"),
    view: valueOf("view"),
    bell: valueOf("bell"),
    numbers: element("numbers").checked,
    music: element("marks").checked,
    library,
  });
  Either.match(outcome, { onRight: showOutcome, onLeft: ({ message }) => showError(message) });
}

function putInBox(text: string, name?: string): void {
  element("source").value = "text";
  element("text").value = text;
  fileName = name;
  update();
}

/** Hands the bytes of a file to a reader, and shows the error of either. */
async function openFile(
  file: File | undefined,
  use: (bytes: Uint8Array, name: string) => Either.Either<void, { readonly message: string }>,
): Promise<void> {
  if (file === undefined) return;
  const fail = ({ message }: { readonly message: string }) => showError(`${file.name}: ${message}`);
  if (file.size > MAX_MEGABYTES * 2 ** 20) {
    return fail({ message: `The page takes files of up to ${MAX_MEGABYTES} MB` });
  }
  await file.arrayBuffer().then(
    (bytes) => Either.mapLeft(use(new Uint8Array(bytes), file.name), fail),
    fail,
  );
}

function useTouch(bytes: Uint8Array, name: string) {
  return Either.map(decodeText(bytes), ({ text }) => putInBox(text, name));
}

function useLibrary(bytes: Uint8Array, fileName: string) {
  return Either.map(readLibrary(bytes, { fileName }), (file) => {
    library = Library.over(file.library, library);
    update();
  });
}

element("titles").append(...Library.titles(library).map((title) => new Option(title)));
element("text").addEventListener("input", () => fileName = undefined);
element("file").addEventListener("change", () => openFile(element("file").files?.[0], useTouch));
element("library").addEventListener(
  "change",
  () => openFile(element("library").files?.[0], useLibrary),
);
addEventListener("dragover", (event) => {
  if (event.dataTransfer?.types.includes("Files")) event.preventDefault();
});
addEventListener("drop", (event) => {
  if (!event.dataTransfer?.files.length || event.target === element("library")) return;
  event.preventDefault();
  openFile(event.dataTransfer.files[0], useTouch);
});
element("input").addEventListener("input", update);
element("input").addEventListener("submit", (event) => event.preventDefault());
element("search").addEventListener("submit", (event) => {
  event.preventDefault();
  startSearch(library, (table) => {
    putInBox(table);
    element("results").scrollIntoView();
  });
});
element("stop").addEventListener("click", stopSearch);
addEventListener("resize", update);
update();
