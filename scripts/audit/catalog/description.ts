import type { Layer } from "../result.ts";

export interface Description {
  layer: Layer;
  cause: string;
  remedy: string;
  /** Whether an edit, or a copy in the provider's own form, always brings back what is lost. */
  isAdaptable: boolean;
}

export type Descriptions = Record<string, Description>;

export const rule = (layer: Layer, cause: string, remedy: string): Description => ({
  layer,
  cause,
  remedy,
  isAdaptable: true,
});

/** A rule whose findings can mean that the provider cannot do the thing at all. */
export const lossRule: typeof rule = (...parts) => ({ ...rule(...parts), isAdaptable: false });
