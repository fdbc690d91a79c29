name: CI
on: [push, pull_request]
permissions:
  contents: read
jobs:
  check:
    runs-on: ubuntu-latest
    # The script installs Debian's packages.
    container: debian:12
    timeout-minutes: 45
    steps:
      - name: Install git, so that the checkout has the releases to compare with
        run: apt-get update && apt-get install -y git ca-certificates && git config --global safe.directory '*'
      - uses: actions/checkout@v4
        with:
          fetch-depth: 0
      - run: .ci/run
