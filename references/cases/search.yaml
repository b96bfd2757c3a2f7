# How a host searches for skills, and which of two it keeps. Each project is one run of the host.
# `{own}` is the host's own project folder for skills, and `{user}` its first one in the home folder.
# `skills` gives each skill's folder or file with its name; left empty, the name is the case's own.
# `unsteadyOn`: hosts on which the winner depends on timing or on the file system, so that only the number is recorded.
root:
  cases:
    depth-6: { skills: { "{own}/a/b/c/d/e/demo": } }
    depth-7: { skills: { "{own}/a/b/c/d/e/f/demo": } }
    depth-16: { skills: { "{own}/a/b/c/d/e/f/g/h/i/j/k/l/m/n/o/demo": } }
    hidden-own: { skills: { "{own}/.hidden": , "{own}/.group/demo": } }
    hidden-shared: { skills: { .agents/skills/.shared: , .agents/skills/.shelf/demo: , .claude/skills/.claude: , "~/.agents/skills/.home": , "~/.claude/skills/.theirs": } }
    hidden-user: { skills: { "~/.config/opencode/skills/.config": , "~/.opencode/skills/.dot": , .opencode/skill/.singular: } }
    packages: { skills: { "{own}/node_modules/demo": , "{own}/dist/demo": } }
    inside-broken-skill: { skills: { "{own}/broken/demo": }, files: { "{own}/broken/SKILL.md": "No frontmatter." } }
    loose-own: { skills: { "{own}/top.md": , "{own}/group/below.md": , "{own}/lower/skill.md": } }
    loose-shared: { skills: { .agents/skills/shared-top.md: , .agents/skills/group/shared-below.md: , .agents/skills/shared-lower/skill.md: } }
    loose-user: { skills: { ~/.pi/agent/skills/top.md: , ~/.pi/agent/skills/group/below.md: , ~/.agents/skills/top.md: , ~/.agents/skills/group/below.md: } }
    ignored-from-above: { skills: { "{own}/ignored-above": }, files: { .gitignore: "ignored-above\n", .ignore: "ignored-above\n" } }
    ignored-in-folder: { skills: { "{own}/ignored": , "{own}/group/ignored": , "{own}/group/anchored": }, files: { "{own}/.gitignore": "ignored\n/anchored\n" } }
    ignored-in-group: { skills: { "{own}/team/old": , "{own}/team/deeper/old": }, files: { "{own}/team/.ignore": "old\n" } }
    links-to-one-target: { skills: { library/target: }, links: { "{own}/link-1": library/target, "{own}/link-2": library/target } }
    link-to-own-skill: { skills: { .agents/skills/original: }, links: { "{own}/original": .agents/skills/original } }
    link-to-nameless: { skills: { library/real-name: false }, links: { "{own}/link-name": library/real-name } }
    link-to-group: { skills: { library/team/member: }, links: { "{own}/linked-team": library/team } }
    link-in-loop: { skills: { "{own}/loop/demo": }, links: { "{own}/loop/more/again": "{own}/loop" } }
    one-name-in-one-folder: { skills: { "{own}/twin": twins, "{own}/twin-b": twins, "{own}/twin_c": twins }, unsteadyOn: [cline, gemini-cli, opencode] }
    one-name-in-two-cases: { skills: { "{own}/upper": Cased, "{user}/lower-case": cased } }
    one-folder-name: { skills: { "{own}/namesake": in-project, "{user}/namesake": at-home } }
    name-of-another-folder: { skills: { "{own}/first": second, "{own}/second": third } }
    refused-rival: { skills: { "{user}/fallback": fallback }, files: { "{own}/a-fallback/SKILL.md": "---\nname: [fallback]\n---\n" } }
    in-plugin:
      skills: { "{own}/of-claude": , "{own}/of-codex": , "{own}/of-cursor": }
      files:
        "{own}/of-claude/.claude-plugin/plugin.json": '{"name":"one"}'
        "{own}/of-codex/.codex-plugin/plugin.json": '{"name":"two"}'
        "{own}/of-cursor/.cursor-plugin/plugin.json": "{}"
    below-working-folder: { skills: { "packages/app/{own}/below": } }
    above-repository: { skills: { "../{own}/above": , ../.agents/skills/above-shared: } }
    added-by-setting:
      skills: { extra/added: , extra/group/added: }
      files:
        opencode.json: '{"skills":{"paths":["extra"]}}'
        .pi/settings.json: '{"skills":["../extra"]}'
    disabled-by-setting:
      skills: { "{own}/zz-off": zz-off }
      files:
        .gemini/settings.json: '{"skills":{"disabled":["zz-off"]}}'
        .qwen/settings.json: '{"skills":{"disabled":["zz-off"],"directories":["extra"]}}'
subfolder:
  start: packages/app
  cases:
    # One name for each pair of the host's locations in these folders; recorded as how many skills each place keeps.
    precedence: { pairsIn: [., packages, packages/app, "~"], unsteadyOn: [opencode] }
no-repository:
  start: packages/app
  isRepository: false
  cases:
    no-repository: { skills: { "{own}/at-top": , .agents/skills/shared-at-top: , "packages/app/{own}/here": } }
    direct-file: { skills: { "{user}/SKILL.md": , "{user}/beside": } }
