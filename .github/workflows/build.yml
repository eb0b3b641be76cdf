name: Check and package

on:
  push:
    branches: [main]
    tags: ['v*']
  pull_request:
  workflow_dispatch:

permissions:
  contents: read

jobs:
  check:
    runs-on: ubuntu-22.04
    timeout-minutes: 90
    steps:
      - uses: actions/checkout@v4
      - uses: actions/setup-node@v4
        with: { node-version: 22, cache: npm }
      - run: bash .ci/run

  package:
    needs: check
    if: github.event_name != 'pull_request'
    strategy:
      fail-fast: false
      matrix:
        include:
          - { os: ubuntu-22.04, name: linux, arch: x64, targets: AppImage deb }
          - { os: windows-latest, name: windows, arch: x64, targets: nsis portable }
          - { os: windows-latest, name: windows, arch: ia32, targets: nsis portable }
    runs-on: ${{ matrix.os }}
    timeout-minutes: 45
    defaults:
      run: { shell: bash }
    steps:
      - uses: actions/checkout@v4
      - uses: actions/setup-node@v4
        with: { node-version: 22, cache: npm }
      - run: node build/setup/install.mjs
      - name: Add koffi for 32-bit Windows
        if: matrix.arch == 'ia32'
        run: |
          version=$(node -p "require('./package-lock.json').packages['node_modules/koffi'].version")
          npm install --no-save --force --ignore-scripts "@koromix/koffi-win32-ia32@$version"
      - run: npm run package -- ${{ matrix.targets }} --${{ matrix.arch }}
      - uses: actions/upload-artifact@v4
        with:
          name: motion-utility-${{ matrix.name }}-${{ matrix.arch }}
          if-no-files-found: error
          path: |
            dist/*.exe
            dist/*.AppImage
            dist/*.deb
