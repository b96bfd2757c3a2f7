import type { Provider } from "../providers/schema/provider.ts";
import type { Diagnosis } from "./diagnosis.ts";

export interface DiagnoseOptions {
  providers: readonly Provider[];
  /** The home folder. Left out, nothing in it is read. */
  home?: string | undefined;
}

/** What each provider picks up when it is started in `folder`. */
export function diagnose(_folder: string, _options: DiagnoseOptions): Diagnosis {
  return { workingFolder: ".", items: [], problems: [], unplaced: [] };
}
