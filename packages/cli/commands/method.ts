import { type Command, Refusal } from "../command.ts";

export const command: Command = {
  help: "",
  options: {},
  run() {
    throw new Refusal("The method command is not written yet");
  },
};
