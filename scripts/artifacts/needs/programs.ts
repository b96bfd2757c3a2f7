/** Programs that do their work over the network: for each, what must follow its name for that to be so. */
export const NETWORK_PROGRAMS: Record<string, RegExp> = {
  curl: /^(?![^\n|]*(?:localhost|127\.0\.0\.1|0\.0\.0\.0|--version))/,
  wget: /^(?![^\n|]*(?:localhost|127\.0\.0\.1|--version))/,
  gh: /^(?:api|pr|issue|repo|run|release|search|workflow|gist|label|project)\b/,
  glab: /^(?:api|mr|issue|repo|ci|release)\b/,
  git: /^(?:push|pull|fetch|clone|ls-remote)\b/,
  npm: /^(?:publish|view|audit|outdated)\b/,
  docker: /^(?:push|pull|login)\b/,
  ssh: /^\S*@/,
  aws: /^(?!configure)[a-z]/,
  az: /^(?!version|bicep)[a-z]/,
  gcloud: /^(?!config|version)[a-z]/,
  kubectl: /^(?!config|version|kustomize)[a-z]/,
  terraform: /^(?:init|plan|apply)\b/,
  vercel: /^[a-z]/,
  netlify: /^(?:deploy|login|status|link)\b/,
  railway: /^[a-z]/,
  wrangler: /^(?:deploy|login|whoami)\b/,
  uvx: /^/,
  "yt-dlp": /^(?!--version)/,
};

/** Programs that write to the path that they are given last. */
export const WRITES_LAST =
  /\b(?:mkdir|touch|tee|rm|cp|mv|ln|git clone|sed -i)\b[^|;&]* ["']?$|(?:>|-o|--output)[ =]?["']?$/;
