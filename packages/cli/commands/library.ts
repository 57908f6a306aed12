import { type Command, Refusal } from "../command.ts";

export const command: Command = {
  help: "",
  options: {},
  run() {
    throw new Refusal("The library command is not written yet");
  },
};
