/** Far above real use: the largest public SKILL.md seen is 217 KB. docs/limits.md explains them. */
export const LIMITS = {
  fileBytes: 2 * 1024 * 1024,
  frontmatterCharacters: 64 * 1024,
  yamlDepth: 64,
  yamlAliases: 100,
  filesInSkill: 20_000,
  folderBytes: 128 * 1024 * 1024,
  linkedPages: 200,
  entriesSearched: 2_000_000,
} as const;
