# Completion for fish. Graft says what may come next; fish adds the files.
function __graft_next
    set -l before (commandline -opc)
    set -l begun (commandline -ct)
    set -e before[1]
    graft complete -- $before "$begun" 2>/dev/null
end
complete -c graft -a '(__graft_next)'
