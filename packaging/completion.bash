# bash completion for plainpart. The lists come from the program, so they are never out of date.

_plainpart_offer() {
    local IFS=$'\n' choice
    while read -r choice; do
        [[ $choice == "$word"* ]] && COMPREPLY+=("${choice// /\\ }")
    done
}

_plainpart() {
    local program=$1 word=$2 previous=$3 usage
    usage=$("$program" --help 2>/dev/null)
    COMPREPLY=()
    case $previous in
    --format)
        _plainpart_offer < <(sed -n 's/^Formats: //p' <<<"$usage" | tr ' ' '\n' |
            sed "s/^/$(sed 's/[^,]*$//; s/[^a-z0-9.,]//g' <<<"$word")/")
        ;;
    --view) _plainpart_offer < <(printf '%s\n' front back top bottom left right isometric) ;;
    --diagnostics) _plainpart_offer < <(printf '%s\n' text json) ;;
    -*) [[ $word == -* ]] || return 0 ;;&
    *)
        if [[ $word == -* ]]; then
            _plainpart_offer < <(awk '/^  -/ { print $1 }' <<<"$usage")
        elif ((COMP_CWORD == 1)); then
            _plainpart_offer < <(awk '/^  plainpart [a-z]/ { print $2 }' <<<"$usage")
            ((${#COMPREPLY[@]})) && _plainpart_offer < <(compgen -f -- "$word")
        elif [[ ${COMP_WORDS[1]} == lookup ]]; then
            _plainpart_offer < <("$program" lookup --list 2>/dev/null)
        elif [[ $previous == help ]]; then
            _plainpart_offer < <("$program" help 2>/dev/null | awk '/^  [a-z]/ { print $1 }')
        fi
        ;;
    esac
    return 0
}

# With nothing offered, bash completes file names.
complete -o default -F _plainpart plainpart
