/** Following a calling: when each call is made, and where courses, parts and the touch end. */

import { Method } from "@handstroke/method";
import { Row } from "@handstroke/row";
import { limitExceeded, MAX_ROWS } from "@handstroke/row/internal";
import { Band, type Finish } from "./band.ts";
import { forEachInstruction, type Instruction, readCalling, type Repeat } from "./calling_text.ts";
import { hasSixes } from "./family.ts";
import { fail, failAtKey, failAtOffset } from "./fault.ts";
import type { Plan } from "./plan.ts";
import { positionsOf } from "./positions.ts";

type Of<Kind> = Extract<Instruction, { kind: Kind }>;

// A longer touch is first rung without a record, so that one past the limit is refused in little memory.
const STEPS_BEFORE_CHECKING = 100_000;

class Conductor {
  readonly #plan: Plan;
  readonly #band: Band;
  /** In the numbered form, the course that has had its calls and is still to be rung to its end. */
  #open: Of<"course"> | undefined;

  constructor(plan: Plan, band: Band) {
    this.#plan = plan;
    this.#band = band;
  }

  #fail(offset: number, cause: string): never {
    failAtOffset(this.#plan.source, offset, cause);
  }

  /** The length of a plain course in sixes, for a method that is called by them. */
  #sixesInCourse(): number | undefined {
    const { family, lead, division, method } = this.#band.point(0).entry;
    return hasSixes(family) ? method.stage * lead.length / division : undefined;
  }

  /** Rings a piece in a form in which courses are not written out. */
  #ringOn(calls?: Of<"lead" | "position">): void {
    const band = this.#band;
    band.ring(calls);
    const sixes = this.#sixesInCourse();
    if (sixes === undefined ? band.isHome() : band.number >= sixes) band.endCourse();
  }

  #callAtPosition(call: Of<"position">): void {
    const band = this.#band;
    const { offset, position } = call;
    const { entry } = band.point(offset);
    const title = () => Method.title(entry.method);
    if (hasSixes(entry.family)) {
      this.#fail(
        offset,
        `${title()} has no calling positions: call it by sixes, as leads or courses`,
      );
    }
    let refusal = "";
    let canBeCalled = false;
    for (let left = band.patience(); left > 0; left--) {
      const piece = band.lookAhead(call);
      if (typeof piece === "string") {
        refusal = piece;
      } else {
        canBeCalled = true;
        const place = typeof position === "number"
          ? position
          : positionsOf(entry, piece.calls[piece.calls.length - 1].call).find(([name]) =>
            name === position
          )?.[1];
        if (place === undefined) {
          this.#fail(offset, `${title()} has no position ${position} for this call`);
        }
        if (band.placeAfter(piece) === place) return this.#ringOn(call);
      }
      this.#ringOn();
    }
    const name = typeof position === "number" ? `@${position}` : position;
    this.#fail(
      offset,
      !canBeCalled
        ? refusal
        : `The position ${name} never comes up for bell ${
          this.#plan.observation + 1
        } in ${title()}`,
    );
  }

  #callCourse(course: Of<"course">): void {
    const band = this.#band;
    this.#closeCourse();
    band.point(course.offset);
    const sixes = course.length ?? this.#sixesInCourse();
    for (const call of course.calls) {
      if (sixes !== undefined && call.number > sixes) {
        this.#fail(
          call.offset,
          `A course has ${sixes} sixes: for a longer one, put its length in brackets after the calls`,
        );
      }
      while (band.number < call.number - 1) band.ring();
      band.ring(call);
    }
    this.#open = course;
  }

  /** Rings plain leads to the end of the course. */
  #closeCourse(): void {
    const band = this.#band;
    const open = this.#open;
    this.#open = undefined;
    if (open === undefined && band.number === 0) return;
    if (band.number === 0) band.ring();
    const length = open?.length ?? this.#sixesInCourse();
    const left = length === undefined ? band.piecesToHome() : length - band.number;
    if (left === undefined) {
      const cause = `The course never ends, because plain leads do not bring bell ${
        this.#plan.observation + 1
      } home`;
      this.#fail(open?.offset ?? 0, cause);
    }
    for (let done = 0; done < left; done++) band.ring();
    band.endCourse();
  }

  #follow(instruction: Instruction): void {
    if (instruction.kind === "position") return this.#callAtPosition(instruction);
    if (instruction.kind === "course") return this.#callCourse(instruction);
    if (this.#plan.source.key !== "leads") this.#closeCourse();
    if (instruction.entry) this.#band.switchTo(instruction.entry, instruction.offset);
    if (instruction.kind === "lead") this.#ringOn(instruction);
  }

  /** Where the touch comes round, if it ends with the part that has just been called. */
  #finish(): Finish | undefined {
    const band = this.#band;
    const { source, startAfter } = this.#plan;
    // A length that is written out is rung, even past rounds: to stop short could hide falseness.
    while (band.number < (this.#open?.length ?? 0)) band.ring();
    const isCourseUnrung = this.#open !== undefined && band.number === 0;
    const inLast = isCourseUnrung ? undefined : band.finishInLast();
    if (source.key !== "leads") return inLast ?? band.finishByPlainLeads();
    return inLast ?? band.finishWithin(startAfter % band.point(0).entry.division);
  }

  conduct(part: Repeat): void {
    const band = this.#band;
    const { parts, source, startAfter } = this.#plan;
    const seen = new Set<string>();
    for (;; band.endPart()) {
      forEachInstruction(part, (instruction) => this.#follow(instruction));
      // Left to find its own number of parts, a touch ends at the point of the lead where it began.
      const finish = band.part + 1 === parts || (parts === "auto" && startAfter > 0)
        ? this.#finish()
        : undefined;
      if (finish !== undefined) {
        for (let left = finish.pieces; left > 0; left--) {
          source.key === "courses" ? band.ring() : this.#ringOn();
        }
        return band.stopAt(finish.index);
      }
      if (source.key !== "leads") {
        if (
          source.key === "calling" && band.piecesToHome() === undefined && band.part + 1 === parts
        ) return;
        this.#closeCourse();
      }
      if (band.part + 1 === parts) return;
      if (parts !== "auto") continue;
      const { entry, offset } = band.point(0);
      const state = `${Row.format(band.row)} ${offset} ${entry.key}`;
      if (band.isRound() || seen.has(state)) return;
      seen.add(state);
    }
  }
}

/** Rings a plan. */
export function conduct(plan: Plan): Band {
  const part = readCalling(plan);
  if (part.leads === 0 && plan.source.key !== "calling") {
    failAtKey(plan.source.key, "There is nothing to ring");
  }
  if (part.leads === 0 && plan.parts !== 1) failAtKey("parts", "There is no calling to repeat");
  if (plan.parts !== "auto" && part.leads * plan.parts > MAX_ROWS) fail(limitExceeded("rows"));
  const ring = (room: number) => {
    const band = new Band(plan, room);
    new Conductor(plan, band).conduct(part);
    return band;
  };
  const band = ring(STEPS_BEFORE_CHECKING);
  return band.isRecorded ? band : ring(Infinity);
}
