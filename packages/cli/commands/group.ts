import { type Command, Refusal } from "../command.ts";

export const command: Command = {
  help: "",
  options: {},
  run() {
    throw new Refusal("The group command is not written yet");
  },
};
