# Bash completion for ftcubic.  Commands, options and choices are read from
# --help, so they are always those of the program at hand.

_ftcubic() {
  local program=$1 word=${COMP_WORDS[COMP_CWORD]} command=${COMP_WORDS[1]}
  local before=${COMP_WORDS[COMP_CWORD - 1]} option= words=

  # Bash splits --option=value into three words.
  if [[ $word == = ]]; then
    option=$before word=
  elif [[ $before == = ]]; then
    option=${COMP_WORDS[COMP_CWORD - 2]}
  elif [[ $before == --?* && $word != -* ]]; then
    option=$before
  fi

  if ((COMP_CWORD == 1)); then
    words="--help --version $("$program" --help |
      sed -n '/^Commands:/,/^$/s/^  \([a-z]*\) .*/\1/p')"
  elif [[ $option ]]; then
    words=$("$program" "$command" --help 2>/dev/null |
      sed -n "s/^  \(-., \)\?${option//[^a-z-]/}=\([^ ]*|[^ ]*\).*/\2/p" | tr '|' ' ')
  elif [[ $word == -* ]]; then
    words="--help $("$program" "$command" --help 2>/dev/null |
      sed -n 's/^  \(-., \)\?\(--[a-z-]*=\?\).*/\2/p')"
  elif [[ $command == regress ]] && ((COMP_CWORD == 2)); then
    words="record verify"
  elif [[ $command == run && $before == -- ]]; then
    words=$(compgen -c -- "$word")
  fi

  mapfile -t COMPREPLY < <(compgen -W "$words" -- "$word")
  if [[ ${COMPREPLY[0]-} == *= ]]; then
    compopt -o nospace
  fi
  return 0
}

complete -o default -F _ftcubic ftcubic
