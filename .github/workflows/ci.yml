# Checks every change. For a tag such as v1.2.3 it also makes the packages, and keeps them for the owner to publish.
# This file passes actionlint, but has never run on GitHub.
name: CI

on:
  push:
    branches: [main]
    tags: ['v*']
  pull_request:

permissions:
  contents: read

jobs:
  check:
    runs-on: ubuntu-latest
    # The clang tools must be Debian 12's, and Ubuntu's Chromium is a snap.
    container: debian:12
    steps:
      - run: apt-get update -q && apt-get install -qy --no-install-recommends ca-certificates curl git libicu72
      - uses: actions/checkout@v5
      - run: git config --global --add safe.directory "$GITHUB_WORKSPACE"
      - uses: actions/setup-dotnet@v5
        with:
          dotnet-version: 10.0.x
      - run: .ci/run

  pack:
    if: github.ref_type == 'tag'
    needs: check
    runs-on: windows-2022
    steps:
      - uses: actions/checkout@v5
      - uses: actions/setup-dotnet@v5
        with:
          dotnet-version: 10.0.x
      - uses: microsoft/setup-msbuild@v2
      - uses: nanoframework/nanobuild@v1
        with:
          gitHubAuth: ${{ github.token }}
      - run: nuget restore nf-lcm.sln
      - run: msbuild nf-lcm.sln -p:Configuration=Release
      - run: dotnet run --project nuget
      - run: dotnet pack tools -p:AllPlatforms=true
      - uses: actions/upload-artifact@v4
        with:
          name: packages
          path: artifacts/*.nupkg
          if-no-files-found: error
