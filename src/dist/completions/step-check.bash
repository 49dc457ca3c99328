# Generated from the picocli model; see docs/CONTRIBUTING.md.
_step_check() {
  local word=${COMP_WORDS[COMP_CWORD]} previous=${COMP_WORDS[COMP_CWORD - 1]} choices=
  if [[ $previous == = ]]; then previous=${COMP_WORDS[COMP_CWORD - 2]}; fi
  if [[ $word == = ]]; then word=; fi
  COMPREPLY=()
  case "${COMP_WORDS[*]:1:COMP_CWORD-1} " in
    'git-diff '*)
      case $previous/$word in
        --format/*) choices='text json markdown html' ;;
        --only/*) choices='shape structure pmi appearance properties' ;;
        */-*) choices='--format --tolerance --only -o --output --open --schema --schema-path --built-in --config --no-config --follow --short-names -j --jobs --max-nesting --max-token-length --max-expansion -h --help' ;;
      esac
      ;;
    'git-setup '*)
      case $previous/$word in
        */-*) choices='--global -h --help' ;;
      esac
      ;;
    'show '*)
      case $previous/$word in
        --pack/*) choices='solid assembly pmi properties quality overlap' ;;
        --no-pack/*) choices='solid assembly pmi properties quality overlap' ;;
        --profile/*) choices='default automotive' ;;
        */-*) choices='--schema --schema-path --built-in --config --no-config --rules --pack --no-pack --profile --arm --plugin --no-shortcuts --max-steps --follow --short-names -j --jobs --max-nesting --max-token-length --max-expansion -h --help' ;;
      esac
      ;;
    'explain '*)
      case $previous/$word in
        */-*) choices='--in --rules --schema --schema-path --built-in --config --no-config -h --help' ;;
      esac
      ;;
    'schemas check '*)
      case $previous/$word in
        */-*) choices='--schema-path -h --help' ;;
      esac
      ;;
    'schemas fetch '*)
      case $previous/$word in
        */-*) choices='--mirror --timeout -h --help' ;;
      esac
      ;;
    'schemas add '*)
      case $previous/$word in
        */-*) choices='-h --help' ;;
      esac
      ;;
    'schemas list '*)
      case $previous/$word in
        */-*) choices='--schema-path -h --help' ;;
      esac
      ;;
    'schemas '*)
      case $previous/$word in
        */-*) choices='-h --help' ;;
        schemas/*) choices='list add fetch check' ;;
      esac
      ;;
    'diff '*)
      case $previous/$word in
        --format/*) choices='text json markdown html' ;;
        --only/*) choices='shape structure pmi appearance properties' ;;
        */-*) choices='--against --format --tolerance --only -o --output --open --schema --schema-path --built-in --config --no-config --follow --short-names -j --jobs --max-nesting --max-token-length --max-expansion -h --help' ;;
      esac
      ;;
    'info '*)
      case $previous/$word in
        --format/*) choices='text json' ;;
        */-*) choices='--format --stable --schema --schema-path --built-in --config --no-config --follow --short-names -j --jobs --max-nesting --max-token-length --max-expansion -h --help' ;;
      esac
      ;;
    *)
      case $previous/$word in
        --format/*) choices='text json sarif junit github html' ;;
        --color/*) choices='auto always never' ;;
        --pack/*) choices='solid assembly pmi properties quality overlap' ;;
        --no-pack/*) choices='solid assembly pmi properties quality overlap' ;;
        --profile/*) choices='default automotive' ;;
        */-*) choices='--schema --schema-path --built-in --config --no-config --syntax-only --require-complete --strict --fail-on --select --ignore --baseline --write-baseline --format -o --output --report --open --max-per-rule -q --quiet -v --verbose --color --rules --pack --no-pack --profile --arm --plugin --no-shortcuts --max-steps --follow --short-names -j --jobs --max-nesting --max-token-length --max-expansion --timings -h --help -V --version' ;;
        "$1"/*) choices='info diff schemas explain show git-setup git-diff' ;;
      esac
      ;;
  esac
  if [[ -n $choices ]]; then
    local IFS=$' \n'
    COMPREPLY=($(compgen -W "$choices" -- "$word"))
  fi
  if [[ $previous == "$1" && $word != -* ]]; then
    local IFS=$'\n'
    COMPREPLY+=($(compgen -f -- "$word"))
  fi
}
complete -o default -o filenames -F _step_check step-check
