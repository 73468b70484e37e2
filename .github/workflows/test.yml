name: Test

on:
  push:
    branches: [main]
  pull_request:
  workflow_dispatch:

permissions:
  contents: read

concurrency:
  group: test-${{ github.ref }}
  cancel-in-progress: true

jobs:
  test:
    runs-on: ubuntu-latest
    timeout-minutes: 30
    # The oldest Node that is supported, on Debian: Ubuntu has some of the browsers only as snaps.
    container:
      image: node:20-bookworm
      options: --init
    steps:
      - uses: actions/checkout@v5
        with:
          # One check installs the package from a clone of this checkout.
          fetch-depth: 0
          persist-credentials: false
      - name: Let the container's user clone the runner's checkout
        run: git config --global --add safe.directory '*'
      - run: .ci/run
