import { type Descriptions, rule } from "./description.ts";

export const INSTRUCTIONS_RULES = {
  "import-literal": rule(
    "body",
    "An import such as `@path` does not pull in the file.",
    "Put the text in place, or tell the model to read the file.",
  ),
  "text-cut": rule("body", "The host cuts the file at a size limit, without a word.", "Shorten it."),
  "setup-needed": rule(
    "format",
    "The provider reads the file only once a setting says so.",
    "Change the setting that is named.",
  ),
} satisfies Descriptions;
