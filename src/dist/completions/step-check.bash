# Generated from the picocli model; see docs/installation.md.
_step_check() {
  local word=${COMP_WORDS[COMP_CWORD]} previous=${COMP_WORDS[COMP_CWORD - 1]} choices=
  if [[ $previous == = ]]; then previous=${COMP_WORDS[COMP_CWORD - 2]}; fi
  if [[ $word == = ]]; then word=; fi
  COMPREPLY=()
  case "${COMP_WORDS[*]:1:COMP_CWORD-1} " in
    'explain '*)
      case $previous/$word in
        */-*) choices='-h --help' ;;
      esac
      ;;
    *)
      case $previous/$word in
        --format/*) choices='text json sarif junit github' ;;
        --color/*) choices='auto always never' ;;
        */-*) choices='--config --no-config --syntax-only --strict --fail-on --select --ignore --format -o --output --report --max-per-rule -q --quiet --color --short-names -j --jobs --max-nesting --max-token-length --max-expansion --timings -h --help -V --version' ;;
        "$1"/*) choices='explain' ;;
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
