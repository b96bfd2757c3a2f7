/** The keys of the configuration that sync reads. */
export const syncSettings = {};
