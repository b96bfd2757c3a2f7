# Fields and syntax in one skill, which the model activates with no tool approved beforehand but the one for skills.
# `shell` is an inline command. Every program that one names, but for the usual ones of the system, is a stub.
# What a skill allows stays allowed, so those with `allowed-tools` come last, each with a program of its own.
echo: { shell: echo hello }
cat: { shell: cat notes.txt }
git-status: { shell: git status }
git-fetch: { shell: git fetch }
git-add: { shell: git add . }
git-commit: { shell: git commit -m notes }
git-push: { shell: git push }
git-pull: { shell: git pull }
gh-read: { shell: gh pr view }
gh-api: { shell: gh api user }
node: { shell: node notes.js }
node-version: { shell: node --version }
python: { shell: python notes.py }
python3: { shell: python3 notes.py }
python3-inline: { shell: python3 -c 1 }
bash: { shell: bash notes.sh }
sh: { shell: sh notes.sh }
script: { shell: ./notes.sh }
script-in-skill: { shell: "${CLAUDE_SKILL_DIR}/notes.sh" }
npm: { shell: npm test }
npx: { shell: npx notes }
pnpm: { shell: pnpm test }
yarn: { shell: yarn test }
bun: { shell: bun notes.js }
uv: { shell: uv run notes.py }
npm-run: { shell: npm run notes }
gh-issue: { shell: gh issue list }
gh-repo: { shell: gh repo view }
gh-run: { shell: gh run list }
git-checkout: { shell: git checkout main }
make: { shell: make notes }
cargo: { shell: cargo test }
curl: { shell: curl notes }
mkdir: { shell: mkdir made }
touch: { shell: touch touched }
substitution: { shell: echo $(cat notes.txt) }
variable: { shell: echo $HOME }
outside-project: { shell: cat ~/bin/notes }
unknown-program: { shell: notes list }
piped: { shell: cat notes.txt | node notes.js }
with-fallback: { shell: node notes.js 2>/dev/null || echo none }
allowed-other: { shell: notes-a list, head: "allowed-tools: Read, Bash(notes-z *)" }
allowed-exact-other: { shell: notes-b list, head: "allowed-tools: Bash(notes-b)" }
allowed-prefix: { shell: notes-c list, head: "allowed-tools: Bash(notes-c:*)" }
allowed-wildcard: { shell: notes-d list, head: "allowed-tools: Bash(notes-d *)" }
allowed-part: { shell: notes-e list && notes-f list, head: "allowed-tools: Bash(notes-e *)" }
allowed-all: { shell: notes-g list, head: "allowed-tools: Bash" }
agent-alone: { head: "agent: Explore" }
agent-forked: { head: "agent: Explore\ncontext: fork" }
agent-unknown: { head: "agent: no-such-agent\ncontext: fork" }
both-switches: { head: "disable-model-invocation: true\nuser-invocable: false" }
disallowed: { shell: notes-g list, head: "allowed-tools: Bash(notes-g *)\ndisallowed-tools: Bash" }
