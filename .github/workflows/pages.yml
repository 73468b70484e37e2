# Hosts the add-in on GitHub Pages. docs/hosting.md has the steps for a fork.
name: Publish the add-in

on:
  push:
    branches: [main]
  workflow_dispatch:

permissions:
  contents: read

concurrency:
  group: pages

jobs:
  build:
    # A fork that hosts nothing should not fail on every push.
    if: github.event_name == 'workflow_dispatch' || github.event.repository.has_pages
    runs-on: ubuntu-latest
    timeout-minutes: 10
    permissions:
      contents: read
      pages: read
    steps:
      - uses: actions/checkout@v5
        with:
          persist-credentials: false
      - uses: actions/setup-node@v5
        with:
          node-version: 22
      - id: pages
        uses: actions/configure-pages@v5
      - name: Write the site and its manifest
        env:
          # Word needs HTTPS, whatever the repository's "Enforce HTTPS" says.
          SITE: https://${{ steps.pages.outputs.host }}${{ steps.pages.outputs.base_path }}/
        run: |
          npm run site -- "$SITE"
          echo "Give Word this manifest: ${SITE}manifest.xml" >> "$GITHUB_STEP_SUMMARY"
      - uses: actions/upload-pages-artifact@v4
        with:
          path: wpi-site

  publish:
    needs: build
    runs-on: ubuntu-latest
    permissions:
      pages: write
      id-token: write
    environment:
      name: github-pages
      url: ${{ steps.deployment.outputs.page_url }}
    steps:
      - id: deployment
        uses: actions/deploy-pages@v4
