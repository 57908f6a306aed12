/** Finding the value of an expression: a whole number, a string, or true or false. */

import { fail } from "./fault.ts";
import type { Machine } from "./machine.ts";
import { Interruption, Signal } from "./signal.ts";
import { isMatch, joined, printed } from "./strings.ts";
import {
  type Assignment,
  type Binary,
  MAX_INTEGER,
  type Node,
  type Text,
  type Value,
} from "./syntax.ts";

// A throw takes as long as this many ordinary steps.
const INTERRUPTION_STEPS = 50;

/** The value of a node. Errors point at `use`, which is where the value is wanted. */
export function evaluate(machine: Machine, node: Node, depth: number, use: Node = node): Value {
  machine.visit(node, depth);
  switch (node.kind) {
    case "constant":
      if (typeof node.value === "object") machine.meter.spendOn(node.value.text, use.at);
      return node.value;
    case "pattern":
      return isMatch(machine, node.pattern, node.at);
    case "template":
      return printed(machine, node, depth);
    case "name":
      return evaluate(machine, machine.symbols.get(node), depth + 1, use);
    case "defined":
      return machine.symbols.find(node.target.slot) !== undefined;
    case "not":
      return !booleanOf(machine, node.body, depth + 1);
    case "binary":
      return operate(machine, node, depth + 1);
    case "increment": {
      const value = inRange(integerOf(machine, node.target, depth + 1) + node.by, node);
      machine.symbols.set(node.target.slot, { kind: "constant", at: node.at, value });
      return value;
    }
    case "sequence":
      for (const item of node.items) {
        const signal = machine.execute(item, depth + 1);
        if (signal === Signal.Done) continue;
        machine.meter.spend(INTERRUPTION_STEPS, item.at);
        throw new Interruption(signal);
      }
      return evaluate(machine, node.last, depth + 1, use);
    default:
      fail(use.at, "This has no value: a number, a string or a test is needed here");
  }
}

export function booleanOf(machine: Machine, node: Node, depth: number): boolean {
  const value = evaluate(machine, node, depth);
  return typeof value === "boolean" ? value : fail(node.at, "A pattern or a test is needed here");
}

function integerOf(machine: Machine, node: Node, depth: number): number {
  const value = evaluate(machine, node, depth);
  return typeof value === "number" ? value : fail(node.at, "A number is needed here");
}

export function textOf(machine: Machine, node: Node, depth: number): Text {
  return asText(evaluate(machine, node, depth), node);
}

function asText(value: Value, { at }: Node): Text {
  if (typeof value === "boolean") fail(at, "A string or a number is needed here");
  return typeof value === "number" ? { text: String(value), endsLine: true } : value;
}

function inRange(value: number, { at }: Node): number {
  return Math.abs(value) <= MAX_INTEGER ? value | 0 : fail(at, "The result is too large");
}

function concatenate(machine: Machine, left: Node, right: Node, depth: number): Text {
  const { text } = textOf(machine, left, depth);
  return { text: joined(text, textOf(machine, right, depth).text, left.at), endsLine: true };
}

function operate(machine: Machine, node: Binary, depth: number): Value {
  const { operator, left, right } = node;
  switch (operator) {
    case "&&":
      return booleanOf(machine, left, depth) && booleanOf(machine, right, depth);
    case "||":
      return booleanOf(machine, left, depth) || booleanOf(machine, right, depth);
    case ".":
      return concatenate(machine, left, right, depth);
    case "+":
    case "-":
    case "*":
    case "/":
    case "%":
      return calculate(node, integerOf(machine, left, depth), integerOf(machine, right, depth));
    default:
      return compare(node, evaluate(machine, left, depth), evaluate(machine, right, depth));
  }
}

function calculate(node: Binary, a: number, b: number): number {
  const { operator, at } = node;
  if (operator === "+" || operator === "-") return inRange(operator === "+" ? a + b : a - b, node);
  if (operator === "*") return inRange(a * b, node);
  if (b === 0) fail(at, "This divides by zero");
  return inRange(operator === "/" ? a / b : a % b, node);
}

function compare({ operator, at, left, right }: Binary, a: Value, b: Value): boolean {
  const isOrdering = operator !== "==" && operator !== "!=";
  if (typeof a !== typeof b ? isOrdering : isOrdering && typeof a === "boolean") {
    fail(at, `The sign ${operator} compares two numbers or two strings`);
  }
  if ((typeof a === "boolean") !== (typeof b === "boolean")) {
    fail(at, "A test can be compared only with another test");
  }
  const [x, y] = typeof a === "object" || typeof b === "object"
    ? [asText(a, left).text, asText(b, right).text]
    : [a, b];
  if (x === y) return operator !== "!=" && operator.endsWith("=");
  return operator === "!=" || operator[0] === (x < y ? "<" : ">");
}

/** Whether a node would give a number, found without running it. */
function isInteger(machine: Machine, node: Node, depth: number): boolean {
  machine.visit(node, depth);
  switch (node.kind) {
    case "constant":
      return typeof node.value === "number";
    case "name":
      return isInteger(machine, machine.symbols.get(node), depth + 1);
    case "sequence":
      return isInteger(machine, node.last, depth + 1);
    case "binary":
      return node.operator === "*"
        ? isInteger(machine, node.left, depth + 1) && isInteger(machine, node.right, depth + 1)
        : "+-/%".includes(node.operator);
    default:
      return node.kind === "increment";
  }
}

/** The repeat that a `*` stands for, or `undefined` if it multiplies two numbers. */
export function repetitionOf(
  machine: Machine,
  { left, right, at }: Binary,
  depth: number,
): { count: number; body: Node } | undefined {
  const isCountFirst = isInteger(machine, left, depth);
  if (isCountFirst === isInteger(machine, right, depth)) {
    return isCountFirst ? undefined : fail(at, "One side of * must be a number");
  }
  const count = integerOf(machine, isCountFirst ? left : right, depth);
  if (count < 0) fail(at, `Nothing can be repeated ${count} times`);
  return { count, body: isCountFirst ? right : left };
}

/** The meaning that an assignment gives to its name. */
export function assignedBy(machine: Machine, node: Assignment, depth: number): Node {
  const { operator, target, body, at } = node;
  if (operator === "=") return body;
  if (operator === "?=") return machine.symbols.find(target.slot) ?? body;
  const value = operator === ":="
    ? evaluate(machine, body, depth)
    : concatenate(machine, target, body, depth);
  return { kind: "constant", at, value };
}
