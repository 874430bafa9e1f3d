# Completion for bash. Graft says what may come next; where it says nothing, bash offers files.
_graft() {
  local word program=${1/#\~\//$HOME/}
  COMPREPLY=()
  while IFS= read -r word; do
    COMPREPLY+=("$word")
  done < <("$program" complete -- "${COMP_WORDS[@]:1:COMP_CWORD-1}" "$2" 2>/dev/null)
  # The first word may be a file or a folder as well.
  if [ "$COMP_CWORD" = 1 ] && [ ${#COMPREPLY[@]} != 0 ]; then
    compopt -o filenames 2>/dev/null
    while IFS= read -r word; do
      COMPREPLY+=("$word")
    done < <(compgen -f -- "$2")
  fi
}
complete -o default -F _graft graft
