name: release

on:
  push:
    branches: [main]
  workflow_dispatch:

permissions:
  contents: write

concurrency: release

jobs:
  release:
    if: github.ref == 'refs/heads/main'
    runs-on: ubuntu-latest
    timeout-minutes: 20
    steps:
      - uses: actions/checkout@v4
        with:
          # Brings the release branch too, if there is one.
          fetch-depth: 0
      - uses: actions/setup-node@v4
        with:
          node-version: 20
      - run: npm ci --ignore-scripts
      - run: npm test
      - name: Build
        run: npm run release -- "$RUNNER_TEMP/release" --repository "$GITHUB_SERVER_URL/$GITHUB_REPOSITORY"
      # Each release is a child of the last, so that a commit which someone has pinned stays reachable.
      - name: Publish
        run: |
          export GIT_INDEX_FILE="$RUNNER_TEMP/release-index"
          git --work-tree="$RUNNER_TEMP/release" add --all --force
          tree=$(git write-tree)
          parent=$(git for-each-ref --format='%(objectname)' refs/remotes/origin/release)
          if [ -n "$parent" ] && [ "$tree" = "$(git rev-parse "$parent^{tree}")" ]; then
            echo "The release branch is up to date."
            exit 0
          fi
          commit=$(git -c user.name='github-actions[bot]' \
            -c user.email='41898282+github-actions[bot]@users.noreply.github.com' \
            commit-tree "$tree" ${parent:+-p "$parent"} -m "Build $GITHUB_SHA")
          git push origin "$commit:refs/heads/release"
