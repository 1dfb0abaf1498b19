name: Publishers

# Tests never contact a publisher, so this is what notices a moved address or a new layout.
on:
  schedule:
    - cron: "41 14 * * 3"
  workflow_dispatch:

permissions:
  contents: read

jobs:
  doctor:
    runs-on: ubuntu-latest
    timeout-minutes: 20
    steps:
      - uses: actions/checkout@v4
      - uses: actions/setup-node@v4
        with:
          node-version: 22
          cache: npm
      - run: node scripts/ready.js command
      - run: node bin/riskfree.js doctor --save failed-replies
        env:
          # Optional. Without it, BLS's quota is shared with everyone on the runner's address.
          BLS_API_KEY: ${{ secrets.BLS_API_KEY }}
      - uses: actions/upload-artifact@v4
        if: failure()
        with:
          name: failed-replies
          path: failed-replies
          retention-days: 14
