name: step-check
description: Check STEP (ISO 10303-21) files and say what a pull request changes in them. Needs Maven and a JDK 17 or later.
inputs:
  paths:
    description: The files and folders to check, one on each line.
    default: .
  options:
    description: Further options, separated by spaces, such as --strict.
    default: ""
  sarif:
    description: A file to write a SARIF report to, for code scanning.
    default: ""
  changes:
    description: With true, what a pull request changes in the models goes to the job summary.
    default: "false"
runs:
  using: composite
  steps:
    # This comes first, so that the summary is there even if the check fails.
    - name: Summarise the changes
      if: inputs.changes == 'true' && github.event.pull_request
      shell: bash
      env:
        CHECK_PATHS: ${{ inputs.paths }}
        CHECK_BASE: ${{ github.event.pull_request.base.sha }}
        CHECK_HEAD: ${{ github.event.pull_request.head.sha }}
        STEP_CHECK_NO_CDS: "1"
      run: bash "$GITHUB_ACTION_PATH/src/action/summarise-changes"
    - name: Check the files
      shell: bash
      # Inputs go through the environment, so that the shell never reads them as code.
      env:
        CHECK_PATHS: ${{ inputs.paths }}
        CHECK_OPTIONS: ${{ inputs.options }}
        CHECK_SARIF: ${{ inputs.sarif }}
        STEP_CHECK_NO_CDS: "1"
      run: |
        set -f
        # A workflow that was written on Windows may bring carriage returns along.
        CHECK_PATHS=${CHECK_PATHS//$'\r'/}
        arguments=(--format github $CHECK_OPTIONS)
        [ -z "$CHECK_SARIF" ] || arguments+=(--report "sarif=$CHECK_SARIF")
        arguments+=(--)
        while IFS= read -r path; do
          [ -z "$path" ] || arguments+=("$path")
        done <<<"$CHECK_PATHS"
        sh "$GITHUB_ACTION_PATH/bin/step-check" "${arguments[@]}"
