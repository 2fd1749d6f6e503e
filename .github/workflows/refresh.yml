# Brings the study in public/ up to date every weekday night, and deploys it. Nothing is committed.
#
# It is off until the repository has the variable REFRESH_PRICES set to true.
# Before you turn it on: this publishes the vendor's prices. Yahoo's are for personal use, and EODHD's plans
# restrict passing them on, so get a licence that allows it. See docs/fetching.md.
name: Refresh prices

on:
  schedule:
    - cron: "23 22 * * 1-5"
  workflow_dispatch:

permissions:
  contents: read

jobs:
  refresh:
    if: vars.REFRESH_PRICES == 'true' && github.ref == 'refs/heads/main'
    runs-on: ubuntu-latest
    timeout-minutes: 30
    steps:
      - uses: actions/checkout@v7
      - uses: actions/setup-node@v7
        with:
          node-version: 22
          cache: npm
      - run: npm ci
      - run: node bin/spillscope.js fetch public/*.spillscope.json
        env:
          EODHD_API_KEY: ${{ secrets.EODHD_API_KEY }}
      - run: node bin/spillscope.js publish public/*.spillscope.json --out build/site
      - uses: actions/upload-pages-artifact@v5
        with:
          path: build/site

  deploy:
    needs: refresh
    runs-on: ubuntu-latest
    permissions:
      pages: write
      id-token: write
    concurrency: pages
    environment:
      name: github-pages
      url: ${{ steps.deployment.outputs.page_url }}
    steps:
      - id: deployment
        uses: actions/deploy-pages@v5
