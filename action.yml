name: jlscope
description: Test a Julia engine, debugger or analyser against Julia's rules of variable scope

inputs:
  engine:
    description: An engine file, a preset, or julia
  cmd:
    description: A command that runs one program, such as "myjulia {file}"
  worker:
    description: A command that starts a worker
  baseline:
    description: A file of known failures
  args:
    description: More words for `jlscope run`, parted by white space, such as "--tag quick --shard 1/4"
  working-directory:
    description: Where to run
    default: "."
  out:
    description: The folder for results.json, junit.xml and report.html, from the working directory
    default: jlscope-report

runs:
  using: composite
  steps:
    # The engine may need the job's own Node, so that is replaced only if it is too old.
    - id: node
      shell: bash
      run: |
        if ! node -e 'process.exit(parseInt(process.versions.node) >= 20 ? 0 : 1)' 2>/dev/null; then
          echo "missing=true" >>"$GITHUB_OUTPUT"
        fi
    - if: steps.node.outputs.missing == 'true'
      uses: actions/setup-node@v6
      with:
        node-version: 24
        package-manager-cache: false
    - name: Build jlscope
      shell: bash
      run: |
        cd "$GITHUB_ACTION_PATH"
        if [ ! -f dist/suite.json ]; then
          npm ci --include=dev --ignore-scripts --no-audit --no-fund
          npm run build -- --no-types
        fi
    # Inputs come through variables, so that the shell never reads them as code.
    - name: Run jlscope
      shell: bash
      working-directory: ${{ inputs.working-directory }}
      env:
        INPUT_ENGINE: ${{ inputs.engine }}
        INPUT_CMD: ${{ inputs.cmd }}
        INPUT_WORKER: ${{ inputs.worker }}
        INPUT_BASELINE: ${{ inputs.baseline }}
        INPUT_ARGS: ${{ inputs.args }}
        INPUT_OUT: ${{ inputs.out }}
      run: |
        if [ -z "$INPUT_ENGINE$INPUT_CMD$INPUT_WORKER" ]; then
          echo "::error::Say what to test, with the input engine, cmd or worker."
          exit 2
        fi
        set -o noglob
        node "$GITHUB_ACTION_PATH/dist/cli.cjs" run $INPUT_ARGS \
          ${INPUT_ENGINE:+"--engine=$INPUT_ENGINE"} ${INPUT_CMD:+"--cmd=$INPUT_CMD"} \
          ${INPUT_WORKER:+"--worker=$INPUT_WORKER"} ${INPUT_BASELINE:+"--baseline=$INPUT_BASELINE"} \
          --format terminal --format github --format markdown --out "$GITHUB_STEP_SUMMARY" \
          --out "$INPUT_OUT/results.json" --out "$INPUT_OUT/junit.xml" --out "$INPUT_OUT/report.html"
