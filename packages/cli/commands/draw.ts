import { type Command, Refusal } from "../command.ts";

export const command: Command = {
  help: "",
  options: {},
  run() {
    throw new Refusal("The draw command is not written yet");
  },
};
