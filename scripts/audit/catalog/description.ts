import type { Layer } from "../result.ts";

export interface Description {
  layer: Layer;
  cause: string;
  remedy: string;
}

export type Descriptions = Record<string, Description>;

export const rule = (layer: Layer, cause: string, remedy: string): Description => ({ layer, cause, remedy });
