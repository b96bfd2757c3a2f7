name: skill-portability
description: Audits agent skills for every provider, and annotates the lines that will not travel.
branding: { icon: check-circle, color: green }

inputs:
  paths:
    description: Folders, files or globs, one a line. Empty searches the workspace.
    default: ""
  providers:
    description: Comma-separated ids, or all. Empty takes those of the configuration, else the default set.
    default: ""
  fail-on:
    description: What fails the job. One of broken, incompatible, partial and never.
    default: incompatible
  baseline:
    description: An earlier JSON result, whose findings do not count.
    default: ""
  sarif:
    description: A file to write SARIF to as well.
    default: ""

runs:
  using: composite
  steps:
    # The release branch is built already. The flags outweigh a job's own settings, such as NODE_ENV=production.
    - shell: bash
      working-directory: ${{ github.action_path }}
      run: |
        if ! node -e 'process.exit(parseInt(process.versions.node) >= 20 ? 0 : 1)'; then
          echo "::error::skill-portability needs Node.js 20 or later. Add actions/setup-node before it."
          exit 2
        fi
        if [ ! -f skills/skill-portability/scripts/cli.mjs ]; then
          npm ci --include=dev --include=optional --ignore-scripts --no-audit --no-fund
          npm run --silent build
        fi
    # Inputs go through the environment, so that none of them is read as shell code.
    - shell: bash
      env:
        ACTION_PATH: ${{ github.action_path }}
        PATHS: ${{ inputs.paths }}
        PROVIDERS: ${{ inputs.providers }}
        FAIL_ON: ${{ inputs.fail-on }}
        BASELINE: ${{ inputs.baseline }}
        SARIF: ${{ inputs.sarif }}
      run: |
        args=(${PROVIDERS:+"--providers=$PROVIDERS"} ${BASELINE:+"--baseline=$BASELINE"} --)
        while IFS= read -r path; do [ -z "$path" ] || args+=("$path"); done <<< "$PATHS"
        audit() { node "$ACTION_PATH/skills/skill-portability/scripts/cli.mjs" audit "$@" "${args[@]}"; }
        [ -z "$SARIF" ] || audit --format sarif --output "$SARIF" --fail-on never
        audit --format github --fail-on "$FAIL_ON"
