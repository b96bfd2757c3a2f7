import manifest from "../../../package.json" with { type: "json" };

export const README_MARK = "<!-- skill-portability release: generated, and replaced by the next one -->";

/** The release's front page. It holds no manual, since every plugin install would copy that too. */
export function renderReadme(repository = "https://github.com/OWNER/skill-portability"): string {
  return `${README_MARK}

# skill-portability

${manifest.description}.

This is the built release. It needs Node.js 20 or later and nothing else. Do not edit it: the source and the manual are
on the \`main\` branch of ${repository}, where \`docs/install.md\` describes every way to install it.

\`\`\`sh
# The skill, for any agent
npx skills add "${repository}.git#release"

# The skill, as a Claude Code plugin
claude plugin marketplace add "${repository}.git#release"
claude plugin install skill-portability@skill-portability

# The command
npm install --global --allow-git=root "git+${repository}.git#release"

# The command, straight from this folder
node skills/skill-portability/scripts/cli.mjs --help
\`\`\`

It is under the MIT licence. [LICENSES.txt](skills/skill-portability/scripts/LICENSES.txt) holds the licences of the
packages that it bundles.
`;
}
