// @suit-start
export interface ServerState {
  version: string | null;
}

export type VersionLoadedPayload = string;
// @suit-end
