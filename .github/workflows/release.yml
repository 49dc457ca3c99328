# For a tag, builds and tries the three downloads, and puts them in a draft release.
name: Release

on:
  push:
    tags: ["v*"]

permissions:
  contents: read

defaults:
  run:
    shell: bash

jobs:
  bundle:
    strategy:
      fail-fast: false
      matrix:
        include:
          - { os: ubuntu-latest, download: linux-x86_64.tar.gz }
          - { os: macos-latest, download: macos-aarch64.tar.gz }
          - { os: windows-latest, download: windows-x86_64.zip }
    runs-on: ${{ matrix.os }}
    timeout-minutes: 20
    env:
      DOWNLOAD: ${{ matrix.download }}
    steps:
      - uses: actions/checkout@v4
      - uses: actions/setup-java@v4
        with:
          distribution: temurin
          java-version: "17"
      - run: mvn -B --no-transfer-progress -Dquick -Pbundle package
      # There is no such file if the tag and the version in pom.xml differ.
      - run: src/assembly/smoke-test "target/step-check-${GITHUB_REF_NAME#v}-$DOWNLOAD"
      - uses: actions/upload-artifact@v4
        with:
          name: ${{ matrix.download }}
          path: target/step-check-*-${{ matrix.download }}
          if-no-files-found: error

  release:
    needs: bundle
    runs-on: ubuntu-latest
    timeout-minutes: 10
    permissions:
      contents: write
    steps:
      - uses: actions/download-artifact@v4
        with:
          merge-multiple: true
      - run: sha256sum step-check-* >SHA256SUMS
      - run: gh release create "$GITHUB_REF_NAME" --draft --verify-tag --notes "CHANGELOG.md says what is new." step-check-* SHA256SUMS
        env:
          GH_TOKEN: ${{ github.token }}
          GH_REPO: ${{ github.repository }}
