const ANYTHING = [""];

/** Programs that do their work over the network, each with the ways in which its arguments then start. */
export const NETWORK_PROGRAMS: Record<string, readonly string[]> = {
  curl: ANYTHING,
  wget: ANYTHING,
  "yt-dlp": ANYTHING,
  gh: ["api", "pr", "issue", "repo", "run", "release", "search", "workflow", "gist", "label", "project"],
  glab: ["api", "mr", "issue", "repo", "ci", "release"],
  git: ["push", "pull", "fetch", "clone", "ls-remote"],
  npm: ["publish", "view", "audit", "outdated"],
  docker: ["push", "pull", "login"],
  aws: ["s3", "ec2", "ecs", "iam", "sts", "lambda", "cloud", "logs", "rds", "ssm", "dynamodb"],
  az: ["login", "account", "group", "deployment", "resource", "storage", "webapp", "monitor", "devops", "rest"],
  gcloud: ANYTHING,
  kubectl: ["get", "apply", "describe", "logs", "exec", "delete", "create", "rollout"],
  terraform: ["init", "plan", "apply"],
  vercel: ANYTHING,
  netlify: ["deploy", "login", "status", "link"],
  railway: ANYTHING,
  wrangler: ["deploy", "login", "whoami"],
};

/** Arguments with which such a program stays on the machine. */
export const STAYS_LOCAL = /^(?:config|version)\b|^[^|]*(?:localhost|127\.0\.0\.1|0\.0\.0\.0|--version|--help)/;

/** Programs that write to the path that they are given last. */
export const WRITES_LAST =
  /\b(?:mkdir|touch|tee|rm|cp|mv|ln|git clone|sed -i)\b[^|;&]* ["']?$|(?:>|-o|--output)[ =]?["']?$/;
