sources:
  permissions-page: { title: Permissions, url: https://github.com/anomalyco/opencode/blob/14377c6ace8e/services/site/src/docs/content/permissions.mdx }
approval: { format: json, files: { project: opencode.json, user: ~/.config/opencode/opencode.json }, modes: { strict: { permission.edit: ask, permission.bash: ask }, normal: { permission.edit: allow, permission.bash: ask }, unrestricted: { permission.edit: allow, permission.bash: allow, permission.external_directory: allow } }, note: The keys of version 1., evidence: documented, source: [permissions-page, migration] }
