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
        # The oldest Linux on offer, since a build needs a C library as new as its builder's.
        os: [ubuntu-22.04, windows-latest, macos-latest]
    runs-on: ${{ matrix.os }}
    timeout-minutes: 60
    defaults:
      run:
        shell: bash
    steps:
      - uses: actions/checkout@v4
      - uses: actions/setup-python@v5
        with:
          python-version: "3.11"
      - name: Install Qt's libraries and a virtual screen
        if: runner.os == 'Linux'
        run: |
          sudo apt-get update
          sudo apt-get install -y xvfb $(python -c "import runpy; print(*runpy.run_path('app/immunogap_app/desktop.py')['missing_packages']())")
      - run: python run.py test
      - run: python run.py build
        if: ${{ !cancelled() }} # a failed test should not hide whether the build works
      - name: Self-test
        if: ${{ !cancelled() }}
        run: ${{ runner.os == 'Linux' && 'xvfb-run -a' || '' }} dist/immunogap/immunogap self-test
      - name: Self-test of the program without a console
        if: ${{ !cancelled() && runner.os == 'Windows' }}
        run: dist/immunogap/immunogap-window.exe self-test
      - uses: actions/upload-artifact@v4
        with:
          name: immunogap-${{ runner.os }}
          path: dist/immunogap-*
