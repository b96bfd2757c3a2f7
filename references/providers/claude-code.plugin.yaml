plugin: { manifest: .claude-plugin/plugin.json, evidence: documented, source: skills }
