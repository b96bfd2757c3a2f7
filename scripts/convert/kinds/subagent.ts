import { CannotConvert, type Converter } from "../conversion.ts";

export const subagent: Converter = {
  convert() {
    throw new CannotConvert("this kind is not converted yet");
  },
};
