/** Far above real use: the largest public SKILL.md seen is 217 KB. docs/limits.md explains them. */
export const LIMITS = {
  fileBytes: 2 * 1024 * 1024,
  frontmatterCharacters: 64 * 1024,
  nesting: 64,
  yamlAliases: 100,
  markdownIndent: 128,
  filesInSkill: 20_000,
  folderBytes: 128 * 1024 * 1024,
  linkedPages: 200,
  linkedBytes: 8 * 1024 * 1024,
  hitsPerCheck: 1000,
  entriesSearched: 2_000_000,
} as const;
