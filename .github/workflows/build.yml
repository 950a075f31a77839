name: Lab builds

on:
  push:
    tags: ["v*"]
  workflow_dispatch:

permissions:
  contents: read

jobs:
  build:
    strategy:
      fail-fast: false
      matrix:
        include:
          # A build needs a C library as new as its builder's, so Linux builds in an old system.
          - os: ubuntu-latest
            container: ubuntu:22.04
          - os: windows-latest
          - os: macos-latest
    name: ${{ matrix.os }}
    runs-on: ${{ matrix.os }}
    container: ${{ matrix.container }}
    timeout-minutes: 60
    defaults:
      run:
        shell: bash
    steps:
      - name: Prepare the container
        if: runner.os == 'Linux'
        env:
          DEBIAN_FRONTEND: noninteractive
        run: |
          apt-get update
          apt-get install -y binutils ca-certificates git libreadline8 libsqlite3-0 xauth xvfb
          # The runner's own Pythons need its newer C library. Without them, one that fits is fetched.
          rm -rf "${RUNNER_TOOL_CACHE:?}/Python"
      - uses: actions/checkout@v7
      - uses: actions/setup-python@v7
        with:
          python-version: "3.11"
      # As root, run.py installs the system libraries that Qt needs.
      - run: python run.py test
      - id: build
        if: ${{ !cancelled() }} # a failed test should not hide whether the build works
        run: python run.py build
      - id: self-test
        name: Self-test
        if: ${{ !cancelled() && steps.build.outcome == 'success' }}
        run: |
          ${{ runner.os == 'Linux' && 'xvfb-run -a' || '' }} dist/immunogap/immunogap self-test
          if [ "$RUNNER_OS" = Windows ]; then
            dist/immunogap/immunogap-window.exe self-test
          fi
      - uses: actions/upload-artifact@v7
        if: ${{ !cancelled() && steps.self-test.outcome == 'success' }}
        with:
          name: immunogap-${{ runner.os }}
          path: dist/immunogap-*
          if-no-files-found: error
