export * from "handstroke/row";
export * from "handstroke/touch";
