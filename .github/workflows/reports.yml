name: Reports

on: [push, pull_request]

permissions:
  contents: read

jobs:
  reports:
    runs-on: ubuntu-latest
    steps:
      - uses: actions/checkout@v4
        with:
          fetch-depth: 0
      - uses: actions/setup-python@v5
        with:
          python-version: "3.11"
      - run: bash .ci/system-packages
      - name: Say what changed in each project
        env:
          BASE: ${{ github.event.pull_request.base.sha || github.event.before }}
        run: make --silent diff >> "$GITHUB_STEP_SUMMARY"
      - name: Rebuild every report
        run: make reports
      - uses: actions/upload-artifact@v4
        if: ${{ !cancelled() }}
        with:
          name: reports
          path: build/
